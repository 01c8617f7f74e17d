import { calendarDate, dateOf, isCalendarDate } from "./dates";
import { simplify } from "./text";

export type DateOrder = "dmy" | "mdy";

// Spanish, Portuguese, English and French, each name matched in full or by its first three letters or more.
const MONTHS = [
  "enero janeiro january janvier",
  "febrero fevereiro february fevrier",
  "marzo marco march mars",
  "abril april avril",
  "mayo maio may",
  "junio junho june juin",
  "julio julho july juillet",
  "agosto august aout",
  "septiembre setiembre setembro september septembre",
  "octubre outubro october octobre",
  "noviembre novembro november novembre",
  "diciembre dezembro december decembre",
].map((names) => names.split(" "));

const FILLER =
  /\b(?:de|del|of|the)\b|(?<=\d)(?:st|nd|rd|th|ro|º|°)|^(?:[a-z]+day|lunes|martes|miercoles|jueves|viernes|sabado|domingo|[a-z]+-feira)\b/g;
const TIME_OF_DAY =
  /(?:(?<=\d)t|[ ,]+)\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?\s*(?:z|utc|gmt|[ap]\.?\s?m\.?|[+-]\d\d:?\d\d)?$/;

const monthNumber = (word: string) =>
  MONTHS.findIndex((names) => word.length >= 3 && names.some((name) => name.startsWith(word))) + 1;

function partsOf(text: string): string[] {
  const bare = simplify(text)
    .trim()
    .replace(TIME_OF_DAY, "")
    .replace(/^[[(]\s*|[\s.\])]+$/g, "")
    .replace(/^(?:ca?\.?|circa|©)\s?(?=\d{4}$)|(?<=^\d{4}(?:-\d\d)?)(?:-00)+$/, "")
    // In Colombia 2018-2 is the second semester, and either way the year holds.
    .replace(/(?<=^\d{4})-(?:[12]|ii?)$/, "");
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

/** As spreadsheets shorten a date: `3/4/18`, `15-mar-18`, `mar-18`. In `18-03-04` the year could be first. */
const SHORT_YEAR = /(?<=^(?:(?:\d\d?[/.]){2}|\d\d?[ /-]\p{L}{3,}\.?[ /-]|\p{L}{3,}\.?-))\d\d(?=$| \d\d?:)/u;

/**
 * Every date that the text can mean: none, one, or the day-first and the month-first reading.
 * A two-digit year is the last such year up to `latestYear`.
 */
export function dateReadings(text: string, order?: DateOrder, latestYear = 2049): string[] {
  const exact = dateOf(text);
  if (exact) return [exact];
  if (text.length > 60) return [];
  const full = text.trim().replace(SHORT_YEAR, (year) => String(latestYear - ((latestYear - +year) % 100)));
  const dates = candidates(partsOf(full), order)
    .filter(([year, ...rest]) => /^\d{4}$/.test(year) && rest.every((part) => !part || /^\d\d?$/.test(part)))
    .map(([year, month, day]) => calendarDate(+year, month ? +month : undefined, day ? +day : undefined));
  return [...new Set(dates.filter(isCalendarDate))];
}

/** Repositories write "never" as the year 9999 or 10000. */
export const meansNoEnd = (text: string) =>
  /(?:^|[/-])(?:9999|10000)(?:$|[ /-])|^(?:forever|indefinid[oa]|indefinite|permanente?)$/i.test(text.trim());

/** In Colombia 2026-2 is the second semester; elsewhere it is February. */
export const SEMESTER_OR_MONTH = /^(\d{4})-([12])$/;

/** The date that somebody typed; or their text, where that is no date or could be two. English has no usual order. */
export function typedDate(text: string, language: string): string {
  const [only, other] = dateReadings(text, language === "en" ? undefined : "dmy");
  return only && !other && !SEMESTER_OR_MONTH.test(text.trim()) ? only : text;
}
