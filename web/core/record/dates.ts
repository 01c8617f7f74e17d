// Dates are calendar strings (YYYY, YYYY-MM or YYYY-MM-DD), never instants, so no time zone moves them.

const CALENDAR = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/;
const TIME = /(?<=^\d{4}-\d\d-\d\d)T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?$/;

const pad = (part: number, width = 2) => String(part).padStart(width, "0");

export function calendarDate(year: number, month?: number, day?: number): string {
  return [pad(year, 4), ...[month, day].flatMap((part) => (part === undefined ? [] : pad(part)))].join("-");
}

const daysInMonth = (year: number, month: number) => new Date(Date.UTC(year, month, 0)).getUTCDate();

export function isCalendarDate(text: string): boolean {
  const [, year, month = "01", day = "01"] = CALENDAR.exec(text) ?? [];
  if (!year || +year < 1000 || +month < 1 || +month > 12) return false;
  return +day >= 1 && (+day <= 28 || +day <= daysInMonth(+year, +month));
}

export const isDay = (text: string) => text.length === 10 && isCalendarDate(text);

export const isTimestamp = (text: string) => TIME.test(text);

/** The calendar date in a value, less any time of day; undefined if it holds none. */
export function dateOf(text: string): string | undefined {
  const date = text.trim().replace(TIME, "");
  return isCalendarDate(date) ? date : undefined;
}

/** A date, or two joined by a slash in order. */
export function isDateOrRange(text: string): boolean {
  const [from = "", to = from, ...more] = text.split("/");
  const [first, last] = [dateOf(from), dateOf(to)];
  return more.length === 0 && !!first && !!last && first.slice(0, last.length) <= last;
}

/** Clamps to the month's end: 31 August plus six months is the last day of February. */
export function addMonths(day: string, months: number): string {
  const [year = 0, month = 1, date = 1] = day.split("-").map(Number);
  const total = year * 12 + month - 1 + months;
  const [newYear, newMonth] = [Math.floor(total / 12), (total % 12) + 1];
  return calendarDate(newYear, newMonth, Math.min(date, daysInMonth(newYear, newMonth)));
}

/** The day on the user's own calendar. */
export function currentDay(now = new Date()): string {
  return calendarDate(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

const wordFormats = new Map<string, Intl.DateTimeFormat>();

export function dateInWords(text: string, language: string): string {
  const date = dateOf(text);
  if (!date || date.length === 4) return date ?? text;
  const key = language + date.length;
  const format =
    wordFormats.get(key) ??
    new Intl.DateTimeFormat(language === "en" ? "en-GB" : language, {
      timeZone: "UTC",
      year: "numeric",
      month: "long",
      day: isDay(date) ? "numeric" : undefined,
    });
  wordFormats.set(key, format);
  return format.format(new Date(date));
}
