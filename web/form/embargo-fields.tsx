import { embargoFor, publicationDay } from "../core/edits/rights";
import { takesEmbargo } from "../core/record/access";
import { currentDay } from "../core/record/dates";
import { getAt, type TermsPath } from "../core/record/paths";
import type { AccessTerms } from "../core/record/record";
import { Button } from "../ui/button";
import { useWords } from "../ui/words";
import { useEditor, useEditorState, useText } from "../works/context";
import { DateField } from "../works/fields";

const SHORTCUT_MONTHS = [6, 12, 18, 24];

/** The embargo pair of the access terms at `path`: the record's or a file's. */
export function EmbargoFields({ path }: { path: TermsPath }) {
  const editor = useEditor();
  const { t } = useWords();
  const [startPath, endPath] = [`${path}.embargo.start`, `${path}.embargo.end`] as const;
  const right = useText(`${path}.right`) as AccessTerms["right"];
  const isFromIssue = useEditorState(({ record }) => {
    const [start, day] = [getAt(record, startPath), publicationDay(record, currentDay())];
    return !!day && (!start || start === day);
  });
  if (!takesEmbargo(right)) return null;

  const required = right === "embargoed";
  const hint = required ? undefined : t("form.optional");
  const shortcuts = SHORTCUT_MONTHS.filter((months) => months <= (editor.settings.config.maxEmbargoMonths ?? months));

  return (
    <div className="stack tight appear">
      <div className="columns">
        <DateField path={startPath} required={required && path === "access"} hint={hint} />
        <DateField path={endPath} required={required} hint={hint} />
      </div>
      <div className="cluster shortcuts">
        <Button look="chip" onClick={() => editor.set(startPath, currentDay())}>
          {t("form.embargo.today")}
        </Button>
        <div className="cluster">
          <span className="hint">{t("form.embargo.lasts", { context: isFromIssue ? "issued" : undefined })}</span>
          {shortcuts.map((months) => (
            <Button key={months} look="chip" onClick={() => editor.apply(embargoFor(path, months))}>
              {t("form.embargo.months", { months })}
            </Button>
          ))}
        </div>
      </div>
    </div>
  );
}
