import { describe, expect, test } from "vitest";
import { recordWith, write } from "../../../e2e/support/core.js";
import { edited } from "../../../e2e/support/edits.js";
import { termsOf } from "../record/files";
import { identifyLicense } from "../record/licenses";
import { setValue } from "./couplings";
import { chooseLicense, closesLonger, embargoFor, embargoUntil } from "./rights";

const embargoed = (start, end, license) => recordWith({ access: termsOf("embargoed", start, end), license });
const BY = { name: "CC BY 4.0", url: "https://creativecommons.org/licenses/by/4.0/" };

test("a shortcut that brings the end forward says so, with both dates", () => {
  const start = embargoed("2026-01-15", "2029-01-15");
  expect(edited(start, embargoFor("access", 12)).told).toEqual([
    { key: "endsSooner", was: "2029-01-15", end: "2027-01-15" },
  ]);
  expect(edited(start, embargoFor("access", 48)).told).toEqual([]);
});

test.each([
  [termsOf("restricted"), false],
  [termsOf("metadata-only"), false],
  [termsOf("embargoed", "2026-12-21", "2028-12-21"), false],
  [termsOf("embargoed", "2026-12-21", "2027-01-21"), true],
  [termsOf("open"), true],
])("an offered embargo only ever closes for longer: %j", (access, isOffered) => {
  const start = recordWith({ access });
  expect(closesLonger(start, "2027-06-01")).toBe(isOffered);
  expect(edited(start, embargoUntil("2027-06-01")).record.access).toMatchObject(
    isOffered ? { right: "embargoed", embargo: { end: "2027-06-01" } } : access,
  );
});

describe("a licence's start", () => {
  const startAfter = (startDate, ...edits) =>
    edited(embargoed("2026-12-21", "2027-12-21", { ...BY, startDate }), ...edits).record.license.startDate;
  const [open, close] = ["open", "embargoed"].map((right) => setValue("access.right", right));

  test("at the embargo's end moves, leaves and returns with it", () => {
    expect(startAfter("2027-12-21", embargoFor("access", 24))).toBe("2028-12-21");
    expect(startAfter("2027-12-21", open)).toBe("");
    expect(startAfter("2027-12-21", open, close)).toBe("2027-12-21");
    expect(
      startAfter("2027-12-21", setValue("access.embargo.end", "20"), setValue("access.embargo.end", "2030-01-01")),
    ).toBe("2030-01-01");
  });

  test.each(["2027-01-01", ""])("of %j is untouched", (day) => {
    expect(startAfter(day, embargoFor("access", 24), open, close)).toBe(day);
  });
});

test("a typed licence waits, out of every output, while another is chosen", async () => {
  const license = { name: "Licencia propia", url: "https://example.org/l", startDate: "" };
  const { record } = edited(recordWith({ license }), chooseLicense(identifyLicense(BY), true));
  expect(record.license.url).toBe(BY.url);
  expect((await write(record, "json")).text).not.toContain("propia");
  expect(edited(record, chooseLicense("other", false)).record).toEqual(recordWith({ license }));
});
