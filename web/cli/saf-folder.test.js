import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readEvents, readOne, ruleNames, TODAY } from "../../e2e/support/core.js";
import { zipOf } from "../../e2e/support/workbook.js";
import { createFieldMap } from "../core/catalogue/field-map";
import { readFolder } from "./saf-folder";

const item = (rights) =>
  `<dublin_core><dcvalue element="title">Ejemplo</dcvalue><dcvalue element="rights">${rights}</dcvalue></dublin_core>`;

const BATCH = {
  "lote/item_10/dublin_core.xml": item("openAccess"),
  "lote/item_2/dublin_core.xml": item("embargoedAccess"),
  "lote/item_2/metadata_thesis.xml":
    '<dublin_core schema="thesis"><dcvalue element="degree" qualifier="name">Magíster</dcvalue></dublin_core>',
  "lote/item_2/contents":
    "\ufefftesis.pdf\tprimary:true\tpermissions:-r 'Administrator'\r\nlicense.txt\tbundle:LICENSE\r\n",
  "lote/item_2/tesis.pdf": "%PDF",
  "lote/item_3/dublin_core.xml": "<dublin_core>\n<dcvalue>I & D</dcvalue></dublin_core>",
  "lote/item_4/contents": "tesis.pdf",
  "__MACOSX/lote/item_2/._dublin_core.xml": "",
};

async function readOnDisk(files, path = "") {
  const root = mkdtempSync(join(tmpdir(), "radica-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const events = [];
  for await (const event of readFolder(join(root, path), { fieldMap: createFieldMap(), today: TODAY }))
    events.push(event);
  return events;
}

test("a zip gives its items in order, and names the broken ones", async () => {
  const events = await readEvents(zipOf(BATCH));
  expect(events.map(({ id, problem }) => [id, problem?.key])).toEqual([
    ["item_2", undefined],
    ["item_3/dublin_core.xml", "errors.xml-malformed"],
    ["item_4", "errors.saf-incomplete"],
    ["item_10", undefined],
  ]);
  expect(events[0].record.thesis.name.value).toBe("Magíster");
  expect(events[0].record.files).toEqual([{ name: "tesis.pdf", main: true, size: 4 }]);
});

test("a folder gives what its zip gives", async () => {
  const zipped = (await readEvents(zipOf(BATCH))).map(({ folder: _, ...event }) => event);
  expect(await readOnDisk(BATCH)).toEqual(zipped);
  expect(await readOnDisk(BATCH, "lote/item_2")).toEqual(zipped.slice(0, 1));
});

test.each(["\tpermissions:-r 'Administrator'", " permissions:-r 'Docentes'", "\tpermissions:-w 'Anonymous'"])(
  "a file listed with %j is not open, whatever the record says",
  async (option) => {
    const { record } = await readOne(zipOf({ "dublin_core.xml": item("openAccess"), contents: `tesis.pdf${option}` }));
    expect(record).toMatchObject({ access: { right: "restricted" }, files: [{ name: "tesis.pdf" }] });
    expect(ruleNames(record)).toContain("access-conflict");
  },
);

test("other folders and zips are refused", async () => {
  await expect(readOnDisk({ "a.xml": "" })).rejects.toThrow("cli.errors.folder-not-saf");
  await expect(readEvents(zipOf({ "a.txt": "" }))).rejects.toThrow("errors.zip-unknown");
  await expect(readEvents(zipOf(BATCH).subarray(0, 300))).rejects.toThrow("errors.zip-damaged");
});
