import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  fixture,
  readAll,
  readEvents,
  readOne,
  readReference,
  ruleNames,
  TODAY,
  write,
} from "../../../e2e/support/core.js";
import { noReference, referencePath, referenceText, schemaErrors } from "../../../e2e/support/reference.js";
import { workbook, zipOf } from "../../../e2e/support/workbook.js";
import { createFieldMap } from "../catalogue/field-map";
import { Problem } from "../rules/problem";
import { readRecords } from "./read";

const DIM = fixture("thesis.dim.xml");
const { record: thesis } = await readOne(DIM);
const written = async (format) => (await write(thesis, format)).text;
const bare = DIM.replace(/<\?xml.*\?>/, "");
const SAF_XML = '<dublin_core><dcvalue element="title">Ejemplo &amp; más</dcvalue></dublin_core>';

const samples = Object.entries({
  dim: DIM,
  list: `<OAI-PMH><ListRecords>${`<record><header><identifier>a</identifier></header><metadata>${bare}</metadata></record>`.repeat(3)}</ListRecords></OAI-PMH>`,
  openaire: await written("openaire"),
  datacite: await written("datacite"),
  xoai: await written("xoai"),
  oai_dc: await written("oai_dc"),
  json: await written("json"),
  "JSON Lines": `${JSON.stringify(thesis)}\n`.repeat(2),
  rest: fixture("item.rest.json"),
  sheet: fixture("theses.sheet.csv").replaceAll("\n", "\r\n"),
  xlsx: workbook([
    ["Título", "Fecha"],
    ["Ejemplo", new Date("2026-03-25")],
  ]),
  saf: zipOf({ "item/dublin_core.xml": SAF_XML, "item/contents": "tesis.pdf" }),
}).map(([name, sample]) => [name, Buffer.from(sample)]);

const edit = fc.record({
  at: fc.noBias(fc.nat(1e6)),
  cut: fc.constantFrom(0, 1, 1, 9, 200, 1e6),
  put: fc.oneof(
    fc.constantFrom(...'<>&"{}[],;\n\0', "", "</record>", "null", "__proto__"),
    fc.uint8Array({ maxLength: 3 }),
  ),
});

function mutate(bytes, { at, cut, put }) {
  const place = at % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, place), Buffer.from(put), bytes.subarray(place + cut)]);
}

describe.each(samples)("%s", (_, sample) => {
  test("cut short or mutated, it ends in records or a clear error", () =>
    fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
        const readings = await readAll(edits.reduce(mutate, sample)).catch((cause) => {
          expect(cause).toBeInstanceOf(Problem);
          return [];
        });
        for (const { record } of readings) {
          ruleNames(record);
          expect((await write(record, "openaire")).text).toContain("oaire:resource");
        }
      }),
      { seed: 2026, numRuns: Number(process.env.RADICA_RUNS ?? 150) },
    ));

  test("it gives the same however its bytes arrive", async () => {
    const events = [];
    const bytes = Array.from(sample, (byte) => Uint8Array.of(byte));
    for await (const event of readRecords(bytes, { fieldMap: createFieldMap(), today: TODAY })) events.push(event);
    expect(events[0].kind).toBe("record");
    expect(events).toEqual(await readEvents(sample));
  });
});

describe.skipIf(noReference)("real records", () => {
  const REFUSALS = { malformed: "errors.xml-malformed", norecordsmatch: "errors.oai-error" };

  test("every file gives its count of records or its reason, and every record valid OpenAIRE", async () => {
    const [, ...rows] = referenceText("records/SOURCES.tsv").trim().split("\n");
    const documents = [];
    for (const [file, , , , , records, deleted] of rows.map((row) => row.split("\t"))) {
      const reading = readEvents(readFileSync(referencePath(`records/${file}`)));
      const refusal = Object.entries(REFUSALS).find(([word]) => file.includes(word))?.[1];
      if (refusal) {
        await expect(reading, file).rejects.toThrow(refusal);
        continue;
      }
      const events = await reading;
      const count = (kind) => events.filter((event) => event.kind === kind).length;
      expect([file, count("record"), count("deleted"), count("failed")]).toEqual([file, +records, +deleted, 0]);
      for (const { record } of events) if (record) documents.push((await write(record, "openaire")).text);
    }
    expect(documents.length).toBeGreaterThan(1800);
    expect(schemaErrors("openaire", ...documents)).toEqual([]);
  });

  test.each(["xoai", "oai_dc", "marcxml"])(
    "every dim record gives valid %s",
    async (format) => {
      const files = readdirSync(referencePath("records/dim")).filter((file) => !file.includes("malformed"));
      const readings = (await Promise.all(files.map((file) => readReference(`dim/${file}`)))).flat();
      const texts = await Promise.all(readings.map(async ({ record }) => (await write(record, format)).text));
      expect(texts.length).toBeGreaterThan(90);
      expect(schemaErrors(format, ...texts)).toEqual([]);
    },
    60_000,
  );

  test("Minho's dim and oai_dc agree on title, access and licence", async () => {
    const facts = async (format) =>
      (await readReference(`${format}/pt-uminho-listrecords.xml`)).map(({ id, record }) => [
        id,
        record.titles[0].value,
        record.access.right,
        record.license.url,
      ]);
    const fromDim = await facts("dim");
    expect(await facts("oai_dc")).toEqual(fromDim);
    const count = (right) => fromDim.filter((row) => row[2] === right).length;
    expect(["open", "restricted", "embargoed"].map(count)).toEqual([86, 11, 1]);
  });

  test("access typed with a duration is never open, and gets no dates", async () => {
    const typed = (await readReference("oai_dc/pt-unl-run-listrecords-80.xml")).filter(({ record }) =>
      record.rightsStatements.some(({ value }) => /\(\d year/i.test(value)),
    );
    expect(typed.length).toBeGreaterThan(0);
    for (const { record } of typed) {
      expect(record.access).toMatchObject({ right: "", embargo: { start: "", end: "" } });
      expect(record.access.doubts.at(-1)).toMatch(/\(\d year/i);
    }
  });

  test("an export's [*], [] and [es_ES] columns are all read", async () => {
    const readings = await readReference("csv/ar-utn-ria-export.csv");
    expect(readings.filter(({ record }) => record.titles[0]?.lang === "es_ES")).toHaveLength(185);
    expect(readings.flatMap(({ notes }) => notes).filter(({ rule }) => rule === "column-unread")).toEqual([]);
    const dump = JSON.stringify(readings);
    for (const field of ["dc.rights.uri", "dc.date.embargoEnd", "dc.coverage.temporal"])
      expect(dump).toContain(`"${field}"`);
    expect(dump).not.toContain('"lang":"*"');
  });
});
