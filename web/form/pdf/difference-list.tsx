import type { Difference } from "../../core/formats/pdf/compare";
import { quoting, shorten } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { focusField } from "../../works/focus";

/** Where the title page gives a value otherwise, each with a press that takes it. */
export function DifferenceList({ differences }: { differences: Difference[] }) {
  const editor = useEditor();
  const { t } = useWords();
  function take({ edit, at }: Difference) {
    if (edit) editor.apply(edit);
    focusField(editor, at);
  }
  return (
    <ul className="plain-list pdf-differences">
      {differences.map((difference) => {
        const { topic, at, mine, theirs } = difference;
        const action = !theirs ? "go" : mine ? "take" : "add";
        return (
          <li key={`${at} ${theirs}`}>
            <span className="label">{t(`pdf.topics.${topic}`)}</span>
            <Button
              look="link"
              aria-label={quoting(t, `pdf.${action}Named`, { value: theirs ?? mine })}
              onClick={() => take(difference)}
            >
              {t(`pdf.${action}`)}
            </Button>
            <span className="hint">{t("pdf.mine")}</span>
            <span>{mine ? shorten(mine) : "—"}</span>
            <span className="hint">{t("pdf.theirs")}</span>
            <span>{theirs ?? "—"}</span>
          </li>
        );
      })}
    </ul>
  );
}
