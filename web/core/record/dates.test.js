import { expect, test } from "vitest";
import { addMonths, currentDay, dateInWords, dateOf, isDateOrRange } from "./dates";

test.each([
  ["2018", "2018"],
  [" 2018-03 ", "2018-03"],
  ["2028-02-29", "2028-02-29"],
  ["2000-02-29", "2000-02-29"],
  ["2027-12-31T23:59:59-05:00", "2027-12-31"],
  ["2027-12-31T00:00:00.000Z", "2027-12-31"],
])("%s holds the date %s", (text, date) => expect(dateOf(text)).toBe(date));

test.each([
  "",
  "2027-02-29",
  "1900-02-29",
  "2027-04-31",
  "2027-13",
  "2027-00",
  "2027-01-00",
  "0201-01-01",
  "10000-01-01",
  "2027-1-1",
])("“%s” holds none", (text) => expect(dateOf(text)).toBeUndefined());

test.each([
  ["2001/2003-05", true],
  ["2003-05-02/2003", true],
  ["2004/2003", false],
  ["2001/", false],
  ["2001/2002/2003", false],
])("%s as a range: %s", (text, valid) => expect(isDateOrRange(text)).toBe(valid));

test.each([
  ["2026-08-31", 6, "2027-02-28"],
  ["2026-08-31", 18, "2028-02-29"],
  ["2026-12-21", 12, "2027-12-21"],
  ["2026-01-31", -2, "2025-11-30"],
])("%s plus %i months is %s", (day, months, sum) => expect(addMonths(day, months)).toBe(sum));

test("today is the day on the local calendar, to its last minute", () => {
  expect([new Date(2026, 11, 31, 23, 59), new Date(2027, 0, 1)].map(currentDay)).toEqual(["2026-12-31", "2027-01-01"]);
});

test.each([
  ["2028-03-01", "es", "1 de marzo de 2028"],
  ["2028-03-01", "en", "1 March 2028"],
  ["2028-03", "es", "marzo de 2028"],
  ["2028", "es", "2028"],
  ["s.f.", "es", "s.f."],
])("%s in %s is %s", (text, language, words) => expect(dateInWords(text, language)).toBe(words));
