// DSpace up to 7 stamps dc.date.available at deposit. Taken for an embargo's end, it would release the work at once.

import type { DspaceValue } from "../catalogue/field-map";
import { dateReadings } from "../record/date-spellings";
import { isTimestamp } from "../record/dates";
import type { TypedEntry } from "../record/record";
import type { Pending } from "./reading";

const HOUR = 3_600_000;

/** A spreadsheet may have rewritten both, or dropped their times; and the two may fall either side of midnight. */
function isStampedAt(available: string, accessioned: string): boolean {
  if (available === accessioned) return true;
  if (!/\d:\d\d/.test(available)) return available.length === 10 && accessioned.startsWith(available);
  return (
    dateReadings(available).join() === dateReadings(accessioned).join() ||
    (isTimestamp(available) && Math.abs(Date.parse(available) - Date.parse(accessioned)) < HOUR)
  );
}

/** Whether a dc.date.available repeats the accession, or another field's timestamp. */
export const isDepositStamp = (stamp: DspaceValue, values: DspaceValue[]) =>
  values.some(({ field, value }) =>
    field === "dc.date.accessioned"
      ? isStampedAt(stamp.value, value)
      : field !== stamp.field && value === stamp.value && value.includes(":"),
  );

/** A day gone by, in a record that gives no embargo's start to pair it with. */
export const isLoneAndPast = (date: string, { record, options }: Pending) =>
  !record.access.embargo.start && date <= options.today;

/** Crosswalks drop dc.date.accessioned. A stamp then shows in another date that repeats it, or in a past time of day. */
export function looksStamped({ value, type }: TypedEntry, pending: Pending): boolean {
  const { record, options } = pending;
  if (!isTimestamp(value)) return value === record.issued.value && isLoneAndPast(value, pending);
  const dates: TypedEntry[] = [record.issued, ...record.dates];
  if (dates.some((other) => other.type !== type && other.value === value)) return true;
  if (record.otherFields.some(({ field }) => field === "dc.date.accessioned")) return false;
  return value.slice(0, 10) <= options.today && !/T(?:00:00|23:59)/.test(value);
}
