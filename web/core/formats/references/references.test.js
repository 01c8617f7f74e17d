import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readAll, readEvents, readOne, write } from "../../../../e2e/support/core.js";
import { noReference, referencePath, referenceText, schemaErrors } from "../../../../e2e/support/reference.js";

const values = (entries) => entries.map(({ value }) => value);

const RIS = `TY  - THES
TI  - Aves del humedal  - un ejemplo
AU  - Peña Modelo, Inés
AU  - Soto Muestra, Raúl
A3  - Gil Ejemplo, Ana
PY  - 2026
DA  - 2026/02/10/
AB  - Un resumen
que sigue.
PB  - Universidad de Ejemplo
KW  - Aves
Humedales
C7  - 12
UR  - https://hdl.handle.net/123456789/101
ER  - 
`;

const BIBTEX = String.raw`@string{ue = "Universidad de Ejemplo"}
@mastersthesis{pena2026,
  title  = {Aves del humedal de {Ejemplo} \& \emph{Ardea alba}},
  author = {Pe{\~n}a Modelo, In{\'e}s and Ra\'{u}l de Soto and {Grupo de Aves and Humedales} and others},
  school = ue,
  year   = 2026,
  month  = feb,
  keywords = {Aves, Humedales},
  % note = {Borrador},
  shelf  = {B2},
  url    = {https://example.org/~a\_b%20c}
}
`;

describe("RIS", () => {
  test("gives the work, assumes no access, and names what it leaves", async () => {
    const { record, notes } = await readOne(RIS);
    expect(record).toMatchObject({
      resourceType: "c_46ec",
      titles: [{ value: "Aves del humedal - un ejemplo" }],
      contributors: [{ value: "Gil Ejemplo, Ana", role: "Advisor" }],
      issued: { value: "2026-02-10" },
      descriptions: [{ value: "Un resumen que sigue." }],
      thesis: { grantor: { value: "Universidad de Ejemplo" } },
      identifier: { value: "https://hdl.handle.net/123456789/101" },
      access: { right: "" },
    });
    expect(values(record.creators)).toEqual(["Peña Modelo, Inés", "Soto Muestra, Raúl"]);
    expect(values(record.subjects)).toEqual(["Aves", "Humedales"]);
    expect(notes).toContainEqual(expect.objectContaining({ values: { value: "C7", context: "unmapped" } }));
  });

  test.each([
    ["older tags", RIS.replace("TI ", "T1 ").replaceAll("AU ", "A1 ").replace("PY ", "Y1 ")],
    ["one space before the dash", RIS.replace(/^(\w\w) {2}-/gm, "$1 -")],
    ["a web page's spaces and dashes", RIS.replace(/^(\w\w) {2}- /gm, "$1 \u00a0–\u00a0")],
    ["a database's notice above", `Provider: Example, Inc.\nContent: text/plain\n\n${RIS}`],
    ["old Macintosh line ends", RIS.replaceAll("\n", "\r")],
    ["no last line", RIS.replace("ER  - \n", "")],
  ])("reads the same with %s", async (_, text) => {
    expect((await readOne(text)).record).toEqual((await readOne(RIS)).record);
  });

  test("a note that closes the work is weighed as in any format", async () => {
    const { record } = await readOne(RIS.replace("C7  - 12", "N1  - Embargado hasta el 1 de marzo de 2028"));
    expect(record.aside).toEqual({ proposedEnd: "2028-03-01" });
  });
});

describe("BibTeX", () => {
  test("leaves no TeX, and tells people from bodies", async () => {
    const { record, notes } = await readOne(BIBTEX);
    expect(record).toMatchObject({
      resourceType: "c_bdcc",
      titles: [{ value: "Aves del humedal de Ejemplo & Ardea alba" }],
      creators: [
        { value: "Peña Modelo, Inés", nameType: "Personal" },
        { value: "de Soto, Raúl" },
        { value: "Grupo de Aves and Humedales", nameType: "Organizational" },
      ],
      issued: { value: "2026-02" },
      descriptions: [],
      thesis: { grantor: { value: "Universidad de Ejemplo" } },
      identifier: { value: "https://example.org/~a_b%20c" },
      access: { right: "" },
    });
    expect(values(record.subjects)).toEqual(["Aves", "Humedales"]);
    expect(notes).toContainEqual(expect.objectContaining({ values: { value: "shelf", context: "unmapped" } }));
  });

  test("a broken entry is named by its line, and costs no other", async () => {
    const events = await readEvents(`@book{a,\n title = {Sin cerrar\n}\n${BIBTEX}`);
    expect(events.map(({ kind }) => kind)).toEqual(["failed", "record"]);
    expect(events[0].problem).toEqual({ key: "errors.bibtex-malformed", values: { line: 1 } });
  });

  test("is found under a long comment", async () => {
    const comment = '% Exported by "Example", help@example.org\n'.repeat(90);
    expect(await readAll(comment + BIBTEX)).toHaveLength(1);
  });
});

test.skipIf(noReference)("real files give as many records as they hold, each valid as OpenAIRE", async () => {
  const rows = referenceText("more-records/SOURCES.tsv")
    .split("\n")
    .map((line) => line.split("\t"))
    .filter(([path]) => /^(?:ris|bibtex|marcxml|datacite-json)\//.test(path));
  expect(rows.length).toBeGreaterThan(8);
  const documents = [];
  for (const [path, , , , , count] of rows) {
    const events = await readAll(readFileSync(referencePath(`more-records/${path}`)));
    expect(events, path).toHaveLength(Number(count));
    for (const { record } of events) documents.push((await write(record, "openaire")).text);
  }
  expect(schemaErrors("openaire", ...documents)).toEqual([]);
});
