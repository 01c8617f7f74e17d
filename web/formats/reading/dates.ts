import { dateReadings } from "../../record/date-spellings";
import { dateOf } from "../../record/dates";
import type { Entry } from "../../record/record";
import { note } from "../../rules/finding";
import type { Draft } from "./reading";

/** The calendar date that a text means, with a note; or the text itself, for the rules to report. */
export function readDate(text: string, path: string, { notes, options }: Draft): string {
  if (!text || dateOf(text)) return text;
  const [date, rival] = dateReadings(text, options.dateOrder);
  if (!date || rival) return text;
  notes.push(note("date-read", path, { value: text, date }));
  return date;
}

export function settleDates(draft: Draft): void {
  const settle = (entry: Entry, path: string) => {
    entry.value = readDate(entry.value, path, draft);
    if (entry.origin) entry.origin.value = entry.value;
  };
  const { issued, dates, license } = draft.record;
  settle(issued, "issued");
  for (const [index, date] of dates.entries()) settle(date, `dates.${index}`);
  license.startDate = readDate(license.startDate, "license.startDate", draft);
}
