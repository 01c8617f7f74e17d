import { useMutation, useQuery } from "@tanstack/react-query";
import { type ComponentType, type ReactNode, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { copyOf } from "../core/edits/starts";
import { quoting } from "../core/rules/wording";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Message } from "../ui/message";
import { notify } from "../ui/notices";
import { useWords } from "../ui/words";
import { randomId } from "../works/attachments";
import { forgetAll } from "../works/autosave";
import { useEditor, useEditorState } from "../works/context";
import type { Step } from "../works/editor";
import { changeWorks, loadShelf, removeFromShelf } from "../works/shelf";
import { workTitle } from "../works/standing";
import { type Item, putItem, removeAll } from "../works/stored-items";
import type { Work } from "../works/work";
import { BulkDialog } from "./bulk-dialog";
import { ClearAll } from "./clear-all";
import { ItemRow, titleOf } from "./item-row";
import { openWork } from "./open-work";
import { startFrom } from "./start-from";
import { Templates } from "./templates";
import { useShelf } from "./use-shelf";
import { WorkList } from "./work-list";
import "./drafts.css";

interface Props {
  onClose: () => void;
  /** Where files are made into works, and the works that it has just made. */
  adder?: ReactNode;
  added: Work[];
  /** Finishes the works that are ready among those of these ids. */
  Finish?: ComponentType<{ ids: string[]; onClose: () => void }>;
}

export function DraftsDialog({ onClose, adder, added, Finish }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const effect = useEditorState(({ history }) => history.now.effect);
  /** What was last done here. It can be undone for as long as its effect is the history's last step. */
  const [said, setSaid] = useState<{ text: string; effect?: Step["effect"] }>();
  const [ids, setSelected] = useState<string[]>([]);
  const [task, setTask] = useState<"change" | "finish">();
  // Takes the focus from a button that is about to go.
  const lead = useRef<HTMLParagraphElement>(null);
  const shelf = useShelf(added.length);
  const lasts = useQuery({
    queryKey: ["persisted"],
    queryFn: async () => !!(await navigator.storage?.persisted?.()),
    gcTime: 0,
  });
  const { mutate: change, isError } = useMutation({
    mutationFn: (run: () => Promise<unknown>) => run(),
    onMutate: () => setSaid(undefined),
    onSettled: () => shelf.refetch(),
  });
  // What has just come in is most likely what is to be changed together.
  useEffect(() => {
    if (added.length > 1) setSelected(added.map(({ id }) => id));
  }, [added]);

  const { works = [], others = [], isPartial } = shelf.data ?? {};
  const selected = works.filter(({ id }) => ids.includes(id));
  const sayStep = (text: string) => setSaid({ text, effect: editor.store.get().history.now.effect });
  const remove = (ids: string[], text: string) => change(() => removeFromShelf(editor, ids).then(() => sayStep(text)));
  const removeOne = (id: string, label: string) => remove([id], quoting(t, "form.removed", { label }));
  const back = () => change(async () => setTask(undefined));

  async function open(work: Work) {
    flushSync(onClose);
    await openWork(editor, work);
  }

  async function copy({ record }: Work) {
    const facts = { source: { kind: "copy" } } as const;
    await putItem({ kind: "draft", id: randomId(), profile: editor.settings.profile, record: copyOf(record), facts });
    setSaid({ text: t("form.source.copy") });
  }

  function undo() {
    lead.current?.focus();
    return editor.travel("undo");
  }

  async function clearAll() {
    forgetAll(editor);
    lead.current?.focus();
    await removeAll();
    notify("drafts.cleared");
  }

  async function applyTemplate({ id }: Item) {
    // It may just have been updated, here or in another tab.
    const { stored } = (await loadShelf(editor)).others.find((item) => item.id === id) ?? {};
    flushSync(onClose);
    if (stored) startFrom(editor, stored.record, { kind: "template", name: stored.name });
  }

  const row = (item: Item, children?: ReactNode) => (
    <ItemRow
      key={item.id}
      item={item}
      onOpen={() => change(() => applyTemplate(item))}
      onRemove={() => removeOne(item.id, titleOf(t, item))}
    >
      {children}
    </ItemRow>
  );
  const damaged = others.filter(({ stored }) => !stored);

  if (task === "finish" && Finish)
    return <Finish ids={(selected.length > 0 ? selected : works).map(({ id }) => id)} onClose={back} />;
  if (task === "change")
    return (
      <BulkDialog
        works={selected}
        onClose={back}
        onApply={(changes) =>
          change(async () => {
            const count = await changeWorks(editor, changes);
            setTask(undefined);
            sayStep(t("queue.changed", { count }));
          })
        }
      />
    );
  const message = said && (!said.effect || said.effect === effect) && (
    <Message tone="note" role="status">
      {said.text}{" "}
      {said.effect && (
        <Button key={said.text} look="link" data-autofocus autoFocus onClick={() => change(undo)}>
          {t("ui.undo")}
        </Button>
      )}
    </Message>
  );
  const isMany = works.length > 1 && Finish;
  return (
    <Dialog title={t("drafts.title")} onClose={onClose}>
      <p className="hint" ref={lead} tabIndex={-1}>
        {t("drafts.lead")} {lasts.data === false && t("drafts.mayVanish")}
      </p>
      {(isPartial || shelf.isError || isError) && (
        <Message tone="warning" boxed role="alert">
          {t("autosave.failing")}
        </Message>
      )}
      {adder}
      <div className={isMany ? "stack many-works" : "stack"}>
        {works.length > 0 && (
          <WorkList
            works={works}
            selected={ids}
            onSelect={setSelected}
            onOpen={(work) => change(() => open(work))}
            onCopy={(work) => change(() => copy(work))}
            onRemove={(work) => removeOne(work.id, workTitle(t, work))}
          />
        )}
        {damaged.length > 0 && <ul className="plain-list draft-list">{damaged.map((item) => row(item))}</ul>}
        {shelf.data && works.length + damaged.length === 0 && <p>{t("drafts.none")}</p>}
        <div className="works-bar">
          {message || (isMany && <p className="hint">{t("queue.selected", { count: selected.length })}</p>)}
          {selected.length > 0 && isMany && (
            <>
              <Button
                look="quiet"
                icon="trash"
                onClick={() =>
                  remove(
                    selected.map(({ id }) => id),
                    t("queue.removed", { count: selected.length }),
                  )
                }
              >
                {t("queue.remove")}
              </Button>
              <Button icon="edit" onClick={() => setTask("change")}>
                {t("queue.change")}
              </Button>
            </>
          )}
          {isMany && (
            <Button look="primary" onClick={() => setTask("finish")}>
              {t("queue.finish", { context: selected.length > 0 ? "selected" : undefined })}
            </Button>
          )}
        </div>
      </div>
      <Templates
        items={others.filter(({ stored }) => stored)}
        row={row}
        change={change}
        onUpdated={(text) => setSaid({ text })}
      />
      {works.length + others.length > 0 && <ClearAll onClear={() => change(clearAll)} />}
    </Dialog>
  );
}
