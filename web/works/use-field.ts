import { createContext, use } from "react";
import { setValue } from "../core/edits/couplings";
import { type Edit, inTurn } from "../core/edits/edit";
import { ensureRow } from "../core/edits/lists";
import { type Path, type RowPath, type TextPath, valueAt } from "../core/record/paths";
import type { Finding } from "../core/rules/finding";
import { fieldLabel, findingMessage } from "../core/rules/wording";
import { afterPointer } from "../ui/after-pointer";
import type { FieldMessage } from "../ui/field";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "./context";
import { fieldPath } from "./focus";

/** The rows around a field that are on show before they are in the record, outermost first. */
export const BlankRowsContext = createContext<{ path: RowPath; blank: object }[]>([]);

/** Makes edits from inside a row, which joins the record at its first. */
export function useApply() {
  const [editor, rows] = [useEditor(), use(BlankRowsContext)];
  return (edit: Edit, key?: string) =>
    editor.apply(inTurn(...rows.map(({ path, blank }) => ensureRow(path, blank)), edit), key);
}

/** These come of a change to another field, so theirs may never be reached. */
const SHOWN_AT_ONCE = /^(?:file-(?!required)|type-level|creator-limit)/;

/** The findings to show at a Record path. */
export function useFindings(path: string): Finding[] {
  // As text, so that a field renders again only when its own findings change.
  const shown = useEditorState(({ findings, reached }) => {
    const isShown = ({ path: own, severity, rule }: Finding) =>
      own === path && (reached === "all" || reached.has(path) || severity === "note" || SHOWN_AT_ONCE.test(rule));
    return findings.some(isShown) ? JSON.stringify(findings.filter(isShown)) : "[]";
  });
  return JSON.parse(shown);
}

export function useMessages(path: Path): FieldMessage[] {
  const { t } = useWords();
  return useFindings(fieldPath(path)).map((finding) => ({ tone: finding.severity, text: findingMessage(t, finding) }));
}

/** Ties an element to a Record path: for the preview's highlight, for links to it, and for having been reached. */
export function useAnchor(own: Path) {
  const [editor, path] = [useEditor(), fieldPath(own)];
  return {
    "data-path": path,
    onFocus: () => editor.store.update({ active: path }),
    onBlur: () => afterPointer(() => editor.reach(path)),
  };
}

/** Binds a control to the text at a Record path. `field` goes to `<Field>`. */
export function useField(path: TextPath) {
  const { t } = useWords();
  const [apply, row] = [useApply(), use(BlankRowsContext).at(-1)];
  const value = useEditorState(
    ({ record }) =>
      (row && path.startsWith(row.path) && !valueAt(record, row.path)
        ? valueAt(row.blank, path.slice(row.path.length + 1))
        : valueAt(record, path)) ?? "",
  ) as string;
  const at = fieldPath(path);
  return {
    value,
    /** Sets it as a step of its own. */
    set: (text: string) => apply(setValue(path, text)),
    /** Sets it as part of the typing in this field. */
    type: (text: string) => apply(setValue(path, text), at),
    field: { label: fieldLabel(t, at), messages: useMessages(path), ...useAnchor(path) },
  };
}
