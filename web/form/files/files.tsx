import { type DragEvent, useState } from "react";
import { addFiles } from "../../core/edits/files";
import { hasOpenCopy } from "../../core/record/files";
import { FileButton } from "../../ui/button";
import { Messages } from "../../ui/field";
import { Message } from "../../ui/message";
import { announce } from "../../ui/notices";
import { onDemand } from "../../ui/on-demand";
import { useWords } from "../../ui/words";
import { attach } from "../../works/attachments";
import { useEditor, useEditorState, useLength, useText } from "../../works/context";
import { offerList } from "../../works/listing";
import { useMessages } from "../../works/use-field";
import { Fold } from "../fold";
import { ForStaff } from "../for-staff";
import { AddRow } from "../repeated";

const FileList = onDemand("files", () => import("./file-list"));
const Routes = onDemand("routes", () => import("./routes"));

export function Files() {
  const editor = useEditor();
  const { t } = useWords();
  const count = useLength("files");
  const isUnpublished = useText("access.right") === "metadata-only";
  const hasOpenInstance = useEditorState(({ record }) => hasOpenCopy(record));
  const route = useText("access.route");
  const [isOver, setOver] = useState(false);

  function add(chosen: File[], dropped?: DataTransfer) {
    const attachAll = () => {
      editor.apply(addFiles(chosen.map(attach)));
      announce(t("form.files.added", { count: chosen.length }));
    };
    offerList(editor, chosen, attachAll, dropped);
  }

  /** Preventing the default also keeps the page from opening the file as a record. */
  function take(event: DragEvent) {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") add([...event.dataTransfer.files], event.dataTransfer);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a shortcut for the pointer; the button does the same
    <div className="stack" data-path="files" onDragOver={take} onDrop={take} onDragLeave={() => setOver(false)}>
      {isUnpublished && (
        <Message tone="note" boxed>
          {t("form.files.unpublished")}
        </Message>
      )}
      <Messages messages={useMessages("files")} />
      {count > 0 && <FileList />}
      <div className="drop-zone cluster" data-over={isOver || undefined}>
        <FileButton icon="upload" multiple onFiles={add}>
          {t("form.files.choose")}
        </FileButton>
        <span className="hint">{t("form.files.drop")}</span>
        <ForStaff>
          <AddRow path="files" blank={{ url: "" }}>
            {t("form.files.link")}
          </AddRow>
        </ForStaff>
      </div>
      {hasOpenInstance && (
        <ForStaff>
          <Fold
            title={t("form.files.route")}
            note={t(`form.files.routes.${route || "green"}`, { defaultValue: route })}
            paths={["access.route"]}
          >
            <Routes />
          </Fold>
        </ForStaff>
      )}
    </div>
  );
}
