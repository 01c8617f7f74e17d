import { useEffect, useState } from "react";
import { Button, FileButton } from "../ui/button";
import { onDemand } from "../ui/on-demand";
import { createStore, useStore } from "../ui/store";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "../works/context";
import { offerList } from "../works/listing";
import type { Request } from "./opening";
import "./open.css";

const Opening = onDemand("opening", () => import("./opening"));

const requests = createStore<{ request?: Request; count: number }>({ count: 0 });

const open = (request: Request) => requests.update({ request, count: requests.get().count + 1 });

export function OpenButton() {
  const editor = useEditor();
  const { t } = useWords();
  return (
    <FileButton
      look="quiet"
      icon="folder"
      multiple
      onFiles={(files) => files.length > 0 && offerList(editor, files, () => open(files))}
    >
      {t("open.label")}
    </FileButton>
  );
}

/** What an untouched form offers. */
export function OpenInvitation() {
  const { t } = useWords();
  const isNew = useEditorState(({ reached, generation }) => generation === 0 || reached !== "all");
  return (
    isNew && (
      <div className="invitation cluster">
        <span className="hint">{t("open.invitation")}</span>
        <Button look="link" onClick={() => open("paste")}>
          {t("open.paste")}
        </Button>
        <Button look="link" onClick={() => open("example")}>
          {t("open.example")}
        </Button>
      </div>
    )
  );
}

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");

/** Opens a record that is chosen, dropped anywhere, or pasted outside a field. */
export function Opener() {
  const editor = useEditor();
  const { t } = useWords();
  const { request, count } = useStore(requests, (state) => state);
  const [isDragging, setDragging] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = <K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void) =>
      addEventListener(type, listener, { signal: listening.signal });
    // A part of the form that takes files itself has prevented the default.
    on("dragover", (event) => {
      setDragging(!!carriesFiles(event) && !event.defaultPrevented);
      if (carriesFiles(event)) event.preventDefault();
    });
    on("dragleave", (event) => event.relatedTarget ?? setDragging(false));
    on("drop", (event) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      setDragging(false);
      if (files.length === 0 || event.defaultPrevented) return;
      event.preventDefault();
      offerList(editor, files, () => open(files), event.dataTransfer);
    });
    on("paste", ({ target, clipboardData }) => {
      if ((target as Element).closest?.("input:not([type=file], [type=radio]), textarea, dialog")) return;
      const text = clipboardData?.getData("text") ?? "";
      const files = [...(clipboardData?.files ?? [])];
      if (files.length > 0) open(files);
      else if (/^\s*[<{[]/.test(text)) open([new File([text], "")]);
    });
    return () => listening.abort();
  }, [editor]);

  return (
    <>
      {isDragging && (
        <div className="drop-veil">
          <p className="card">{t("open.drop")}</p>
        </div>
      )}
      {request && <Opening key={count} request={request} onDone={() => requests.update({ request: undefined })} />}
    </>
  );
}
