import { useEffect, useEffectEvent, useState } from "react";
import { withLettersApart } from "../core/batch/pile";
import { addFiles } from "../core/edits/files";
import type { RecordEvent } from "../core/interpret/reading";
import type { Translate } from "../core/rules/finding";
import { problemMessage } from "../core/rules/problem";
import { quoting } from "../core/rules/wording";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Message } from "../ui/message";
import { announce, notify } from "../ui/notices";
import { useWords } from "../ui/words";
import { attach } from "../works/attachments";
import { useEditor } from "../works/context";
import { focusField } from "../works/focus";
import { hasList, showList } from "../works/listing";
import { newWork } from "../works/work";
import { exampleRecord } from "./example";
import { RecordPicker } from "./record-picker";
import { type Sorted, sortFiles, withPackedFiles } from "./sort-files";

export type Request = File[] | "paste" | "example";

const MOST_PROBLEMS = 5;

/** Reads what was asked for. It shows only where there is something to ask or to report. */
export default function Opening({ request, onDone }: { request: Request; onDone: () => void }) {
  const editor = useEditor();
  const { t } = useWords();
  const [sorted, setSorted] = useState<Sorted>();
  const [pasted, setPasted] = useState("");
  const { sections, profile } = editor.settings;
  const namesOf = (files: File[]) => files.map(({ name }) => name).join(", ");

  /** Opens the record, if there is one, and attaches the files that came with it. */
  async function take(
    event: (Pick<RecordEvent, "record" | "notes" | "folder"> & Partial<RecordEvent>) | undefined,
    { source, documents = [], untaken = [] }: Partial<Sorted> = {},
  ) {
    const read = event && (await withPackedFiles(event, source?.file));
    // A sheet names its files without saying what each is for.
    const record = read && event.format === "csv" ? withLettersApart(read) : read;
    const exported =
      event?.id && source ? await (await import("./exported-item")).exportedItem(event, source.file) : undefined;
    onDone();
    if (event && record && !editor.open(newWork(record, { source: { kind: "file" }, notes: event.notes, exported })))
      return;
    const said = (t: Translate) =>
      [
        ...(source?.contents.caveats ?? []).map((caveat) => problemMessage(t, caveat)),
        documents.length > 0 && quoting(t, "more.open.attached", { names: namesOf(documents) }),
        untaken.length > 0 && quoting(t, "more.open.untaken", { names: namesOf(untaken) }),
      ].filter(Boolean);
    if (said(t).length > 0) notify((t) => said(t).join(" "));
    else announce(t("more.open.opened"));
    if (documents.length > 0) editor.apply(addFiles(documents.map(attach)));
    if (!record) focusField(editor, "files");
    // The control that opened it may be gone.
    else if (!(document.activeElement instanceof HTMLInputElement))
      focusField(editor, profile === "raid" ? "access.right" : "resourceType");
  }

  async function read(files: File[], isCurrent = () => true) {
    // An author's spreadsheet is an annex, and must not replace their work. Pasted text has no name.
    if (editor.settings.view)
      return take(undefined, { documents: files.filter(({ name }) => name && sections.includes("files")) });
    const found = await sortFiles(files, editor.options(), profile !== "raid" && sections.includes("files"));
    const { records = [], problems = [] } = found.source?.contents ?? {};
    if (!isCurrent()) return;
    if (records.length <= 1 && problems.length === 0) take(records[0], found);
    else setSorted(found);
  }

  function listAll(files: File[]) {
    onDone();
    showList(files);
  }

  const start = useEffectEvent((isCurrent: () => boolean) => {
    if (request === "example") take({ record: exampleRecord(t, editor.options().today), notes: [] });
    else if (request !== "paste") read(request, isCurrent);
  });
  useEffect(() => {
    let isCurrent = true;
    start(() => isCurrent);
    return () => {
      isCurrent = false;
    };
  }, []);

  const contents = sorted?.source?.contents;
  const others = [...(sorted?.untaken ?? []), ...(sorted?.documents ?? [])];
  if (!contents && request !== "paste") return null;
  const { records = [], problems = [] } = contents ?? {};
  const title = records.length > 0 ? "pick" : request === "paste" ? "pasteTitle" : "failed";
  const messages = [...new Set(problems.map((cause) => problemMessage(t, cause)))].slice(0, MOST_PROBLEMS);
  return (
    <Dialog key={title} title={t(`more.open.${title}`)} onClose={onDone}>
      {problems.length > 0 && (
        <Message tone={records.length > 0 ? "warning" : "error"} boxed role="alert">
          {messages.map((message) => (
            <p key={message}>{message}</p>
          ))}
          <p className="hint">{t(records.length > 0 ? "more.open.partly" : "more.open.kept")}</p>
        </Message>
      )}
      {contents?.isCut && (
        <Message tone="note" boxed>
          {t("more.open.cut", { total: records.length })}
        </Message>
      )}
      {records.length > 0 && <RecordPicker records={records} onPick={(event) => take(event, sorted)} />}
      {records.length > 1 && Array.isArray(request) && hasList(editor) && (
        <Button icon="drafts" onClick={() => listAll(request)}>
          {t("queue.add.all", { count: records.length })}
        </Button>
      )}
      {title === "failed" && others.length > 0 && <p>{quoting(t, "more.open.untaken", { names: namesOf(others) })}</p>}
      {title === "pasteTitle" && (
        <>
          <Field label={t("more.open.pasteLabel")}>
            {(control) => (
              <textarea
                {...control}
                className="control paste-box"
                data-autofocus
                spellCheck={false}
                value={pasted}
                onChange={({ target }) => setPasted(target.value)}
              />
            )}
          </Field>
          <div className="dialog-actions">
            <Button look="primary" disabled={!pasted.trim()} onClick={() => read([new File([pasted], "")])}>
              {t("more.open.confirm")}
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}
