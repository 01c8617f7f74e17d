import { useEffect, useEffectEvent, useState } from "react";
import type { Reading } from "../core/interpret/reading";
import { problemMessage } from "../core/rules/problem";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Message } from "../ui/message";
import { announce } from "../ui/notices";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { replaceRecord } from "../works/replace";
import { AttachOffer } from "./attach-offer";
import { exampleRecord } from "./example";
import { type Contents, readFile } from "./read-file";
import { RecordPicker } from "./record-picker";

export type Request = { file: Blob } | "paste" | "example";

const MOST_PROBLEMS = 5;

/** Reads what was asked for. It shows only where there is something to ask or to report. */
export default function Opening({ request, onDone }: { request: Request; onDone: () => void }) {
  const editor = useEditor();
  const { t } = useWords();
  const [contents, setContents] = useState<Contents>();
  const [pasted, setPasted] = useState("");

  function take({ record, notes }: Reading) {
    replaceRecord(editor, record, { notes });
    announce(t("more.open.opened"));
    onDone();
  }

  async function read(file: Blob, isCurrent = () => true) {
    const found = await readFile(file, editor.options());
    const [only, second] = found.records;
    if (!isCurrent()) return;
    if (only && !second && found.problems.length === 0) take(only);
    else setContents(found);
  }

  const start = useEffectEvent((isCurrent: () => boolean) => {
    if (request === "example") take({ record: exampleRecord(t, editor.options().today), notes: [] });
    else if (request !== "paste") read(request.file, isCurrent);
  });
  useEffect(() => {
    let isCurrent = true;
    start(() => isCurrent);
    return () => {
      isCurrent = false;
    };
  }, []);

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
      {records.length > 0 && <RecordPicker records={records} onPick={take} />}
      {title === "failed" && typeof request === "object" && <AttachOffer file={request.file} onDone={onDone} />}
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
            <Button look="primary" disabled={!pasted.trim()} onClick={() => read(new Blob([pasted]))}>
              {t("more.open.confirm")}
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}
