import { describe, expect, test } from "vitest";
import { anyRecord, sampleRecords, soundRecord } from "../../../e2e/support/arbitrary-record.js";
import { readOne, write } from "../../../e2e/support/core.js";
import { fullThesis } from "../../../e2e/support/full-thesis.js";
import { noReference, schemaErrors } from "../../../e2e/support/reference.js";
import { activeEmbargo } from "../record/access";
import { fileAccess, publishedFiles } from "../record/files";
import { clean } from "../record/text";
import { visitValues } from "../record/values";

const [sound, any] = [sampleRecords(soundRecord, 100), sampleRecords(anyRecord, 100)];

// Read on a day after every generated date, as an untyped day to come is not taken for the issue date.
const through = async (record, format) =>
  (await readOne((await write(record, format)).text, { today: "2041-01-01" })).record;
const texts = (entries) => entries.map(({ value }) => clean(value)).filter(Boolean);

test("xoai gives back the values that dim does, and each file's access", async () => {
  const values = async (record) => (await write({ ...record, files: [] }, "dim")).text.split("\n").sort();
  const files = (record) =>
    publishedFiles(record)
      .map(([, file]) => file)
      .filter(({ name, url }) => clean(name) || url)
      .map((file) => [clean(file.name), file.url, file.size, file.mediaType, fileAccess(file, record).right]);
  for (const whole of sound) {
    // xoai orders values by field, so of two licences it may put the other first.
    const record = { ...whole, rightsStatements: whole.rightsStatements.filter(({ uri }) => !uri) };
    // A file with neither name nor URL is not written, and the next one would be taken for the main file.
    record.files = whole.files.map((file) => (file.main ? { ...file, name: "main.pdf" } : file));
    const again = await through(record, "xoai");
    expect(await values(again)).toEqual(await values(await through(record, "dim")));
    expect(files(again)).toEqual(files(record));
  }
});

test("oai_dc gives back access, the embargo's end, the type, the issue date and the names", async () => {
  const essentials = (record) => ({
    right: record.access.right,
    doubts: record.access.doubts,
    end: activeEmbargo(record.access).end,
    terms: [record.resourceType, record.productType, record.version],
    issued: record.issued.value,
    titles: texts(record.titles).sort(),
    names: [texts(record.creators), texts(record.contributors), texts(record.subjects)],
  });
  for (const record of sound) expect(essentials(await through(record, "oai_dc"))).toEqual(essentials(record));
});

test.each(["xoai", "oai_dc"])("no record comes back from %s more open than it went", async (format) => {
  for (const record of any.filter(({ access }) => access.right && access.right !== "open"))
    expect((await through(record, format)).access.right).not.toBe("open");
});

test.each(["xoai", "oai_dc", "marcxml", "raid", "graph"])("%s lists every value that it leaves out", async (format) => {
  const open = { ...fullThesis(), access: { ...fullThesis().access, right: "open" } };
  let checked = 0;
  for (const record of [fullThesis(), open, ...sound]) {
    const { text, losses, refusal } = await write(record, format);
    const omitted = new Set(losses.filter(({ kind }) => kind === "omitted").map(({ path }) => path));
    // Generated text has a mark such as w123 that survives any escaping.
    visitValues(record, (value, path) => {
      const [mark] = value.match(/w\d+/) ?? [];
      if (!mark || refusal || omitted.has(path()) || omitted.has(path().split(".attributes.")[0])) return;
      expect(text, path()).toContain(mark);
      checked++;
    });
    if (!refusal) checked += omitted.size;
  }
  expect(checked).toBeGreaterThan(100);
});

describe.skipIf(noReference)("official schemas", () => {
  test.each(["xoai", "oai_dc", "marcxml"])("any record gives valid %s", async (format) => {
    const documents = await Promise.all([...sound, ...any].map(async (record) => (await write(record, format)).text));
    expect(schemaErrors(format, ...documents)).toEqual([]);
  });
});
