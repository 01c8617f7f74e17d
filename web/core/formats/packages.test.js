import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sampleRecords, soundRecord } from "../../../e2e/support/arbitrary-record.js";
import { fixture, readAll, readOne, readReference, write } from "../../../e2e/support/core.js";
import { pack } from "../../../e2e/support/packages.js";
import { noReference, referencePath, referenceText } from "../../../e2e/support/reference.js";
import { createFieldMap, fieldMapNames } from "../catalogue/field-map";
import { collectionProblem } from "./collection";
import { toDspaceValues } from "./dspace/to-values";
import { packageNames } from "./registry";

/** A record's values by field and language, each in its order. SAF has no authority keys, and CSV one line end. */
function held(record, fieldMap, name) {
  const fields = { statements: [] };
  for (const { field, lang, value, authority, source } of toDspaceValues(record, fieldMap).values) {
    // Neither package keeps an order between fields, which decides which of two licence names counts as the first.
    const isStatement = /^(?:license\.name|rightsStatements)/.test(source[0]);
    const heading = isStatement ? "statements" : `${field}[${lang?.replace("*", "") ?? ""}]`;
    const key = name === "csv" && !authority?.includes("::") && authority;
    const text = name === "csv" ? value.replace(/\r\n?/g, "\n") : value;
    fields[heading] = [...(fields[heading] ?? []), key ? `${text}::${key}` : text];
  }
  fields.statements.sort();
  const { access, license, resourceType } = record;
  return { fields, right: access.right, embargo: access.embargo, license: license.url, resourceType };
}

async function expectSameAfter(name, records, fieldMap) {
  const { bytes, plans } = await pack(name, records, { fieldMap });
  const back = await readAll(bytes, { fieldMap });
  expect(back).toHaveLength(records.length);
  for (const [index, record] of records.entries()) {
    if (plans[index].notices.some(({ key }) => key.endsWith("value-split"))) continue;
    // Through dim, which has the same flat list, so that only what the package itself changes shows.
    const { record: expected } = await readOne((await write(record, "dim", { fieldMap })).text, { fieldMap });
    expect(held(back[index].record, fieldMap, name)).toEqual(held(expected, fieldMap, name));
  }
}

async function realRecords() {
  const paths = ["dim", "xoai", "csv", "saf", "oai_openaire", "datacite4"].flatMap((folder) =>
    readdirSync(referencePath(`records/${folder}`)).map((file) => `${folder}/${file}`),
  );
  const read = await Promise.all(paths.map((path) => readReference(path).catch(() => [])));
  return read.flatMap((events) => events.slice(0, 15)).map(({ record }) => record);
}

const described = (record) => ({ ...record, files: record.files.map(({ id: _, name: __, ...file }) => file) });

describe.each(packageNames)("%s reads back", (name) => {
  test("the example thesis", async () => {
    const { record } = await readOne(fixture("thesis.dim.xml"));
    const [back] = await readAll((await pack(name, [record])).bytes);
    expect(held(back.record, createFieldMap(), name)).toEqual(held(record, createFieldMap(), name));
    expect(back.record.access).toMatchObject({ right: "embargoed", embargo: { end: "2028-03-01" } });
  });

  test.each(fieldMapNames)("generated records, with the %s map", (map) =>
    expectSameAfter(name, sampleRecords(soundRecord, 60).map(described), createFieldMap(map)),
  );

  test.skipIf(noReference)("real records", async () => {
    const records = await realRecords();
    expect(records.length).toBeGreaterThan(100);
    await expectSameAfter(name, records, createFieldMap());
  });
});

test.skipIf(noReference)("the dspace map writes only fields that DSpace 7, 8 and 9 all register", async () => {
  const { versions } = JSON.parse(referenceText("facts/dspace-default-registry.json"));
  const fieldMap = createFieldMap("dspace");
  const records = [...(await realRecords()), ...sampleRecords(soundRecord, 60)];
  const written = records.flatMap((record) => toDspaceValues(record, fieldMap).values.map(({ field }) => field));
  const fields = [...new Set([...written, ...Object.values(fieldMap.fields).filter(Boolean)])];
  expect(fields.length).toBeGreaterThan(60);
  for (const registry of Object.values(versions))
    expect(fields.filter((field) => !registry.fields.includes(field))).toEqual([]);
});

test("a collection is a handle or a UUID", () => {
  const good = ["123456789/42", "20.500.12345/7", "unal/81", "282164f5-d325-4740-8dd1-fa4d6d3e7200"];
  const bad = ["", "42", "1/2 -w", "1/2;id", "1/2\n", "-w/2", "https://hdl.handle.net/1/2", "1/2||1/3"];
  const isCollection = (text) => !collectionProblem("saf", text);
  expect([good.filter(isCollection), bad.filter(isCollection)]).toEqual([good, []]);
});
