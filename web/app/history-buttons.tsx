import { useEffect } from "react";
import { firstDifference } from "../core/record/paths";
import { fieldLabel, quoting } from "../core/rules/wording";
import { IconButton } from "../ui/button";
import { notify } from "../ui/notices";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "../works/context";
import type { Editor } from "../works/editor";
import { fieldPath, focusField, shownPath } from "../works/focus";

type Way = "undo" | "redo";

/** Takes a step, and shows where. A button keeps the focus, so that it can be pressed again. */
function step(editor: Editor, way: Way, takesFocus: boolean) {
  const before = editor.store.get();
  editor.travel(way);
  const { work, record, history } = editor.store.get();
  if (history === before.history) return;
  if (work !== before.work)
    return notify((t) =>
      quoting(t, "edits.otherWork", { title: record.titles[0]?.value, context: record.titles[0]?.value && "titled" }),
    );
  const path = fieldPath(firstDifference(before.record, record));
  notify((t) => t(`edits.${way}`, { label: path ? fieldLabel(t, path) : t("autosave.drafts") }));
  if (path) focusField(editor, shownPath(path), takesFocus);
}

/** A dialog, the DOI box and a search in progress are no part of the record, and keep the browser's own undo. */
const isOutside = (target: EventTarget | null) =>
  !!document.querySelector("dialog[open]") ||
  (target as Element).matches?.(
    ':is(input:not([type=file]), textarea):not([data-path] *), [role=combobox][aria-expanded="true"]',
  );

function wayOf({ key = "", ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Way | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  if (key.toLowerCase() === "z") return shiftKey ? "redo" : "undo";
  return key === "y" && ctrlKey ? "redo" : undefined;
}

/** A context menu's commands, and a phone's gestures. */
const INPUT_WAYS: Record<string, Way> = { historyUndo: "undo", historyRedo: "redo" };

export function HistoryButtons() {
  const editor = useEditor();
  const { t } = useWords();
  const can = {
    undo: useEditorState(({ history }) => history.past.length > 0),
    redo: useEditorState(({ history }) => history.future.length > 0),
  };
  useEffect(() => {
    const take = (event: Event, way?: Way) => {
      if (!way || isOutside(event.target)) return;
      event.preventDefault();
      step(editor, way, true);
    };
    const listening = new AbortController();
    addEventListener("keydown", (event) => take(event, wayOf(event)), listening);
    addEventListener("beforeinput", (event) => take(event, INPUT_WAYS[event.inputType]), listening);
    return () => listening.abort();
  }, [editor]);
  return (["undo", "redo"] as const).map((way) => (
    <IconButton
      key={way}
      icon={way}
      label={t(`ui.${way}`)}
      aria-disabled={!can[way]}
      onClick={() => step(editor, way, false)}
    />
  ));
}
