// DSpace up to 7 stamps dc.date.available at deposit. Taken for an embargo's end, it would release the work at once.
import { dateReadings } from "../../record/date-spellings";
import { isTimestamp } from "../../record/dates";
import type { TypedEntry } from "../../record/record";
import type { Draft } from "./reading";

const HOUR = 3_600_000;

/** A spreadsheet may have rewritten both, or dropped their times; and the two may fall either side of midnight. */
export function isStampedAt(available: string, accessioned: string): boolean {
  if (available === accessioned) return true;
  if (!/\d:\d\d/.test(available)) return false;
  return (
    dateReadings(available).join() === dateReadings(accessioned).join() ||
    (isTimestamp(available) && Math.abs(Date.parse(available) - Date.parse(accessioned)) < HOUR)
  );
}

/** Crosswalks drop dc.date.accessioned. A stamp then shows in another date that repeats it, or in a past time of day. */
export function looksStamped({ value, type }: TypedEntry, { record, options }: Draft): boolean {
  if (!isTimestamp(value)) return false;
  const dates: TypedEntry[] = [record.issued, ...record.dates];
  if (dates.some((other) => other.type !== type && other.value === value)) return true;
  if (record.otherFields.some(({ field }) => field === "dc.date.accessioned")) return false;
  return value.slice(0, 10) <= options.today && !/T(?:00:00|23:59)/.test(value);
}
