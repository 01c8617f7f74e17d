import { expect, test } from "vitest";
import { termsOf } from "./files";
import { filesOn, lastOpening } from "./reader-access";
import { emptyRecord } from "./record";

const TODAY = "2026-12-21";

function work(terms, ...files) {
  const record = emptyRecord();
  return { ...record, access: { ...record.access, ...terms }, files };
}

const seen = (day, record) => filesOn(day, record).map(({ file, right, opens }) => [file.name, opens ?? right]);

test("each file opens on its own day, and neither a restriction nor a letter ever does", () => {
  const record = work(
    termsOf("embargoed", TODAY, "2027-06-01"),
    { name: "datos", access: termsOf("embargoed", "", "2028-01-01") },
    { name: "tesis", main: true },
    { name: "actas", access: termsOf("restricted", "", "2027-01-01") },
    { name: "carta", use: "administrative" },
  );
  expect(seen("2027-05-31", record)).toEqual([
    ["tesis", "2027-06-01"],
    ["datos", "2028-01-01"],
    ["actas", "restricted"],
  ]);
  expect(seen("2027-06-01", record)[0]).toEqual(["tesis", "open"]);
  expect(lastOpening(TODAY, record)).toBe("2028-01-01");
  expect(seen("2028-01-01", record)).toEqual([
    ["tesis", "open"],
    ["datos", "open"],
    ["actas", "restricted"],
  ]);
});

test.each([
  [termsOf(""), {}, ""],
  [termsOf("embargoed", TODAY, ""), {}, "embargoed"],
  [termsOf("embargoed", TODAY, "2020"), {}, "embargoed"],
  [termsOf("open"), { accessUnknown: true }, ""],
])("a file whose access is in doubt is never shown open: %j %j", (terms, file, right) => {
  const record = work(terms, { name: "tesis", ...file });
  expect([seen(TODAY, record), lastOpening(TODAY, record)]).toEqual([[["tesis", right]], undefined]);
});

test("a file that is not sent is not listed", () => {
  expect(seen(TODAY, work(termsOf("metadata-only"), { name: "tesis" }))).toEqual([]);
  expect(seen(TODAY, work(termsOf("open"), { name: "anexo", access: termsOf("metadata-only") }))).toEqual([]);
});
