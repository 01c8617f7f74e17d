import { saysTheSame } from "../core/lookup/changes";
import type { Values } from "../core/lookup/work";
import { valueAt } from "../core/record/values";
import type { Editor } from "../works/editor";

/** Sets values. Returns the function that takes them back, except for those edited since. */
export function setUndoably(editor: Editor, values: Values): () => void {
  const { record, generation } = editor.store.get();
  const before = Object.keys(values).map((path) => [path, structuredClone(valueAt(record, path))] as const);
  if (before.length > 0) editor.set(structuredClone(values));
  return () => {
    const now = editor.store.get();
    if (now.generation !== generation) return;
    const untouched = before.filter(([path]) => saysTheSame(valueAt(now.record, path), values[path]));
    editor.set(Object.fromEntries(untouched.map(([path, value = { value: "" }]) => [path, value])));
  };
}
