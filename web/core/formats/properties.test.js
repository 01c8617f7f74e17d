import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { anyRecord, sampleRecords, soundRecord } from "../../../e2e/support/arbitrary-record.js";
import { findings, readOne, write } from "../../../e2e/support/core.js";
import { noReference, schemaErrors } from "../../../e2e/support/reference.js";
import { silentChanges } from "../../../e2e/support/round-trip.js";
import { createFieldMap } from "../catalogue/field-map";
import { activeEmbargo } from "../record/access";

const [any, sound] = [sampleRecords(anyRecord, 200), sampleRecords(soundRecord, 200)];

const texts = (records, format, options) =>
  Promise.all(records.map(async (record) => (await write(record, format, options)).text));

const XML_FORMATS = [
  ["dim", "redcol"],
  ["dim", "dspace"],
  ["openaire", "redcol"],
  ["datacite", "redcol"],
];

test.each(XML_FORMATS)("any record gives well-formed %s (%s), and the same bytes each time", async (format, map) => {
  const options = { fieldMap: createFieldMap(map) };
  const before = JSON.stringify(any);
  const documents = await texts(any, format, options);
  for (const document of documents) {
    expect(document.isWellFormed()).toBe(true);
    expect(() => new SaxesParser({ xmlns: true }).write(document).close(), document).not.toThrow();
  }
  expect(await texts(any, format, { ...options, today: "1999-01-01" })).toEqual(documents);
  expect(JSON.stringify(any)).toBe(before);
});

test("the sound records have no errors", () => {
  expect(sound.flatMap((record) => findings(record)).filter(({ severity }) => severity === "error")).toEqual([]);
});

describe.skipIf(noReference)("a record without errors", () => {
  test.each(["openaire", "datacite"])("gives valid %s", async (format) => {
    expect(schemaErrors(format, ...(await texts(sound, format)))).toEqual([]);
  });

  // A value that no rule objects to must not spoil the document either, whatever list it is in.
  test.each(["openaire", "datacite"])("gives valid %s with whatever the rules let through", async (format) => {
    const keys = Object.keys(sound[0]).filter((key) => !["otherElements", "geoLocations"].includes(key));
    const isSound = (record) => findings(record).every(({ severity }) => severity !== "error");
    const mixed = sound
      .map((record, index) => {
        const taken = keys.filter((key) => isSound({ ...record, [key]: any[index][key] }));
        return { ...record, ...Object.fromEntries(taken.map((key) => [key, any[index][key]])) };
      })
      .filter(isSound);
    expect(mixed.length).toBeGreaterThan(100);
    expect(schemaErrors(format, ...(await texts(mixed, format)))).toEqual([]);
  });
});

describe.each(XML_FORMATS)("through %s (%s) and back", (format, map) => {
  const options = { fieldMap: createFieldMap(map) };
  const trip = async (record) => {
    const { text, losses } = await write(record, format, options);
    return { text, losses, reading: await readOne(text, options) };
  };

  test("a record is itself, less what the writer listed", async () => {
    for (const record of sound) {
      const { text, losses, reading } = await trip(record);
      expect(silentChanges(record, losses, reading), text).toEqual([]);
    }
  });

  test("access and embargo are unchanged, and so is a record's only licence", async () => {
    for (const record of sound) {
      const { reading, losses } = await trip({ ...record, rightsStatements: [] });
      const { access, license } = reading.record;
      expect([access.right, access.doubts]).toEqual([record.access.right, []]);
      expect(activeEmbargo(access)).toEqual(activeEmbargo(record.access));
      expect(license.url).toBe(losses.some(({ path }) => path === "license.url") ? "" : record.license.url);
    }
  });

  test("no record becomes open, however faulty", async () => {
    for (const record of any.filter(({ access }) => access.right !== "open"))
      expect((await trip(record)).reading.record.access.right).not.toBe("open");
  });
});

test("the comparison notices a value that is lost, changed, retyped or invented", () => {
  const [record] = sound;
  const changes = (titles) =>
    silentChanges({ ...record, titles: [{ value: "A", lang: "es", type: "Subtitle" }] }, [], {
      record: { ...record, titles },
      notes: [],
    });
  const same = { value: "A", lang: "es", type: "Subtitle" };
  expect(changes([same])).toEqual([]);
  for (const titles of [
    [],
    [{ ...same, value: "B" }],
    [{ ...same, lang: "en" }],
    [{ ...same, type: "Other" }],
    [same, same],
  ])
    expect(changes(titles)).not.toEqual([]);
});

test("any record comes back whole from json, but for an embargo or a route that its right hides", async () => {
  const shown = (access) =>
    /embargoed|restricted/.test(access.right) ? access : { ...access, embargo: { start: "", end: "" } };
  for (const record of any) {
    const { text, losses } = await write(record, "json");
    const files = record.files.map((file) => (file.access ? { ...file, access: shown(file.access) } : file));
    expect(losses).toEqual([]);
    const again = (await readOne(text)).record;
    const { route } = record.access.right === "open" && files.length === 0 ? record.access : again.access;
    expect(again).toEqual({ ...record, access: { ...shown(record.access), route }, files });
  }
});
