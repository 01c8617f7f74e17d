import { expect, test } from "vitest";
import es from "../../../locales/es.json";
import { termsOf } from "../record/files";
import { emptyRecord } from "../record/record";
import { embargoExplained, workAttached } from "./for-author";

const THESIS = { name: "tesis.pdf" };

test.each([
  ["open", [], "", ["work-missing"]],
  ["open", [{ name: "carta.pdf", use: "administrative" }], "", ["work-missing"]],
  ["metadata-only", [], "", []],
  ["restricted", [THESIS], "", []],
  ["embargoed", [THESIS], " ", ["embargo-reason-missing"]],
  ["embargoed", [THESIS], "Patente", []],
  ["open", [THESIS, { name: "datos.csv", access: termsOf("embargoed") }], "", ["embargo-reason-missing"]],
])("an author's %s work with the files %j and the reason %j lacks %j", (right, files, value, lacking) => {
  const empty = emptyRecord();
  const record = { ...empty, files, access: { ...empty.access, right, note: { value } } };
  expect([...workAttached(record), ...embargoExplained(record)].map(({ rule }) => rule)).toEqual(lacking);
});

const keysOf = (words, prefix = "") =>
  Object.entries(words).flatMap(([key, value]) =>
    typeof value === "string" ? prefix + key : keysOf(value, `${prefix}${key}.`),
  );

test("the author's plainer words replace words that exist, but for these rules' own", () => {
  const existing = new Set(keysOf(es));
  expect(
    keysOf(es.plain).filter((key) => !existing.has(key) && !/^rules.(?:work|embargo-reason)-missing/.test(key)),
  ).toEqual([]);
});
