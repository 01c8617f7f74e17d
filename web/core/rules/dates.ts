import { dateReadings, SEMESTER_OR_MONTH } from "../record/date-spellings";
import { dateOf, isDateOrRange, isDay } from "../record/dates";
import type { Path } from "../record/paths";
import type { MetadataRecord } from "../record/record";
import { clean, isFilled } from "../record/text";
import { error, type Finding, type RuleContext, warning } from "./finding";

/** Why a text is no date. `context` names the field's own advice. */
export function dateFault(value: string, path: Path, context?: string): Finding {
  const semester = SEMESTER_OR_MONTH.exec(value);
  if (semester && context !== "day")
    return error("date-ambiguous", path, {
      value,
      year: semester[1],
      month: `${semester[1]}-0${semester[2]}`,
      context: "semester",
    });
  const [dayFirst, monthFirst] = dateReadings(value);
  return monthFirst
    ? error("date-ambiguous", path, { value, dayFirst, monthFirst })
    : error("date-invalid", path, { value, context });
}

const yearOf = (date: string) => Number.parseInt(date, 10);

export function* issueDate({ issued }: MetadataRecord, { today }: RuleContext) {
  const value = clean(issued.value);
  if (!value) return;
  if (!dateOf(value)) yield dateFault(value, "issued", "issued");
  // Journals date their issues up to a year ahead.
  else if (yearOf(value) > yearOf(today) + 1) yield warning("issued-future", "issued", { year: value.slice(0, 4) });
}

export function* otherDates({ dates, citation, license }: MetadataRecord) {
  const optional = [
    ...dates.map((date, index) => [date, `dates.${index}`] as const),
    [citation.conferenceDate, "citation.conferenceDate"] as const,
  ];
  for (const [date, path] of optional) {
    if (!isFilled(date) || isDateOrRange(clean(date.value))) continue;
    const fault = dateFault(date.value, path, "range");
    yield warning(fault.rule, path, fault.values);
  }
  const start = clean(license.startDate);
  if (start && !isDay(start)) yield dateFault(start, "license.startDate", "day");
}

export function* repeatedIssueDate({ issued, otherFields }: MetadataRecord) {
  const other = otherFields.find(({ field, value }) => field === "dc.date.issued" && value !== issued.value);
  if (other && issued.value) yield warning("issued-repeated", "issued", { value: issued.value, other: other.value });
}
