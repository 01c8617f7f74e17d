import { useState } from "react";
import { bundle } from "../core/formats/bundle";
import { lossesOf } from "../core/formats/output";
import { type FormatName, formatNames, formats, loadWriter } from "../core/formats/registry";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { download } from "../ui/download";
import { Field } from "../ui/field";
import { Message } from "../ui/message";
import { notify } from "../ui/notices";
import { Pending, usePart } from "../ui/on-demand";
import { Select } from "../ui/select";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { useCorrected } from "./use-corrected";
import type { Review } from "./use-review";
import type { Terms } from "./worker/jobs";

interface Props {
  review: Review;
  terms: Terms;
  onClose: () => void;
}

export function MendedDialog({ review: { pending, decide }, terms, onClose }: Props) {
  const records = useCorrected(pending, terms)?.map(({ record }) => record) ?? [];
  const editor = useEditor();
  const { t } = useWords();
  const [format, setFormat] = useState<FormatName>("dim");
  const writer = usePart(`review-writer-${format}`, async () => ({ write: await loadWriter(format) }));
  const write = writer.data?.write;
  const written = write ? records.map((record) => ({ record, output: write(record, editor.options()) })) : [];
  const outputs = written.map(({ output }) => output).filter(({ refusal }) => !refusal);
  const isLossy = written.some(({ record, output }) => output.refusal || lossesOf(record, output).length > 0);

  async function save() {
    const { syntax } = formats[format];
    const parts: string[] = [];
    for await (const part of bundle(outputs, formats[format])) parts.push(part);
    const extension = syntax === "json" && outputs.length > 1 ? "jsonl" : syntax;
    download(`${t("review.mendedFile")}.${format}.${extension}`, new Blob(parts));
    onClose();
  }

  function discard() {
    const run = decide(pending.flatMap(({ correction }) => (correction ? [[correction.key, undefined]] : [])));
    notify((t) => t("review.discarded", { count: pending.length }), { label: "ui.undo", run });
    onClose();
  }

  return (
    <Dialog title={t("review.mended", { count: pending.length })} onClose={onClose}>
      <Field label={t("review.format")}>
        {(control) => (
          <Select
            {...control}
            value={format}
            choices={formatNames.map((value) => ({ value, label: formats[value].label }))}
            onChange={(value) => setFormat(value as FormatName)}
          />
        )}
      </Field>
      {!write && <Pending query={writer} />}
      {isLossy && <Message tone="warning">{t("review.lossy")}</Message>}
      <Message tone="note">{t("review.backToDspace")}</Message>
      <Message tone="note">{t("migrate.advice.files")}</Message>
      <div className="dialog-actions">
        <Button icon="trash" onClick={discard}>
          {t("review.discard")}
        </Button>
        <Button look="primary" icon="download" disabled={outputs.length === 0} onClick={save}>
          {t("review.download")}
        </Button>
      </div>
    </Dialog>
  );
}
