import { currentDay } from "../core/record/dates";
import { fileLabel } from "../core/record/files";
import { identifyLicense, licenseShortName } from "../core/record/licenses";
import { isEmbargoDay, moreOpenAnnexes } from "../core/rules/access";
import { quoting } from "../core/rules/wording";
import type { AccessRight } from "../core/vocab/access-rights";
import { Icon } from "../ui/icon";
import { useWords } from "../ui/words";
import { useEditor, useEditorState, useText } from "../works/context";

/** Who can read the work and when, in one sentence and a timeline. */
export function AccessOutcome() {
  const { t } = useWords();
  const right = useText("access.right") as AccessRight | "";
  const [start, typedEnd] = [useText("access.embargo.start"), useText("access.embargo.end")];
  const [name, url] = [useText("license.name"), useText("license.url")];
  const exceptions = useEditorState(({ record }) =>
    moreOpenAnnexes(record)
      .map(([, file]) => fileLabel(file))
      .join(", "),
  );
  const words = useEditor().settings.onlyRecords && right !== "open" ? "host" : "form";
  if (!right) return null;

  const known = identifyLicense({ name, url });
  const license = known ? licenseShortName(known) : name;
  const terms =
    known?.code === "InC" ? t("form.outcome.reserved") : license && quoting(t, "form.outcome.license", { license });
  const end = (right === "embargoed" || right === "restricted") && isEmbargoDay(typedEnd) ? typedEnd : "";
  const context = !end ? undefined : end <= currentDay() ? "ended" : "until";
  const since =
    end && isEmbargoDay(start)
      ? t("form.outcome.day", { day: start })
      : context === "ended"
        ? ""
        : t("form.outcome.today");

  return (
    <div className="outcome" data-right={right}>
      <p>
        {quoting(t, `${words}.outcome.${right}`, { context, end, terms: terms && ` ${terms}` })}
        {exceptions && ` ${quoting(t, "form.outcome.except", { names: exceptions })}`}
      </p>
      <div className="timeline" aria-hidden="true">
        <div data-right={right}>
          <span>
            <Icon name={right} />
            {t(`${words}.outcome.periods.${right}`)}
          </span>
          {since}
        </div>
        {right === "embargoed" && (
          <div data-right="open">
            <span>
              <Icon name="open" />
              {t("form.outcome.periods.open")}
            </span>
            {end ? t("form.outcome.day", { day: end }) : t("form.outcome.undecided")}
          </div>
        )}
      </div>
    </div>
  );
}
