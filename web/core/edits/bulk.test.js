import { expect, test } from "vitest";
import { recordWith, TODAY } from "../../../e2e/support/core.js";
import { bulkEdit, widens } from "./bulk";
import { setValue } from "./couplings";
import { embargoFor } from "./rights";

const context = { profile: "redcol", today: TODAY, institution: "Universidad de Ejemplo", tell() {} };
const under = (right, end = "", more) =>
  recordWith({ access: { right, embargo: { start: end && "2026-06-01", end }, ...more } });

test.each([
  [false, "a first choice", under(""), { right: "open" }],
  [false, "closing", under("open"), { right: "embargoed", months: 12 }],
  [false, "a later end", under("embargoed", "2027-06-01"), { months: 24 }],
  [false, "a length, for a restricted work", under("restricted"), { months: 6 }],
  [true, "an embargo on a restricted work", under("restricted"), { right: "embargoed", months: 24 }],
  [true, "an earlier end", under("embargoed", "2029-06-01"), { end: "2028-01-01" }],
  [true, "a first day, for an embargo with no end", under("embargoed"), { months: 12 }],
  [true, "restricting a metadata-only work", under("metadata-only"), { right: "restricted" }],
  [true, "opening a work whose file left a doubt", under("", "", { doubts: ["closedAccess"] }), { right: "open" }],
])("widens: %s, for %s", (isWider, _, record, choices) =>
  expect(widens(record, bulkEdit(choices)(record, context))).toBe(isWider),
);

test("with nothing chosen, or blanks, a work stays as it is", () => {
  const record = under("embargoed", "2028-01-01");
  expect(bulkEdit({ "thesis.discipline": " ", end: "mañana", license: "" })(record, context)).toBe(record);
});

test.each([
  ["c_2df8fbb1", "2026-03-15", "2026-03-15", "2027-03-15"],
  ["c_3248", "2026-02", "2026-02-28", "2027-02-28"],
  ["c_5794", "2025", "2025-12-31", "2026-12-31"],
  ["c_2df8fbb1", "2026", TODAY, "2027-12-21"],
  ["c_2df8fbb1", "", TODAY, "2027-12-21"],
  ["c_bdcc", "2026-03-15", TODAY, "2027-12-21"],
])("twelve months on a %s issued “%s” run from %s to %s", (resourceType, value, start, end) => {
  const record = { ...under("embargoed"), resourceType, issued: { value } };
  expect(embargoFor("access", 12)(record, context).access.embargo).toEqual({ start, end });
});

test("the configured publisher is only for the institution's own works", () => {
  const typed = (record, type) => setValue("resourceType", type)(record, context);
  const article = typed(recordWith({ publishers: [{ value: context.institution }] }), "c_2df8fbb1");
  expect(article.publishers).toEqual([]);
  expect(typed(article, "c_bdcc").publishers).toEqual([{ value: context.institution }]);
  const other = recordWith({ publishers: [{ value: "Editorial de Ejemplo" }] });
  expect(typed(other, "c_2df8fbb1").publishers).toBe(other.publishers);
});
