import { useMutation, useQuery } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { flushSync } from "react-dom";
import { copyOf } from "../core/edits/starts";
import { quoting } from "../core/rules/wording";
import { Button, IconButton } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Message } from "../ui/message";
import { notify } from "../ui/notices";
import { useWords } from "../ui/words";
import { randomId } from "../works/attachments";
import { forgetAll, unsaved } from "../works/autosave";
import { useEditor, useEditorState } from "../works/context";
import type { Step } from "../works/editor";
import { focusField } from "../works/focus";
import { type Item, isOf, listItems, putItem, removeAll, removeItem, workFrom } from "../works/stored-items";
import { ItemRow, titleOf } from "./item-row";
import { startFrom } from "./start-from";
import { Templates } from "./templates";
import "./drafts.css";

export default function DraftsDialog({ onClose }: { onClose: () => void }) {
  const editor = useEditor();
  const { t } = useWords();
  const { profile } = editor.settings;
  const [currentId, effect] = [
    useEditorState(({ work }) => work.id),
    useEditorState(({ history }) => history.now.effect),
  ];
  const [removed, setRemoved] = useState<{ title: string; effect: Step["effect"] }>();
  const [said, setSaid] = useState("");
  const [isClearing, setClearing] = useState(false);
  // Takes the focus from a button that is about to go.
  const lead = useRef<HTMLParagraphElement>(null);
  const list = useQuery({ queryKey: ["drafts"], queryFn: listItems, gcTime: 0, structuralSharing: false });
  const lasts = useQuery({
    queryKey: ["persisted"],
    queryFn: async () => !!(await navigator.storage?.persisted?.()),
    gcTime: 0,
  });
  const { mutate: change, isError } = useMutation({
    mutationFn: (run: () => Promise<unknown>) => run(),
    onMutate: () => setSaid(""),
    onSettled: () => list.refetch(),
  });

  async function open({ id, stored }: Item) {
    if (id === currentId) await editor.keeper?.refresh();
    // Changes that the store has not taken yet are newer than the draft.
    else if (stored?.kind === "draft")
      editor.open([...unsaved].find((work) => work.id === id) ?? (await workFrom(stored)));
    flushSync(onClose);
    if (stored?.kind === "template") startFrom(editor, stored.record, { kind: "template", name: stored.name });
    else focusField(editor, "titles.0");
  }

  /** A step of the one history, like any other change. */
  async function remove(item: Item) {
    const { work } = editor.store.get();
    for (const pending of unsaved) if (pending.id === item.id) unsaved.delete(pending);
    let putBack = await removeItem(item);
    const effect = { undo: () => putBack(), redo: async () => (putBack = await removeItem(item)) };
    // Left in the form, it would be saved again at the next key.
    editor.open(item.id === work.id ? undefined : work, effect);
    setRemoved({ title: titleOf(t, item), effect });
  }

  function undo() {
    lead.current?.focus();
    return editor.travel("undo");
  }

  async function duplicate({ record }: NonNullable<Item["stored"]>) {
    await putItem({
      kind: "draft",
      id: randomId(),
      profile,
      record: copyOf(record),
      facts: { source: { kind: "copy" } },
    });
    setSaid(t("form.source.copy"));
  }

  async function clearAll() {
    forgetAll(editor);
    setClearing(false);
    lead.current?.focus();
    await removeAll();
    notify(t("drafts.cleared"));
  }

  const row = (item: Item, children?: React.ReactNode) => (
    <ItemRow
      key={item.id}
      item={item}
      isCurrent={item.id === currentId}
      onOpen={() => change(() => open(item))}
      onRemove={() => change(() => remove(item))}
    >
      {children}
    </ItemRow>
  );
  const own = list.data?.filter((item) => isOf(profile, item)) ?? [];
  const drafts = own.filter(({ stored }) => stored?.kind !== "template");

  return (
    <Dialog title={t("drafts.title")} onClose={onClose}>
      <p className="hint" ref={lead} tabIndex={-1}>
        {t("drafts.lead")} {lasts.data === false && t("drafts.mayVanish")}
      </p>
      {(list.isError || isError) && (
        <Message tone="warning" boxed role="alert">
          {t("autosave.failing")}
        </Message>
      )}
      {said && (
        <Message tone="note" boxed role="status">
          {said}
        </Message>
      )}
      {removed && removed.effect === effect && (
        <Message tone="note" boxed role="status">
          {quoting(t, "form.removed", { label: removed.title })}{" "}
          <Button key={removed.title} look="link" autoFocus onClick={() => change(undo)}>
            {t("ui.undo")}
          </Button>
        </Message>
      )}
      {drafts.length > 0 ? (
        <ul className="plain-list draft-list">
          {drafts.map((item) => {
            const { stored } = item;
            const label = quoting(t, "drafts.duplicate", { title: titleOf(t, item) });
            return row(
              item,
              stored && <IconButton icon="copy" label={label} onClick={() => change(() => duplicate(stored))} />,
            );
          })}
        </ul>
      ) : (
        list.isSuccess && <p>{t("drafts.none")}</p>
      )}
      <Templates items={own.filter((item) => !drafts.includes(item))} row={row} change={change} onUpdated={setSaid} />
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
