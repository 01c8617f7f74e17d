import { fixesFor } from "../core/edits/fixes";
import type { Path } from "../core/record/paths";
import { Button } from "../ui/button";
import { useWords } from "../ui/words";
import { useEditor } from "./context";
import { fieldPath, focusField } from "./focus";
import { useFindings } from "./use-field";

/** A button for each way to settle the findings at a path; nothing if there is none. */
export function useFixes(path: Path) {
  const editor = useEditor();
  const { t } = useWords();
  const fixes = useFindings(fieldPath(path)).flatMap((finding) => fixesFor(finding, editor.store.get().record, path));
  if (fixes.length === 0) return undefined;
  return fixes.map(({ key, values, edit, next = path }) => {
    const label = t(`fixes.${key}`, values);
    const fix = () => {
      editor.apply(edit);
      focusField(editor, next);
    };
    return (
      <Button key={label} look="link" onClick={fix}>
        {label}
      </Button>
    );
  });
}
