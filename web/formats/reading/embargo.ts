import { takesEmbargo } from "../../record/access";
import { meansNoEnd } from "../../record/date-spellings";
import { dateOf } from "../../record/dates";
import type { Entry } from "../../record/record";
import { note } from "../../rules/finding";
import { adopt } from "./claim";
import { readDate, readingsOf } from "./dates";
import type { Draft } from "./reading";

const MARKER = /^(?:info:)?eu-repo\/date\/embargoEnd\/\s*/i;

export const isEmbargoMarker = (text: string) => MARKER.test(text);

const markedDate = ({ value }: Entry) => value.replace(MARKER, "");

const endsOf = (marker: Entry, { options }: Draft) =>
  readingsOf({ ...marker, value: markedDate(marker) }, options, true);

/** The first marker that may still be running. One that cannot be read may well be. */
export function runningEmbargo(markers: Entry[], draft: Draft): string | undefined {
  const isOver = (marker: Entry) => {
    const readings = endsOf(marker, draft);
    return readings.length > 0 && readings.every((date) => date.padEnd(10, "9") <= draft.options.today);
  };
  return markers.find((marker) => !isOver(marker))?.value;
}

/** Of several dates, the latest keeps the work closed longest. */
const latest = <T extends Entry>(entries: T[], date: (entry: T) => string) =>
  entries.toSorted((a, b) => date(a).localeCompare(date(b))).at(-1);

/** Fills the embargo pair from explicit markers, or else from the record's Accepted and Available dates. */
export function settleEmbargo(draft: Draft, markers: Entry[], start?: Entry): void {
  const { record, notes } = draft;
  const { embargo, right } = record.access;
  const take = (entry: Entry, side: "start" | "end") => {
    const [text, path] = [markedDate(entry), `access.embargo.${side}`];
    if (meansNoEnd(text)) return void notes.push(note("embargo-endless", path, { value: entry.value }));
    embargo[side] = dateOf(text) ?? readDate({ ...entry, value: text }, path, draft, side === "end");
    adopt(draft, entry, path, side === "end" ? "embargoEnd" : "embargoStart");
  };
  const takeDate = (type: string, side: "start" | "end") => {
    const entry = latest(
      record.dates.filter((date) => date.type === type),
      (date) => date.value,
    );
    if (!entry) return;
    record.dates = record.dates.filter((date) => date !== entry);
    take(entry, side);
  };

  const sortable = (entry: Entry) => (meansNoEnd(markedDate(entry)) ? "9999" : (endsOf(entry, draft)[0] ?? ""));
  const marker = latest(markers, sortable);
  if (marker) take(marker, "end");
  for (const other of markers.filter((entry) => marker && sortable(entry) !== sortable(marker))) {
    notes.push(note("embargo-superseded", "access.embargo.end", { value: other.value }));
  }
  // An Available date that repeats the marker says nothing more.
  record.dates = record.dates.filter((date) => date.type !== "Available" || date.value !== embargo.end);

  if (takesEmbargo(right)) {
    if (start) take(start, "start");
    else takeDate("Accepted", "start");
    record.otherFields = record.otherFields.filter((other) => other !== start);
    if (!marker) takeDate("Available", "end");
  } else if (embargo.end) {
    // The pair is hidden under this right, so the date stays visible as the day of release.
    record.dates.push({ type: "Available", value: embargo.end });
  }
}
