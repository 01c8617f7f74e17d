import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { dim, readEvents, readOne, TODAY } from "../../../e2e/support/core.js";
import { workbook, zipOf } from "../../../e2e/support/workbook.js";
import { createFieldMap } from "../catalogue/field-map";
import { readRecords } from "../formats/read";
import { createStringTable } from "../formats/sheet/xlsx-strings";
import { seekableBytes } from "./decode";

const ITEM = '<dublin_core><dcvalue element="title" qualifier="none">Ejemplo</dcvalue></dublin_core>';

/** In chunks, as a file comes. */
async function eventsOf(bytes, onRead = () => {}) {
  const read = (start, end) => onRead(end - start) ?? bytes.subarray(start, end);
  const [file, events] = [seekableBytes({ size: bytes.length, read }), []];
  for await (const event of readRecords(file, { fieldMap: createFieldMap(), today: TODAY })) events.push(event);
  return events;
}

describe("a zip", () => {
  test("is read without the files that it carries", async () => {
    const video = [new Uint8Array(2e7), { level: 0 }];
    const zip = zipSync({
      "a/dublin_core.xml": strToU8(ITEM),
      "a/video.mp4": video,
      "a/contents": strToU8("video.mp4"),
    });
    const lengths = [];
    const [{ record }] = await eventsOf(zip, (length) => void lengths.push(length));
    expect(record.files).toMatchObject([{ name: "video.mp4", size: 2e7 }]);
    expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(1e6);
  });

  test("is refused when cut short, and an entry when it holds more than it says", async () => {
    const zip = zipOf({ "a/dublin_core.xml": ITEM });
    await expect(readEvents(zip.subarray(0, -9))).rejects.toMatchObject({ key: "errors.zip-damaged" });
    zip[Buffer.from(zip).indexOf("PK\x01\x02") + 24] = 9;
    expect(await readEvents(zip)).toMatchObject([{ problem: { key: "errors.zip-damaged" } }]);
  });

  test("names what DSpace would import and a new package will not hold", async () => {
    const contents = "license.txt\tbundle:LICENSE\nlicense_rdf\tbundle:CC-LICENSE\na.pdf.jpg\tbundle:THUMBNAIL";
    const { notes } = await readOne(
      zipOf({ "a/dublin_core.xml": ITEM, "a/contents": contents, "a/collections": "1/2" }),
    );
    expect(notes.map(({ values }) => values.value)).toEqual(["collections", "license.txt", "license_rdf"]);
    expect((await readOne("dc.title,filename\nEjemplo,license.txt")).notes).toMatchObject([{ rule: "part-skipped" }]);
  });
});

describe("a record's limit, in bytes", () => {
  test.each([
    ["plain", "x".repeat(20.2e6)],
    ["accented", "á".repeat(10.1e6)],
    ["quoted", `"${'a ""b"",\n'.repeat(2.5e6)}"`],
  ])("costs a sheet only the row with a %s cell over it", async (_, cell) => {
    const events = await eventsOf(Buffer.from(`dc.title,dc.description\nA,a\nB,${cell}\nC,"c\nc"\nD,d\n`));
    expect(events.map(({ record, problem }) => record?.titles[0].value ?? problem.values.row)).toEqual([
      "A",
      3,
      "C",
      "D",
    ]);
  });

  test.each([
    ["XML", dim(["dc.title", "á".repeat(10.2e6)])],
    ["JSON", JSON.stringify({ radica: 1, titles: [{ value: "á".repeat(10.2e6) }] })],
  ])("holds in %s", async (_, text) => {
    await expect(eventsOf(Buffer.from(text))).rejects.toMatchObject({ key: "errors.record-too-large" });
  });
});

test("a large workbook's strings come back in any order", () => {
  const [table, textAt] = [createStringTable(), (index) => `${index} ñ `.repeat(40)];
  for (let index = 0; index < 20_001; index++) table.add(textAt(index));
  const indexes = Array.from({ length: 900 }, (_, step) => (step * 7919 + 20_000) % 20_001);
  expect(indexes.map(table.get)).toEqual(indexes.map(textAt));
  expect(table.get(20_001)).toBeUndefined();
});

test.each([
  ["a year typed into a date's cell stays a year, with a note", 's="1"><v>2019</v>', "2019", ["date-read"]],
  ["an issue date's time of day is dropped", 't="d"><v>2026-12-31T21:30:00</v>', "2026-12-31", []],
])("in a workbook, %s", async (_, xml, value, rules) => {
  const { record, notes } = await readOne(
    workbook([
      ["Título", "Fecha"],
      ["Ejemplo", { xml }],
    ]),
  );
  expect([record.issued.value, notes.map(({ rule }) => rule)]).toEqual([value, rules]);
});

test.each([
  ["CDATA", (text) => `<![CDATA[${text}]]>`],
  ["a comment", (text) => `<!-- <b> ${text} -->`],
  ["an instruction", (text) => `<?x ${text} ?>`],
])("a bare ampersand is text in %s of any length, and a fault after it", async (_, wrap) => {
  const inside = wrap(`a & b ${"x".repeat(140_000)} & c`);
  expect((await readOne(dim(["dc.title", `T${inside}`]))).record.titles).toHaveLength(1);
  const broken = dim(["dc.title", `${inside}\nx & y`]);
  await expect(readEvents(broken)).rejects.toMatchObject({ values: { context: "entity", line: 2, column: 3 } });
});
