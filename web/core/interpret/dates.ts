import { dateReadings } from "../record/date-spellings";
import { dateOf, isDateOrRange } from "../record/dates";
import type { Path } from "../record/paths";
import type { Entry } from "../record/record";
import { note } from "../rules/finding";
import type { Pending, ReadOptions } from "./reading";

/** A spreadsheet's count of days, which shows once a cell loses its format. Below 1970 it may be a mistyped year. */
function serialDate(text: string, from1904?: boolean): string | undefined {
  const days = /^\d{5}(?:[.,]\d+)?$/.test(text) ? Number.parseInt(text, 10) - (from1904 ? 24_107 : 25_569) : -1;
  return days >= 0 && days < 47_482 ? new Date(days * 864e5).toISOString().slice(0, 10) : undefined;
}

/**
 * Every date that a value can mean, given what the user or its column says of day and month.
 * A two-digit year is in the past, unless the date is one that `looksAhead`, as an embargo's end does.
 */
export function readingsOf({ value, origin }: Entry, options: ReadOptions, looksAhead: boolean): string[] {
  const { dateOrder, dateColumns, today } = options;
  const field = origin?.field ?? "";
  const serial = dateColumns?.has(field) && serialDate(value, options.from1904);
  const latestYear = looksAhead ? 2099 : Number.parseInt(today, 10) + 1;
  return serial ? [serial] : dateReadings(value, dateOrder ?? dateColumns?.get(field), latestYear);
}

/** The calendar date that a value means, with a note; or its text, for the rules to report. */
export function readDate(entry: Entry, path: Path, { notes, options }: Pending, looksAhead = false): string {
  const { value } = entry;
  if (!value || dateOf(value)) return value;
  const [date, rival] = readingsOf(entry, options, looksAhead);
  if (!date || rival) return value;
  notes.push(note("date-read", path, { value, date }));
  return date;
}

/** `1920-1950` or `2013-10-22 - 2013-10-23`, with the slash that the standards ask for. */
function readPeriod(value: string, path: Path, { notes }: Pending): string {
  const date = value.replace(/^[[(]?(\d{4}(?:-\d\d){0,2}) ?(?:[-–]|a|to) ?(\d{4}(?:-\d\d){0,2})[\])]?$/, "$1/$2");
  if (date === value || !isDateOrRange(date)) return value;
  notes.push(note("date-read", path, { value, date }));
  return date;
}

export function settleDates(pending: Pending): void {
  const settle = (entry: Entry, value: string) => {
    entry.value = value;
    if (entry.origin) entry.origin.value = value;
  };
  const { issued, dates, license } = pending.record;
  settle(issued, readDate(issued, "issued", pending));
  for (const [index, date] of dates.entries()) {
    const path = `dates.${index}` as const;
    settle(date, readPeriod(readDate(date, path, pending, date.type === "Available"), path, pending));
  }
  const field = "oaire.licenseCondition.startDate";
  const start = { value: license.startDate, origin: { field, position: 0, value: license.startDate } };
  license.startDate = readDate(start, "license.startDate", pending, true);
}
