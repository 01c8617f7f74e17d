import { useMutation, useQuery } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { Button, IconButton } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Message } from "../ui/message";
import { notify } from "../ui/notices";
import { useStore } from "../ui/store";
import { useWords } from "../ui/words";
import { attachments } from "../works/attachments";
import { useEditor } from "../works/context";
import { focusField } from "../works/focus";
import { replaceRecord } from "../works/replace";
import { saving } from "./autosave";
import { ItemRow } from "./item-row";
import { addItem, continueDraft, type Item, listItems, removeAll, removeItem } from "./items";
import { templateFrom } from "./template";
import { TemplateForm } from "./template-form";
import "./drafts.css";

export default function DraftsDialog({ onClose }: { onClose: () => void }) {
  const editor = useEditor();
  const { t } = useWords();
  const currentId = useStore(saving, (state) => state.currentId);
  const [removed, setRemoved] = useState<{ title: string; undo: () => Promise<void> }>();
  const [isClearing, setClearing] = useState(false);
  // Takes the focus from a button that is about to go.
  const lead = useRef<HTMLParagraphElement>(null);
  const list = useQuery({ queryKey: ["drafts"], queryFn: listItems, gcTime: 0, structuralSharing: false });
  const { mutate: change, isError } = useMutation({
    mutationFn: (run: () => Promise<unknown>) => run(),
    onSettled: () => list.refetch(),
  });
  const titleOf = ({ stored }: Item) =>
    stored ? stored.name || stored.record.titles[0]?.value.trim() || t("more.open.untitled") : t("drafts.damaged");

  async function open({ id, stored }: Item) {
    if (stored?.kind === "template") replaceRecord(editor, stored.record, { fresh: true });
    else if (stored && id !== currentId) await continueDraft(editor, stored);
    onClose();
    focusField(editor, "titles.0");
  }

  async function remove(item: Item) {
    const wasInForm = item.id === currentId;
    // Otherwise the next key would save it again.
    if (wasInForm) editor.load();
    const putBack = await removeItem(item);
    async function undo() {
      lead.current?.focus();
      await putBack();
      if (wasInForm && item.stored) await continueDraft(editor, item.stored);
      setRemoved(undefined);
    }
    setRemoved({ title: titleOf(item), undo });
  }

  async function clearAll() {
    editor.load();
    attachments.clear();
    setRemoved(undefined);
    setClearing(false);
    lead.current?.focus();
    await removeAll();
    // It also displaces any earlier notice, whose Undo would give the next person a cleared record.
    notify(t("drafts.cleared"));
  }

  const rows = (kind: string) =>
    list.data
      ?.filter((item) => (item.stored?.kind ?? "draft") === kind)
      .map((item) => {
        const [title, record] = [titleOf(item), item.stored?.record];
        return (
          <ItemRow
            key={item.id}
            item={item}
            title={title}
            isCurrent={item.id === currentId}
            onOpen={() => change(() => open(item))}
            onRemove={() => change(() => remove(item))}
          >
            {kind === "draft" && record && (
              <IconButton
                icon="copy"
                label={t("drafts.duplicate", { title })}
                onClick={() => change(() => addItem("draft", record))}
              />
            )}
          </ItemRow>
        );
      }) ?? [];
  const [drafts, templates] = [rows("draft"), rows("template")];

  return (
    <Dialog title={t("drafts.title")} onClose={onClose}>
      <p className="hint" ref={lead} tabIndex={-1}>
        {t("drafts.lead")}
      </p>
      {(list.isError || isError) && (
        <Message tone="warning" boxed role="alert">
          {t("autosave.failing")}
        </Message>
      )}
      {removed && (
        <Message tone="note" boxed role="status">
          {t("form.removed", { label: removed.title })}{" "}
          <Button key={removed.title} look="link" autoFocus onClick={() => change(removed.undo)}>
            {t("ui.undo")}
          </Button>
        </Message>
      )}
      {drafts.length > 0 ? (
        <ul className="plain-list draft-list">{drafts}</ul>
      ) : (
        list.isSuccess && <p>{t("drafts.none")}</p>
      )}
      <h3>{t("drafts.templates")}</h3>
      {templates.length > 0 && <ul className="plain-list draft-list">{templates}</ul>}
      <TemplateForm
        onSave={(name) => change(() => addItem("template", templateFrom(editor.store.get().record), name))}
      />
      {!!list.data?.length && (
        <div className="cluster drafts-clear">
          <Button look="link" icon="trash" aria-expanded={isClearing} onClick={() => setClearing(!isClearing)}>
            {t("drafts.clear")}
          </Button>
          {isClearing && (
            <Message tone="warning" boxed role="alert">
              <p>{t("drafts.clearWarning")}</p>
              <Button onClick={() => change(clearAll)}>{t("drafts.clearConfirm")}</Button>
            </Message>
          )}
        </div>
      )}
    </Dialog>
  );
}
