import { takesEmbargo } from "../record/access";
import { meansNoEnd } from "../record/date-spellings";
import { dateOf, isCalendarDate, isDay } from "../record/dates";
import type { Entry, MetadataRecord, TypedEntry } from "../record/record";
import { note, warning } from "../rules/finding";
import { adopt } from "./claim";
import { readDate, readingsOf } from "./dates";
import { isLoneAndPast, looksStamped } from "./deposit-stamps";
import type { Pending } from "./reading";

/** A value that can only be an embargo's end: by its spelling, its field, or as the day that a policy starts. */
export interface Marker extends Entry {
  fromPolicy?: boolean;
}

/** `info:eu-repo/date/embargoEnd/`, and what hands make of it. */
const MARKER = /^(?:(?:info:)?eu-?repo\/\w+\/)?embargoEnd(?:Date)?\s*[/:= ]\s*/i;

export const isEmbargoMarker = (text: string) => MARKER.test(text);

/** Scripts that manage embargoes end their note with the marker. */
const NOTE_BEFORE = /^.+\s(?=info:eu-repo\/date\/embargoEnd\/\S+$)/is;

export const endsInEmbargoMarker = (text: string) => NOTE_BEFORE.test(text);

const markedDate = ({ value }: Entry) => value.replace(NOTE_BEFORE, "").replace(MARKER, "");

const endsOf = (marker: Entry, { options }: Pending) =>
  readingsOf({ ...marker, value: markedDate(marker) }, options, true);

/** A marker that cannot be read may well be running. */
function mayBeRunning(marker: Entry, pending: Pending): boolean {
  const readings = endsOf(marker, pending);
  return readings.length === 0 || readings.some((date) => date.padEnd(10, "9") > pending.options.today);
}

/** Accepted and Available are the guideline's own way to write an embargo. */
function runningPair(pending: Pending): Entry | undefined {
  const { dates } = pending.record;
  const isAhead = (date: Entry) => endsOf(date, pending).some((day) => day > pending.options.today);
  return dates.some(({ type }) => type === "Accepted")
    ? dates.find((date) => date.type === "Available" && isAhead(date))
    : undefined;
}

export const runningEmbargo = (markers: Entry[], pending: Pending) =>
  (markers.find((marker) => mayBeRunning(marker, pending)) ?? runningPair(pending))?.value;

/** A restriction needs no dates, so a year, a month, the issue date or a lone past day is just when the work came out. */
function isOrdinary({ value, type }: TypedEntry, pending: Pending): boolean {
  const { access, issued } = pending.record;
  if (access.right !== "restricted" || !isCalendarDate(value)) return false;
  return !isDay(value) || (type === "Available" && (value === issued.value || isLoneAndPast(value, pending)));
}

/** DSpace's own OpenAIRE crosswalk gives the issue date again as Accepted, and no Available. */
const repeatsIssued = ({ dates, issued }: MetadataRecord) =>
  dates.every(
    ({ type, value, origin }) => type !== "Available" && (type !== "Accepted" || (!origin && value === issued.value)),
  );

/** Of several dates, the latest keeps the work closed longest. */
const latest = <T extends Entry>(entries: T[], date: (entry: T) => string) =>
  entries.toSorted((a, b) => date(a).localeCompare(date(b))).at(-1);

/** Fills the embargo pair from explicit markers, or else from the record's Accepted and Available dates. */
export function settleEmbargo(pending: Pending, markers: Marker[], start?: Entry): void {
  const { record, notes } = pending;
  const { embargo, right } = record.access;
  const take = (entry: Entry, side: "start" | "end") => {
    const [text, path] = [markedDate(entry), `access.embargo.${side}`] as const;
    if (meansNoEnd(text)) return void notes.push(note("embargo-endless", path, { value: entry.value }));
    embargo[side] = dateOf(text) ?? readDate({ ...entry, value: text }, path, pending, side === "end");
    adopt(pending, entry, path, side === "end" ? "embargoEnd" : "embargoStart");
  };
  const datesOf = (type: string) => record.dates.filter((date) => date.type === type && !isOrdinary(date, pending));
  const takeDate = (type: string, side: "start" | "end") => {
    const own = datesOf(type);
    const stamps = side === "end" ? own.filter((date) => looksStamped(date, pending)) : [];
    const entry = latest(
      own.filter((date) => !stamps.includes(date)),
      (date) => date.value,
    );
    // Among the dates a stamp would give way to the embargo, and not go back to its field.
    for (const { type: _, ...stamp } of stamps)
      if (stamp.origin) record.otherFields.push({ ...stamp, field: stamp.origin.field });
    record.dates = record.dates.filter((date) => date !== entry && !(date.origin && stamps.includes(date)));
    if (entry) take(entry, side);
  };

  const sortable = (entry: Entry) => (meansNoEnd(markedDate(entry)) ? "9999" : (endsOf(entry, pending)[0] ?? ""));
  const running = markers.filter((entry) => mayBeRunning(entry, pending));
  const marker = latest(running, sortable) ?? latest(markers, sortable);
  if (marker) take(marker, "end");
  const policy = markers.find(({ fromPolicy }) => fromPolicy);
  const stated = markers.filter((entry) => entry !== policy);
  for (const other of stated.filter((entry) => marker && sortable(entry) !== sortable(marker))) {
    notes.push(note("embargo-superseded", "access.embargo.end", { value: other.value }));
  }
  if (policy && takesEmbargo(right)) {
    const announced = stated.length > 0 ? stated : datesOf("Available").filter((date) => !looksStamped(date, pending));
    const other = latest(announced, sortable);
    const days = { stated: other && sortable(other), enforced: sortable(policy) };
    if (other && days.stated && isDay(days.stated) && days.stated !== days.enforced) {
      notes.push(warning("embargo-policy-differs", "access.embargo.end", days));
      if (other !== marker && days.stated > days.enforced) take(other, "end");
    }
  }
  // An Available date that repeats the marker says nothing more.
  const repeats = record.dates.filter((date) => date.type === "Available" && date.value === embargo.end);
  for (const date of repeats) pending.options.onTerm?.(record, "access.embargo.end", date);
  record.dates = record.dates.filter((date) => !repeats.includes(date));

  if (takesEmbargo(right)) {
    if (start) take(start, "start");
    else if (marker || !repeatsIssued(record)) takeDate("Accepted", "start");
    record.otherFields = record.otherFields.filter((other) => other !== start);
    if (!marker) takeDate("Available", "end");
  } else if (embargo.end) {
    // The pair is hidden under this right, so the date stays visible as the day of release.
    record.dates.push({ type: "Available", value: embargo.end });
  }
}
