import { createContext, use } from "react";
import { valueAt } from "../core/record/values";
import type { Finding } from "../core/rules/finding";
import { fieldLabel, findingMessage } from "../core/rules/wording";
import { afterPointer } from "../ui/after-pointer";
import type { FieldMessage } from "../ui/field";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "./context";
import { fieldPath } from "./focus";

/** A row that is on show before it is in the record, which it joins at its first edit. */
export const BlankRowContext = createContext<{ path: string; blank: object } | undefined>(undefined);

/** The messages to show at a Record path. */
export function useMessages(path: string): FieldMessage[] {
  const { t } = useWords();
  // As text, so that a field renders again only when its own findings change.
  const shown = useEditorState(({ findings, reached }) => {
    const isShown = (finding: Finding) =>
      finding.path === path && (reached === "all" || reached.has(path) || finding.severity === "note");
    return findings.some(isShown) ? JSON.stringify(findings.filter(isShown)) : "[]";
  });
  return (JSON.parse(shown) as Finding[]).map((finding) => ({
    tone: finding.severity,
    text: findingMessage(t, finding),
  }));
}

/** Ties an element to a Record path: for the preview's highlight, for links to it, and for having been reached. */
export function useAnchor(path: string) {
  const editor = useEditor();
  return {
    "data-path": path,
    onFocus: () => editor.store.update({ active: path }),
    onBlur: () => afterPointer(() => editor.reach(path)),
  };
}

/** Binds a control to the text at a Record path. `field` goes to `<Field>`. */
export function useField(path: string) {
  const editor = useEditor();
  const { t } = useWords();
  const row = use(BlankRowContext);
  const isBlankRow = () => row && !valueAt(editor.store.get().record, row.path);
  const value = useEditorState(
    ({ record }) =>
      (row && isBlankRow() ? valueAt(row.blank, path.slice(row.path.length + 1)) : valueAt(record, path)) ?? "",
  ) as string;
  const at = fieldPath(path);
  return {
    value,
    set: (text: string) => editor.set({ ...(row && isBlankRow() && { [row.path]: row.blank }), [path]: text }),
    field: { label: fieldLabel(t, at), messages: useMessages(at), ...useAnchor(at) },
  };
}
