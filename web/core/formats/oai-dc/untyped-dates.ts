// Simple Dublin Core gives deposit stamps, the issue date, embargo ends and workflow codes all as dc:date.

import type { DspaceValue } from "../../catalogue/field-map";
import { isEmbargoMarker } from "../../interpret/embargo";
import type { ReadOptions } from "../../interpret/reading";
import { dateReadings, meansNoEnd } from "../../record/date-spellings";
import { isCalendarDate, isDay } from "../../record/dates";
import { type Finding, note } from "../../rules/finding";

export const hasTimeOfDay = (text: string) => /\d[T ]\d\d?:\d\d/.test(text);

/** Such as NO_RESTRICTION, MONTHS_WITHHELD:12 or an info:eu-repo term. */
const isCode = (text: string) => /^[A-Z]+_[A-Z_]+(?::|$)|^info:/.test(text);

/** Makes the likeliest of these values dc.date.issued, with a note where another could have been. */
export function chooseIssued(dates: DspaceValue[], { today }: ReadOptions): Finding[] {
  const texts = dates.map(({ value }) => value).filter((t) => t && !isEmbargoMarker(t) && !meansNoEnd(t) && !isCode(t));
  const [stamps, plain] = [texts.filter(hasTimeOfDay), texts.filter((text) => !hasTimeOfDay(text))];
  const past = plain.filter((text) => isCalendarDate(text) && text <= today);
  const deposit = stamps[0] ?? today;
  // DSpace stamps an item twice at deposit; only a stamp beyond the pair can be its issue date.
  const unpaired = stamps.filter((stamp) => stamps.filter((other) => other === stamp).length % 2 === 1);
  const likeliestFirst = [
    // A day to come, or one that follows the deposit in the list and in time, is more often an embargo's end.
    texts.slice(0, 1).filter((date) => isCalendarDate(date) && (date <= today || !isDay(date))),
    past.filter((date) => date <= deposit),
    past,
    plain.filter((text) => dateReadings(text).some((date) => date <= today)),
    plain.filter((text) => /\d\d/.test(text)),
    unpaired.filter((stamp) => stamp.includes("T00:00:00")),
    unpaired,
    plain,
  ];
  const [value] = likeliestFirst.flat();
  const chosen = dates.find((date) => date.value === value);
  if (!value || !chosen) return [];
  chosen.field = "dc.date.issued";
  const rivals = hasTimeOfDay(value) ? texts : plain.filter((text) => dateReadings(text).length > 0);
  return rivals.some((text) => text !== value) ? [note("issued-inferred", "issued", { value })] : [];
}
