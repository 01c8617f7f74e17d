import { expect, test } from "vitest";
import { readEvents, readOne, recordWith, ruleNames, write } from "../../../../e2e/support/core.js";

const SCHEMA = "https://vocabularies.coar-repositories.org/access_rights/";
const type = (code) => ({ id: `${SCHEMA}${code}/`, schemaUri: SCHEMA });
const language = { id: "spa", schemaUri: "https://www.iso.org/standard/74575.html" };
const block = { type: type("c_f1cf"), embargoExpiry: "2027-06-30", statement: { text: "Patente.", language } };

const embargoed = (end, text = "Patente.", registered = "") =>
  recordWith({
    access: { right: "embargoed", embargo: { start: "", end }, note: { value: text, lang: "es" }, registered },
  });

async function refusals(record) {
  const { refusal, text } = await write(record, "raid");
  expect(text.trim() === "").toBe(!!refusal);
  return refusal?.map(({ rule }) => rule) ?? [];
}

test("an embargoed block is written as RAiD takes it, and read back", async () => {
  const { text, losses } = await write(embargoed("2027-06-30"), "raid");
  expect([JSON.parse(text), losses]).toEqual([{ access: block }, []]);
  for (const input of [text, JSON.stringify(block)]) {
    const { record, format, notes } = await readOne(input);
    expect([format, notes, ruleNames(record, "raid")]).toEqual(["raid", [], []]);
    expect((await write(record, "raid")).text).toBe(text);
  }
});

test("an open block is its type alone, whatever embargo is hidden", async () => {
  const record = recordWith({ access: { right: "open", embargo: { start: "", end: "2027-06-30" } } });
  expect(JSON.parse((await write(record, "raid")).text)).toEqual({ access: { type: type("c_abf2") } });
});

test("a statement with no usable language has none", async () => {
  const record = recordWith({ access: { right: "open", note: { value: "Libre.", lang: "*" } } });
  expect(JSON.parse((await write(record, "raid")).text).access.statement).toEqual({ text: "Libre." });
});

test("18 months from 31 August end on the last day of February", async () => {
  expect(await refusals(embargoed("2028-02-29", "x", "2026-08-31"))).toEqual([]);
  expect(await refusals(embargoed("2028-03-01", "x", "2026-08-31"))).toEqual(["raid-embargo-limit"]);
});

test.each(["20211-08-28", "2027-08"])("the expiry %s is no day, typed or read", async (end) => {
  expect(await refusals(embargoed(end))).toEqual(["date-invalid"]);
  const { record } = await readOne(JSON.stringify({ access: { ...block, embargoExpiry: end } }));
  expect([record.access.embargo.end, await refusals(record)]).toEqual([end, ["date-invalid"]]);
});

test.each([
  ["restricted", "raid-access-type"],
  ["metadata-only", "raid-access-type"],
  ["", "access-missing"],
])("access “%s” gives no block", async (right, rule) => {
  expect(await refusals(recordWith({ access: { right } }))).toEqual([rule]);
});

test.each([
  [0, ["raid-statement-missing"]],
  [1000, []],
  [1001, ["raid-statement-length"]],
])("a statement of %i characters", async (length, rules) => {
  expect(await refusals(embargoed("2027-06-30", "ñ".repeat(length)))).toEqual(rules);
});

test("an open block with a running expiry is a conflict, and not open", async () => {
  const { record } = await readOne(JSON.stringify({ access: { ...block, type: type("c_abf2") } }));
  expect([record.access.right, ruleNames(record, "raid")]).toEqual(["embargoed", ["access-conflict"]]);
});

test("the rest of a RAiD is reported as left out, and a wrong shape by its place", async () => {
  const { notes } = await readOne(JSON.stringify({ title: [], access: block }));
  expect(notes).toMatchObject([{ rule: "part-skipped", values: { value: "title" } }]);
  expect(await readEvents(JSON.stringify({ access: { ...block, statement: { text: 7 } } }))).toMatchObject([
    { kind: "failed", problem: { key: "errors.raid-invalid", values: { path: "access.statement.text" } } },
  ]);
});
