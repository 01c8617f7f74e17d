import { takesEmbargo } from "../core/record/access";
import { addMonths, currentDay, isDay } from "../core/record/dates";
import type { AccessTerms } from "../core/record/record";
import { Button } from "../ui/button";
import { useWords } from "../ui/words";
import { useEditor, useEditorState, useText } from "../works/context";
import { DateField } from "../works/fields";
import { focusField } from "../works/focus";

const SHORTCUT_MONTHS = [6, 12, 18, 24];

/** The embargo pair of the access terms at `path`: the record's or a file's. */
export function EmbargoFields({ path }: { path: string }) {
  const editor = useEditor();
  const { t } = useWords();
  const [startPath, endPath] = [`${path}.embargo.start`, `${path}.embargo.end`];
  const right = useText(`${path}.right`) as AccessTerms["right"];
  const start = useText(startPath);
  const hasEnded = useEditorState(({ findings }) =>
    findings.some((finding) => finding.rule === "embargo-expired" && finding.path === endPath),
  );
  if (!takesEmbargo(right)) return null;

  const required = right === "embargoed";
  const hint = required ? undefined : t("form.optional");
  const last = (months: number) =>
    editor.set({
      [startPath]: start || currentDay(),
      [endPath]: addMonths(isDay(start) ? start : currentDay(), months),
    });
  function open() {
    editor.set({ [`${path}.right`]: "open", ...(path === "access" && { "access.doubts": [] }) });
    focusField(editor, `${path}.right`);
  }
  const shortcuts = SHORTCUT_MONTHS.filter((months) => months <= (editor.settings.config.maxEmbargoMonths ?? months));

  return (
    <div className="stack tight appear">
      <div className="columns">
        <DateField path={startPath} required={required && path === "access"} hint={hint} />
        <DateField path={endPath} required={required} hint={hint} />
      </div>
      <div className="cluster shortcuts">
        <Button look="chip" onClick={() => editor.set({ [startPath]: currentDay() })}>
          {t("form.embargo.today")}
        </Button>
        <div className="cluster">
          <span className="hint">{t("form.embargo.lasts")}</span>
          {shortcuts.map((months) => (
            <Button key={months} look="chip" onClick={() => last(months)}>
              {t("form.embargo.months", { months })}
            </Button>
          ))}
        </div>
      </div>
      {hasEnded && (
        <Button look="link" icon="open" onClick={open}>
          {t("form.embargo.open")}
        </Button>
      )}
    </div>
  );
}
