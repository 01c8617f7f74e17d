import { type DragEvent, useState } from "react";
import { fileAccess } from "../../core/record/access";
import { FileButton } from "../../ui/button";
import { Message } from "../../ui/message";
import { announce } from "../../ui/notices";
import { onDemand } from "../../ui/on-demand";
import { useWords } from "../../ui/words";
import { attach } from "../../works/attachments";
import { useEditor, useEditorState, useLength, useText } from "../../works/context";
import { Fold } from "../fold";
import { AddRow } from "../repeated";
import { Section } from "../section";
import { lacksBytes } from "./lacks-bytes";

const FileList = onDemand("files", () => import("./file-list"));
const Routes = onDemand("routes", () => import("./routes"));

export function Files() {
  const editor = useEditor();
  const { t } = useWords();
  const count = useLength("files");
  const isUnpublished = useText("access.right") === "metadata-only";
  const hasOpenInstance = useEditorState(({ record }) =>
    [...record.files, ...(record.files.length > 0 ? [] : [{}])].some(
      (file) => fileAccess(file, record).right === "open",
    ),
  );
  const route = useText("access.route");
  const [isOver, setOver] = useState(false);

  function add(chosen: File[]) {
    const files = [...editor.store.get().record.files];
    for (const file of chosen) {
      // A file that the record already names gets its bytes back, and keeps its settings.
      const at = files.findIndex((known) => known.name === file.name && lacksBytes(known));
      const [known, added] = [files[at], attach(file)];
      if (known) files[at] = { ...added, ...known, id: added.id, size: added.size };
      else files.push(added);
    }
    if (chosen.length > 0) editor.set({ files });
    announce(t("form.files.added", { count: chosen.length }));
  }

  /** Preventing the default also keeps the page from opening the file as a record. */
  function take(event: DragEvent) {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") add([...event.dataTransfer.files]);
  }

  return (
    <Section
      title={t("form.sections.files")}
      help="files"
      onDragOver={take}
      onDrop={take}
      onDragLeave={() => setOver(false)}
    >
      {isUnpublished && (
        <Message tone="note" boxed>
          {t("form.files.unpublished")}
        </Message>
      )}
      {count > 0 && <FileList />}
      <div className="drop-zone cluster" data-over={isOver || undefined}>
        <FileButton icon="upload" multiple onFiles={add}>
          {t("form.files.choose")}
        </FileButton>
        <span className="hint">{t("form.files.drop")}</span>
        <AddRow path="files" blank={{ url: "" }}>
          {t("form.files.link")}
        </AddRow>
      </div>
      {hasOpenInstance && (
        <Fold
          title={t("form.files.route")}
          note={t(`form.files.routes.${route || "green"}`, { defaultValue: route })}
          paths={["access.route"]}
        >
          <Routes />
        </Fold>
      )}
    </Section>
  );
}
