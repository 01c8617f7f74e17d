import { memo, useMemo, useState } from "react";
import type { Memory } from "../core/formats/memory";
import { outputText, type Writer } from "../core/formats/output";
import { type FormatName, formats, loadWriter, mainFormats } from "../core/formats/registry";
import { findingMessage } from "../core/rules/wording";
import { IconButton } from "../ui/button";
import { copyText } from "../ui/clipboard";
import { Message } from "../ui/message";
import { notify } from "../ui/notices";
import { onDemand, Pending, useCode } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { useEditor, useRecord } from "../works/context";
import { downloadRecord } from "../works/record-file";
import { Code } from "./code";
import { FormatTabs, type Tab } from "./format-tabs";
import { Losses } from "./losses";
import "./preview.css";

const PublicPage = onDemand("public-page", () => import("./public-page"));

function Document({ format, write }: { format: FormatName; write: Writer }) {
  const editor = useEditor();
  const { t } = useWords();
  const record = useRecord();
  const [memory] = useState<Memory>(() => new WeakMap());
  const output = useMemo(() => write(record, { ...editor.options(), memory }), [write, record, editor, memory]);
  const { label, syntax } = formats[format];
  if (output.refusal) {
    return (
      <div className="code stack tight refusal" role="tabpanel" aria-label={label}>
        <p>{t("preview.refusal", { format: label })}</p>
        {output.refusal.map((finding) => (
          <Message key={finding.rule} tone="warning">
            {findingMessage(t, finding)}
          </Message>
        ))}
      </div>
    );
  }
  return (
    <>
      <Code lines={editor.settings.own?.mark(output.lines, record) ?? output.lines} syntax={syntax} label={label} />
      {!output.lines.some((line) => line.path) && <p className="preview-empty">{t("preview.empty")}</p>}
      <Losses record={record} output={output} />
    </>
  );
}

export const Preview = memo(function Preview() {
  const editor = useEditor();
  const { t } = useWords();
  const main: Tab[] = editor.settings.profile === "raid" ? ["raid"] : [...mainFormats, "public"];
  const [tab, setTab] = useState(main[0] ?? "dim");
  const format = tab === "public" ? "dim" : tab;
  const writer = useCode(`writer-${format}`, () => loadWriter(format));

  const hasNoText = writer.isError || tab === "public";
  const withText = (use: (text: string) => unknown) => async () => {
    const output = (await loadWriter(format))(editor.store.get().record, editor.options());
    if (output.refusal) notify((t) => t("preview.refusal", { format: formats[format].label }));
    else use(outputText(output));
  };
  const copy = withText(async (text) => notify((await copyText(text)) ? "preview.copied" : "preview.notCopied"));
  const save = withText((text) => downloadRecord(editor.store.get().record, format, text));

  return (
    <section className="preview" aria-label={t("preview.title")}>
      <div className="preview-bar">
        <FormatTabs main={main} chosen={tab} onChoose={setTab} />
        <IconButton icon="copy" label={t("preview.copy")} disabled={hasNoText} onClick={copy} />
        <IconButton icon="download" label={t("preview.download")} disabled={hasNoText} onClick={save} />
      </div>
      {tab === "public" ? (
        <PublicPage role="tabpanel" aria-label={t("preview.public")} />
      ) : writer.data ? (
        <Document key={format} format={format} write={writer.data} />
      ) : (
        <div className="code">
          <Pending query={writer} />
        </div>
      )}
    </section>
  );
});
