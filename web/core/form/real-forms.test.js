// Five institutions' forms. What each asks for is read here by other means than the importer's.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { findings, readOne, write } from "../../../e2e/support/core.js";
import { edited, entered, imported, stored } from "../../../e2e/support/own-form.js";
import { noReference, referencePath } from "../../../e2e/support/reference.js";
import { setValue } from "../edits/couplings";
import { emptyRecord } from "../record/record";
import { parseXml } from "../syntax/xml-parse";
import { fieldMapOf } from "./field-map";

const all = (node, name) => (node.name === name ? [node] : node.children.flatMap((child) => all(child, name)));
const text = (node, name) => all(node, name)[0]?.text;

function askedIn(root, steps) {
  const lists = new Map(
    all(root, "value-pairs").map((list) => [list.attributes["value-pairs-name"], all(list, "stored-value")]),
  );
  const forms = all(root, "form").filter(({ attributes }) => steps.some(({ form }) => form === attributes.name));
  return forms
    .flatMap((form) => all(form, "field"))
    .flatMap((node) => {
      const [input] = all(node, "input-type");
      const field = ["dc-schema", "dc-element", "dc-qualifier"]
        .map((name) => text(node, name))
        .filter(Boolean)
        .join(".");
      const values = (lists.get(input.attributes["value-pairs-name"]) ?? []).map((one) => one.text).filter(Boolean);
      if (input.text === "qualdrop_value")
        return values.map((qualifier) => ({ field: `${field}.${qualifier}`, values: [] }));
      return { field, values: input.text === "dropdown" ? values : [] };
    });
}

const SAMPLES = [
  [/^identifier$|\.URL$|\.HANDLE$|^relatedIdentifiers$/, "https://hdl.handle.net/20.500.1/7"],
  [/DOI$/, "10.1234/ejemplo"],
  [/ISBN$/, "978-3-16-148410-0"],
  [/ISSN$/, "0317-8471"],
];

function sampleFor({ options, row, key = "", field }, turn) {
  if (options) return options[turn % options.length].value;
  return row.input === "date"
    ? "2024-05-06"
    : (SAMPLES.find(([pattern]) => pattern.test(key))?.[1] ?? `Ejemplo, de ${field}`);
}

/** Fills every box in the form's order, taking the nth option of each list. */
function filledIn(fieldMap, turn) {
  const { form } = fieldMap;
  const [typed, expected] = [{}, new Set()];
  let record = emptyRecord();
  const set = (path, value) => (record = edited(fieldMap, record, setValue(path, value)));
  for (const input of form.inputs.toSorted((a, b) => +(b.field === form.typeField) - +(a.field === form.typeField))) {
    // A second list for one term follows the first.
    if (!form.view(record).applies(input) || (!input.slot && expected.has(input.term))) continue;
    expected.add(input.term);
    typed[input.field] = [sampleFor(input, turn)];
    record = entered(fieldMap, record, input.field, typed[input.field][0]);
  }
  // Radica's own controls ask for what the form does not.
  if (!record.resourceType) set("resourceType", "c_1843");
  if (!record.issued.value) set("issued.value", "2024");
  if (record.creators.length === 0) set("creators", [{ value: "Ejemplo, Ana" }]);
  if (!record.access.right) set("access.right", "restricted");
  if (record.access.right === "embargoed") set("access.embargo", { start: "2026-12-21", end: "2027-12-21" });
  return { record, typed };
}

const FILES = ["ar-cic/submission", "ar-unrn/input", "co-icesi/input", "co-urosario/submission", "pe-concytec/input"];

describe.skipIf(noReference).each(FILES)("%s-forms.xml", (name) => {
  const path = () => referencePath(`forms/${name}-forms.xml`);
  const errorsIn = (record, fieldMap) =>
    findings(record, "redcol", { fieldMap }).filter(({ severity }) => severity === "error");

  async function eachForm() {
    const { config, imported: processes, problems } = await imported(path());
    expect(problems).toEqual([]);
    return processes.map((process) => ({
      ...process,
      fieldMap: fieldMapOf(config, { collection: process.handles[0] }),
    }));
  }

  test("every field has a box or a control, with every option of its list", async () => {
    const root = parseXml(readFileSync(path(), "utf8"));
    for (const { steps, fieldMap } of await eachForm()) {
      const { inputs, rows } = fieldMap.form;
      const fields = [...inputs.map(({ field }) => field), ...rows.flatMap(({ writes }) => writes?.[1] ?? [])];
      for (const { field, values } of askedIn(root, steps)) {
        expect(fields).toContain(field);
        const offered = inputs
          .flatMap((input) => (input.field === field && input.options) || [])
          .map(({ value }) => value);
        expect(offered).toEqual(expect.arrayContaining(values));
      }
    }
  });

  test("a record filled in through it passes, stores what was entered, and reads back the same", async () => {
    for (const { name: process, fieldMap } of await eachForm()) {
      const types = fieldMap.form.inputs.find(({ field }) => field === fieldMap.form.typeField)?.options ?? [];
      for (let turn = 0; turn < Math.max(4, name.includes("rosario") ? 0 : types.length); turn++) {
        const { record, typed } = filledIn(fieldMap, turn);
        const where = `${process}, option ${turn}`;
        expect(errorsIn(record, fieldMap), where).toEqual([]);
        const values = stored(record, fieldMap);
        expect(values, where).toMatchObject(typed);
        const again = await readOne((await write(record, "dim", { fieldMap })).text, { fieldMap });
        expect(errorsIn(again.record, fieldMap), where).toEqual([]);
        expect(stored(again.record, fieldMap), where).toEqual(values);
        expect([again.record.access.right, again.record.resourceType], where).toEqual([
          record.access.right,
          record.resourceType,
        ]);
        expect(
          again.notes.filter(({ rule }) => rule === "value-moved"),
          where,
        ).toEqual([]);
      }
    }
  });
});
