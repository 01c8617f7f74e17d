import type { Fix } from "../core/edits/fixes";
import type { Path } from "../core/record/paths";
import { Button } from "../ui/button";
import { useWords } from "../ui/words";
import { useEditor } from "./context";
import { focusField } from "./focus";

export function FixButton({ fix: { key, values, edit, next }, path }: { fix: Fix; path: Path }) {
  const editor = useEditor();
  const { t } = useWords();
  function apply() {
    editor.apply(edit);
    focusField(editor, next ?? path);
  }
  return (
    <Button look="link" onClick={apply}>
      {t(`fixes.${key}`, values)}
    </Button>
  );
}
