import { describe, expect, test } from "vitest";
import { fixture, readAll, readEvents, readOne, ruleNames } from "../../../../e2e/support/core.js";
import { workbook } from "../../../../e2e/support/workbook.js";
import { parseCell } from "./dspace-cells";

const SHEET = fixture("theses.sheet.csv");
const records = async (input, options) => (await readAll(input, options)).map(({ record }) => record);
const values = (entries) => entries.map(({ value }) => value);

const windows1252 = (text) =>
  Uint8Array.from(text, (character) => ({ "€": 0x80, "“": 0x93, "”": 0x94 })[character] ?? character.charCodeAt(0));
const separatedBy = (delimiter) => SHEET.replace(/"[^"]*"|,/g, (match) => (match === "," ? delimiter : match));

test("a cataloguer's sheet gives its records", async () => {
  const [thesis, article] = await records(SHEET);
  expect(thesis).toMatchObject({
    titles: [{ value: "Ejemplo: el “páramo”, a 5 € el día" }],
    creators: [{ value: "Muñoz, Inés" }, { value: "Peña, José" }],
    resourceType: "c_bdcc",
    access: { right: "embargoed", embargo: { start: "2026-04-03", end: "2028-03-31" } },
    license: { url: "https://creativecommons.org/licenses/by-nc/4.0/" },
    files: [{ name: "tesis.pdf" }],
  });
  expect(article).toMatchObject({ access: { right: "open" }, issued: { value: "2018-04-03" }, files: [] });
});

test.each([
  ["a byte-order mark", `\ufeff${SHEET}`],
  ["UTF-16", Buffer.from(`\ufeff${separatedBy("\t")}`, "utf16le")],
  ["Windows-1252", windows1252(SHEET)],
  [
    "semicolons",
    SHEET.replaceAll("agua; páramo", '"agua; páramo"').replace(/"[^"]*"|,/g, (m) => (m === "," ? ";" : m)),
  ],
  ["a sep= line", `sep=|\r\n${separatedBy("|")}`],
  ["old Macintosh line ends", SHEET.replaceAll("\n", "\r")],
  ["a title and empty rows", `[Tesis de 2026], por autor\n\n${SHEET.replaceAll("\n", "\n,,,\n")}`],
  ["other case and spaces", SHEET.replace("Título,Autor", " TITULO * , Autor(es) ")],
  ["Portuguese headings", SHEET.replace("Acceso,Inicio del embargo,Fin del", "Acesso,Início do embargo,Fim do")],
  ["serial dates", SHEET.replace("2028-03-31", "46843")],
  ["two-digit years", SHEET.replace("2028-03-31", "31/03/28").replace("2026-03-25", "25-mar-26")],
  ["dashes in empty cells", SHEET.replace("abierto,,", "abierto,N/A,-")],
])("saved with %s, it gives the same", async (_, input) => {
  const plain = (list) => JSON.stringify(list, (key, value) => (key === "origins" ? undefined : value));
  expect(plain(await records(input))).toBe(plain(await records(SHEET)));
});

test("a workbook's sheets of works are read, with their date cells", async () => {
  const headings = ["Título", "Año", "Acceso", "Fin del embargo"];
  const found = await records(
    workbook(
      [["Instrucciones"], ["Llene una fila por obra"]],
      [["Tesis"], headings, ["Ejemplo", 2026, "Embargado", new Date("2028-03-04")]],
      [
        ["Acceso", "Licencia"],
        ["Abierto", "CC BY"],
      ],
      [headings, ["Otro ejemplo", 2025, "Restringido"]],
    ),
  );
  expect(found.map(({ issued, access }) => [issued.value, access.right, access.embargo.end])).toEqual([
    ["2026", "embargoed", "2028-03-04"],
    ["2025", "restricted", ""],
  ]);
});

describe("day and month", () => {
  const issued = async (dates, options) =>
    (await records(`Título,Fecha\n${dates.map((date) => `Ejemplo,${date}\n`).join("")}`, options)).map(
      (record) => record.issued.value,
    );

  test("a date further down settles the column", async () => {
    expect(await issued(["03/04/2018", "25/03/2018"])).toEqual(["2018-04-03", "2018-03-25"]);
    expect((await issued(["3/4/18", ...Array(9000).fill("2020"), "3/25/18"]))[0]).toBe("2018-03-04");
  });

  test("a column that shows no order, or both, settles nothing", async () => {
    expect(await issued(["03/04/2018"])).toEqual(["03/04/2018"]);
    expect((await issued(["25/03/2018", "03/04/2018", "03/25/2018"]))[1]).toBe("03/04/2018");
  });

  test("the user settles it", async () => {
    expect(await issued(["03/04/2018"], { dateOrder: "mdy" })).toEqual(["2018-03-04"]);
  });

  test("a two-digit year is past for an issue date and to come for an embargo", async () => {
    const { record } = await readOne("Fecha,Acceso,Fin del embargo\n25/03/45,Embargado,31/12/55");
    expect([record.issued.value, record.access.embargo.end]).toEqual(["1945-03-25", "2055-12-31"]);
  });

  test("a deposit stamp that a spreadsheet rewrote is still no embargo's end", async () => {
    const { record } = await readOne(
      "dc.rights,dc.date.accessioned,dc.date.available\nembargoedAccess,25/3/24 14:00,25/3/24 14:00",
    );
    expect(ruleNames(record)).toContain("embargo-end-missing");
  });
});

test("a DSpace export keeps ids, languages and authorities", async () => {
  const [first, second] = await readAll(
    'id,collection,DC.Title[es],dc.title[*],dc.contributor.author[]\nabc,1/2,Uno,One,"Díaz, Ana::a1::600||Paz, Luis"\n+,1/2,Dos,,',
  );
  expect([first.id, second.id]).toEqual(["abc", ""]);
  expect(first.record.titles.map(({ lang }) => lang)).toEqual(["es", undefined]);
  expect(values(first.record.creators)).toEqual(["Díaz, Ana", "Paz, Luis"]);
  expect(first.record.creators[0].origin).toMatchObject({ authority: "a1", confidence: "600" });
  expect(parseCell("std::vector||Paz::virtual::7::600")).toEqual([
    { value: "std::vector" },
    { value: "Paz", authority: "virtual::7", confidence: "600" },
  ]);
});

test("an unknown column is reported, and may still speak against open access", async () => {
  const { record, notes } = await readOne("Título,Acceso,Estante,Confidencial\nEjemplo,Abierto,B4,Sí");
  expect(notes.map(({ rule, values }) => [rule, values.heading])).toEqual([
    ["column-unread", "Estante"],
    ["column-unread", "Confidencial"],
  ]);
  expect(record.access.right).toBe("");
});

test("a bad row is reported by its number, and the rest go on", async () => {
  const events = await readEvents(
    'Título,Acceso\nUno,Abierto\nDos, y medio,Abierto\n"Tres "b" c",Abierto\nCuatro,Cerrado\n"Cinco',
  );
  expect(
    events.map(({ problem, record }) => record?.titles[0].value ?? `${problem.key} ${problem.values.row}`),
  ).toEqual(["Uno", "errors.row-too-long 3", "errors.row-quotes 4", "Cuatro", "errors.row-quotes 6"]);
});

test.each([
  ["a,b\n1,2\n", "errors.headings-unknown"],
  ["tesis.pdf\nanexo.pdf", "errors.format-unknown"],
  ["```csv\nTítulo\nUno\n```", "errors.fenced"],
  [Uint8Array.from("dc.title\nEducaci¢n en Bogot  y Medell¡n", (c) => c.charCodeAt(0)), "errors.encoding-unclear"],
  [Buffer.concat([Buffer.from("Título\nAño"), Buffer.of(0xf1, 0x6f)]), "errors.encoding-mixed"],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), "errors.old-office"],
])("what cannot be read is refused with its reason (%#)", (input, key) =>
  expect(readEvents(input)).rejects.toThrow(key),
);
