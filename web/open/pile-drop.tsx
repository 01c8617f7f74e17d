import { useEffect, useState } from "react";
import { problemMessage } from "../core/rules/problem";
import { FileButton } from "../ui/button";
import { filesByPath } from "../ui/dropped-folders";
import { Message } from "../ui/message";
import { createStore, useStore } from "../ui/store";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import type { Editor } from "../works/editor";
import { listing } from "../works/listing";
import { loadShelf } from "../works/shelf";
import type { Work } from "../works/work";
import { type PileReading, readPile } from "./read-pile";

type Given = Parameters<typeof filesByPath>[0];

/** To be called within the drop event, after which a browser empties the transfer. */
function folderOrFile(item: DataTransferItem): Given {
  const entry = item.webkitGetAsEntry();
  return entry?.isDirectory ? [entry] : [item.getAsFile() ?? []].flat();
}

interface Adding {
  /** While files are being read, how many works they make. */
  total?: number;
  added: Work[];
  remarks?: PileReading["remarks"];
  error?: unknown;
}

/** Outlasts the dialog, since reading goes on while somebody opens the first work. */
const adding = createStore<Adding>({ added: [] });

export const useAdded = () => useStore(adding, ({ added }) => added);

/** What was said of a pile stays until the list is closed. */
export function forgetAdded() {
  if (adding.get().total === undefined) adding.update({ added: [], remarks: undefined, error: undefined });
}

async function add(editor: Editor, given: Given) {
  adding.update({ total: 0, added: [], remarks: undefined, error: undefined });
  try {
    const { total, works, remarks } = await readPile(editor, await filesByPath(given), (await loadShelf(editor)).works);
    adding.update({ total, remarks });
    const at = new Date().toISOString();
    for await (const work of works) {
      const { added } = adding.get();
      editor.note({ pile: { at, place: added.length } }, work);
      adding.update({ added: [...added, work] });
    }
  } catch (error) {
    adding.update({ error });
  }
  adding.update({ total: undefined });
}

let turn = Promise.resolve();

/** A pile that is dropped while another is being read waits for it. */
function take(editor: Editor, given: Given) {
  turn = turn.then(() => add(editor, given));
}

const MOST_NAMES = 40;

function Remarks({ remarks }: Required<Pick<Adding, "remarks">>) {
  const { t } = useWords();
  return Object.entries(remarks).map(
    ([kind, names]) =>
      names.length > 0 && (
        <Message key={kind} tone={kind === "given" || kind === "repeated" ? "note" : "warning"}>
          {t(`queue.add.${kind}`, { count: names.length })} {names.slice(0, MOST_NAMES).join(" · ")}{" "}
          {names.length > MOST_NAMES && t("ui.andMore", { total: names.length - MOST_NAMES })}
        </Message>
      ),
  );
}

/** Takes PDFs, a folder, or a sheet with its files, dropped anywhere while it is on show. */
export function PileDrop() {
  const editor = useEditor();
  const { t } = useWords();
  const { total, added, remarks, error } = useStore(adding, (state) => state);
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const { given } = listing.get();
    listing.update({ given: undefined });
    if (given) take(editor, given);
    const listening = new AbortController();
    function onDrag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      // The form, behind the list, takes files too.
      event.stopPropagation();
      setOver(event.type === "dragover");
      if (event.type === "drop") take(editor, [...event.dataTransfer.items].flatMap(folderOrFile));
    }
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, onDrag, { signal: listening.signal, capture: true });
    return () => listening.abort();
  }, [editor]);
  const choose = (files: File[]) => files.length > 0 && take(editor, files);

  return (
    <div className="stack tight">
      <div className="drop-zone cluster" data-over={isOver || undefined}>
        <FileButton icon="upload" multiple onFiles={choose}>
          {t("queue.add.files")}
        </FileButton>
        <span className="hint">{t("queue.add.drop")}</span>
        <FileButton look="link" icon="folder" webkitdirectory="" onFiles={choose}>
          {t("queue.add.folder")}
        </FileButton>
      </div>
      {total !== undefined && (
        <progress
          className="works-progress"
          aria-label={t("queue.add.reading")}
          max={total || 1}
          value={added.length}
        />
      )}
      <div className="stack tight works-status" role="status">
        {total === undefined && added.length > 0 && (
          <Message tone="success">{t("queue.add.added", { count: added.length })}</Message>
        )}
        {remarks && <Remarks remarks={remarks} />}
        {error !== undefined && <Message tone="error">{problemMessage(t, error)}</Message>}
      </div>
    </div>
  );
}
