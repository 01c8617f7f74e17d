import { calendarDate, dateOf, isCalendarDate } from "./dates";
import { fold } from "./text";

export type DateOrder = "dmy" | "mdy";

// Spanish, Portuguese and English, each name matched in full or by its first three letters or more.
const MONTHS = [
  "enero janeiro january",
  "febrero fevereiro february",
  "marzo marco march",
  "abril april",
  "mayo maio may",
  "junio junho june",
  "julio julho july",
  "agosto august",
  "septiembre setiembre setembro september",
  "octubre outubro october",
  "noviembre novembro november",
  "diciembre dezembro december",
].map((names) => names.split(" "));

const FILLER = /\b(?:de|del|of|the)\b|(?<=\d)(?:st|nd|rd|th|º|°)/g;
const TIME_OF_DAY = /[t ,]+\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?\s*(?:z|utc|[ap]\.? ?m\.?|[+-]\d\d:?\d\d)?$/;

const monthNumber = (word: string) =>
  MONTHS.findIndex((names) => word.length >= 3 && names.some((name) => name.startsWith(word))) + 1;

function partsOf(text: string): string[] {
  const bare = fold(text)
    .trim()
    .replace(TIME_OF_DAY, "")
    .replace(/^[[(]\s*|[\s.\])]+$/g, "")
    .replace(/^[c©]\s?(?=\d{4}$)/, "");
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(bare);
  return compact
    ? compact.slice(1)
    : bare
        .replace(FILLER, " ")
        .split(/[\s,./\u2010-\u2015-]+/)
        .filter(Boolean);
}

type Candidate = [year: string, month?: string, day?: string];

function candidates(parts: string[], order?: DateOrder): Candidate[] {
  const [first = "", second, third] = parts;
  const named = parts.findIndex(monthNumber);
  if (parts.length > 3) return [];
  if (named >= 0) {
    const [year = "", day] = parts.filter((_, index) => index !== named).sort((a, b) => b.length - a.length);
    return [[year, String(monthNumber(parts[named] ?? "")), day]];
  }
  if (first.length === 4 || !second) return [[first, second, third]];
  if (!third) return [[second, first]];
  const readings: Record<DateOrder, Candidate> = { dmy: [third, second, first], mdy: [third, first, second] };
  return order ? [readings[order]] : Object.values(readings);
}

/** Every date that the text can mean: none, one, or the day-first and the month-first reading. */
export function dateReadings(text: string, order?: DateOrder): string[] {
  const exact = dateOf(text);
  if (exact) return [exact];
  if (text.length > 60) return [];
  const dates = candidates(partsOf(text), order)
    .filter(([year, ...rest]) => /^\d{4}$/.test(year) && rest.every((part) => !part || /^\d\d?$/.test(part)))
    .map(([year, month, day]) => calendarDate(+year, month ? +month : undefined, day ? +day : undefined));
  return [...new Set(dates.filter(isCalendarDate))];
}

/** Repositories write "never" as the year 9999 or 10000. */
export const meansNoEnd = (text: string) => /(?:^|[/-])(?:9999|10000)(?:$|[/-])|^forever$/i.test(text.trim());
