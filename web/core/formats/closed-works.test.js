import { expect, test } from "vitest";
import { sampleRecords, soundRecord } from "../../../e2e/support/arbitrary-record.js";
import { dim, fixture, readEvents, readOne, ruleNames, write } from "../../../e2e/support/core.js";
import { pack, zipTexts } from "../../../e2e/support/packages.js";
import { zipOf } from "../../../e2e/support/workbook.js";
import { isPackage } from "./registry";

const OPEN = ["dc.rights", "info:eu-repo/semantics/openAccess"];
const verdict = async (input) => {
  const { record } = await readOne(input);
  return [record.access.right, ruleNames(record).includes("access-conflict")];
};

test.each([
  ["embargo", "embargoed"],
  ["restricted", "restricted"],
  ["metadata.only", "metadata-only"],
])("dim's access status %s counts, and is not written back", async (status, right) => {
  const field = ["others.access-status", status];
  expect([await verdict(dim(OPEN, field)), await verdict(dim(field))]).toEqual([
    [right, true],
    [right, false],
  ]);
  expect((await write((await readOne(dim(OPEN, field))).record, "dim")).text).not.toContain("access-status");
});

test("a withdrawn item is not open", async () => {
  const { record, notes } = await readOne(dim(OPEN).replace("<dim:dim ", '<dim:dim withdrawn="y" '));
  expect(record.access.right).toBe("restricted");
  expect(notes).toContainEqual(expect.objectContaining({ rule: "item-withdrawn", severity: "error" }));
});

test.each([
  ["a.txt\tpermissions:-r 'Administrator'", ["restricted", true]],
  ["a.txt\\tbundle:ORIGINAL\\tpermissions:-r 'Administrator'", ["restricted", true]],
  ["a.txt\nb.txt\tpermissions:-r 'Administrator'", ["open", false]],
])("a closed main file outranks open, and a closed annex does not: %j", async (contents, expected) => {
  const zip = zipOf({
    "dublin_core.xml": '<dublin_core><dcvalue element="rights">openAccess</dcvalue></dublin_core>',
    contents,
  });
  expect(await verdict(zip)).toEqual(expected);
  expect((await readOne(zip)).record.files[0].name).toBe("a.txt");
});

test("Accepted and a later Available are an embargo for as long as it runs", async () => {
  const until = (day) => dim(OPEN, ["dc.date.accepted", "2026-02-10"], ["dc.date.available", day]);
  expect([await verdict(until("2028-02-10")), await verdict(until("2026-12-21"))]).toEqual([
    ["embargoed", true],
    ["open", false],
  ]);
  expect((await readOne(until("2028-02-10"))).record.access.embargo).toEqual({
    start: "2026-02-10",
    end: "2028-02-10",
  });
});

test.each([
  "Acceso institucional",
  "Reservado",
  "Requiere iniciar sesión",
  "Password required",
  "Para miembros de la universidad",
  "Consulta desde la red institucional",
  "Uso restringido",
  "Distribución restringida",
  "No access to embargoed files",
])("%j limits who may read", async (text) => expect(await verdict(dim(OPEN, ["dc.rights", text]))).toEqual(["", true]));

test.each([
  "Derechos reservados",
  "Repositorio institucional",
  "Se permite la consulta; sin embargo, no está autorizada su distribución.",
  "Uso restringido a fines académicos y de investigación.",
  "La obra no está sujeta a embargo.",
])("%j does not", async (text) => expect(await verdict(dim(OPEN, ["dc.rights", text]))).toEqual(["open", false]));

test.each([
  ["METS", `<mets><dmdSec>${dim(OPEN)}</dmdSec></mets>`],
  ["METS", "<mets><dmdSec><mods><titleInfo/></mods></dmdSec></mets>"],
  ["MODS", "<modsCollection><mods><titleInfo/></mods></modsCollection>"],
  ["ETD-MS", "<thesis><title>A</title></thesis>"],
  ["EPrints XML", "<eprints><eprint><eprintid>1</eprintid><creators/></eprint></eprints>"],
  ["Crossref XML", "<doi_batch><journal_article><titles><title>A</title></titles></journal_article></doi_batch>"],
  ["EndNote XML", "<xml><record><ref-type/><titles><title>A</title></titles></record></xml>"],
])("%s is refused by name", async (format, text) => {
  await expect(readEvents(text)).rejects.toMatchObject({ key: "errors.format-foreign", values: { format } });
});

test.each([
  ["<obras><obra><codigo/><titles><title>A</title></titles></obra></obras>", { root: "obras" }],
  ['{"obra": 1, "autor": 2}', { keys: "obra, autor" }],
])("an unknown format is named by its shape: %s", async (text, values) => {
  await expect(readEvents(text)).rejects.toMatchObject({ key: "errors.format-unknown", values });
});

test("a known format still reads under a foreign one's name", async () => {
  expect(await verdict(`<thesis><title>A</title>${dim(OPEN)}</thesis>`)).toEqual(["open", false]);
});

const ROWS = [
  ["dc.description.abstract", "Uno.\nDos.", "spa"],
  ["dc.rights", "restrictedAccess", ""],
  ["dc.subject", "Aves", "spa"],
  ["dc.subject", "Ríos", "spa"],
];
const table = (columns) => ROWS.map((row) => row.slice(0, columns).join("\t")).join("\r\n");

test.each([
  ["a pasted full item record", table(3)],
  ["one under headings", `Campo DC\tValor\tIdioma\n${table(3)}`],
  [
    "one that a spreadsheet saved",
    ROWS.map((row) => `"${row.join('";"')}"`)
      .join("\n")
      .replace("dc.rights", "DC.RIGHTS"),
  ],
  ["one of two columns", table(2)],
  ["DSpace 6's list of values", JSON.stringify(ROWS.map(([key, value, language]) => ({ key, value, language })))],
])("%s is one record", async (_, text) => {
  expect(await readEvents(text)).toMatchObject([
    {
      record: {
        access: { right: "restricted" },
        descriptions: [{ value: "Uno.\nDos." }],
        subjects: [{ value: "Aves" }, { value: "Ríos" }],
      },
    },
  ]);
});

test.each(["openaire", "datacite", "oai_dc", "marcxml"])(
  "a provenance note that oai_dc flattened is not in %s",
  async (format) => {
    const notes = [
      "Un resumen.",
      "Submitted by Cuenta (deposito@example.edu) on 2026-02-10T14:00:00Z No. of bitstreams: 1",
    ];
    const { record } = await readOne(
      `<dc><title>A</title>${notes.map((note) => `<description>${note}</description>`).join("")}</dc>`,
    );
    const { text } = await write(record, format);
    expect([text.includes("Un resumen."), text.includes("deposito@")]).toEqual([true, false]);
  },
);

/** Every text and every attribute's value, in XML or in JSON. */
const VALUE = /(?<=>)[^<\s][^<]*|(?<==")[^"]+|(?<=": ")[^"]+/g;

const DAMAGES = [
  () => "",
  (text) => text.slice(0, text.length / 2),
  (text) => [...text].reverse().join("").replace(/[&\\]/g, ""),
];

/** A record's texts in a format, what finds the values in each, and how they make a file again. */
async function written(record, format) {
  if (!isPackage(format)) return [{ text: (await write(record, format)).text }, VALUE, ({ text }) => text];
  const { bytes } = await pack(format, [{ ...record, files: [{ name: "tesis.pdf" }] }]);
  if (format === "csv") return [{ text: String(bytes) }, /[^,"|\r\n]+/g, ({ text }) => text];
  const texts = Object.entries(zipTexts(bytes)).filter(([path]) => /^item_.*(?:xml|contents)$/.test(path));
  return [Object.fromEntries(texts), new RegExp(`${VALUE.source}|(?<=\t)[^\t\n<]+`, "g"), zipOf];
}

test.each(["dim", "xoai", "oai_dc", "openaire", "datacite", "marcxml", "json", "raid", "csv", "saf"])(
  "a closed record in %s is never read as open without a finding, whichever value is lost or garbled",
  async (format) => {
    const { record: thesis } = await readOne(fixture("thesis.dim.xml"));
    const others = sampleRecords(soundRecord, 12)
      .filter(({ access }) => access.right !== "open")
      .slice(0, 3);
    let readings = 0;
    for (const record of [thesis, { ...thesis, access: { ...thesis.access, right: "restricted" } }, ...others]) {
      const [texts, pattern, joined] = await written(record, format);
      for (const [path, text] of Object.entries(texts))
        for (const { 0: value, index } of text.matchAll(pattern))
          for (const damage of DAMAGES) {
            const damaged = text.slice(0, index) + damage(value) + text.slice(index + value.length);
            const reading = await readOne(joined({ ...texts, [path]: damaged })).catch(() => undefined);
            if (reading) readings++;
            if (reading?.record.access.right === "open")
              expect(ruleNames(reading.record).join(), damaged).toMatch(/access|available/);
          }
    }
    expect(readings).toBeGreaterThan(format === "raid" ? 5 : 200);
  },
);
