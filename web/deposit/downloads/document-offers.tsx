import { useId, useState } from "react";
import { lossesOf, outputText } from "../../core/formats/output";
import { type FormatName, formatNames, formats, loadWriter } from "../../core/formats/registry";
import { findingMessage } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { type FieldMessage, Messages } from "../../ui/field";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { downloadRecord } from "../../works/record-file";

/** The record alone, in each XML format; under the RAiD profile, its access block. */
export function DocumentOffers() {
  const editor = useEditor();
  const { t } = useWords();
  const id = useId();
  const [messages, setMessages] = useState<FieldMessage[]>([]);
  const isRaid = editor.settings.profile === "raid";
  const offered = formatNames.filter((name) => (isRaid ? name === "raid" : formats[name].syntax === "xml"));

  async function save(format: FormatName) {
    const write = await loadWriter(format).catch(() => undefined);
    if (!write) return setMessages([{ tone: "error", text: t("ui.loadFailed") }]);
    await editor.keeper?.refresh();
    const { record } = editor.store.get();
    const output = write(record, editor.options());
    if (output.refusal)
      return setMessages(output.refusal.map((reason) => ({ tone: "error", text: findingMessage(t, reason) })));
    downloadRecord(record, format, outputText(output));
    const count = lossesOf(record, output).length;
    setMessages([
      { tone: "success", text: t("packages.saved", { name: formats[format].label }) },
      ...(count > 0 ? [{ tone: "note", text: t("packages.documents.losses", { count }) } as const] : []),
    ]);
  }

  return (
    <section className="offer stack tight" aria-labelledby={id}>
      <div>
        <h3 id={id}>{t(isRaid ? "fields.access.label" : "packages.documents.title")}</h3>
        {!isRaid && <p className="hint">{t("packages.documents.about")}</p>}
      </div>
      <div className="cluster">
        {offered.map((name) => (
          <Button
            key={name}
            aria-label={t("packages.download", { format: formats[name].label })}
            onClick={() => save(name)}
          >
            {formats[name].label}
          </Button>
        ))}
      </div>
      <div role="status">
        <Messages messages={messages} />
      </div>
    </section>
  );
}
