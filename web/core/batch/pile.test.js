import { expect, test } from "vitest";
import { recordWith } from "../../../e2e/support/core.js";
import { fileUseAt } from "../record/files";
import { alikeAmong } from "./alike";
import { pathNamed, sortPile, withLettersApart } from "./pile";

test.each([
  ["each PDF is a work, in a person's order", "t10.pdf t2.PDF", [["t2.PDF"], ["t10.pdf"]], []],
  [
    "a letter or an annex joins the work that it is named after",
    "tesis_Rojas.pdf tesis_Rojas_Mora.pdf CartaAutorizaciónRojas.pdf anexo-1-rojas-mora.xlsx",
    [
      ["tesis_Rojas_Mora.pdf", "anexo-1-rojas-mora.xlsx"],
      ["tesis_Rojas.pdf", "CartaAutorizaciónRojas.pdf"],
    ],
    [],
  ],
  [
    "a folder with one work gives it all its files",
    "a/tesis.pdf a/carta.pdf a/mapas/uno.png b/tesis.pdf b/acta.pdf",
    [
      ["a/tesis.pdf", "a/carta.pdf", "a/mapas/uno.png"],
      ["b/tesis.pdf", "b/acta.pdf"],
    ],
    [],
  ],
  [
    "letters may have a folder of their own",
    "t/1.pdf t/2.pdf cartas/carta-2.pdf",
    [["t/1.pdf"], ["t/2.pdf", "cartas/carta-2.pdf"]],
    [],
  ],
  [
    "a file that could be anybody's is nobody's, and a letter is never a work",
    "ana-rojas.pdf luis-rojas.pdf tesis-2.pdf carta-rojas.pdf anexo-2.pdf carta-eva-rojas.pdf",
    [["ana-rojas.pdf"], ["luis-rojas.pdf"], ["tesis-2.pdf"]],
    ["carta-rojas.pdf", "anexo-2.pdf", "carta-eva-rojas.pdf"],
  ],
  [
    "a word that only starts like a letter's is none",
    "cartagena.pdf licenciatura.pdf",
    [["cartagena.pdf"], ["licenciatura.pdf"]],
    [],
  ],
  [
    "another work's text or annex is not published beside the only PDF",
    "tesis-rojas.pdf tesis-mora.docx anexo-mora.pdf anexo-1.pdf",
    [["tesis-rojas.pdf", "anexo-1.pdf"]],
    ["tesis-mora.docx", "anexo-mora.pdf"],
  ],
  ["a work may come with its annexes inside", "a.pdf tesis_con_anexos.pdf", [["a.pdf"], ["tesis_con_anexos.pdf"]], []],
])("%s", (_, paths, works, strays) => expect(sortPile(paths.split(" "))).toEqual({ works, strays }));

test.each([
  ["tesis.pdf", ["lote/tesis.pdf", "lote/otra/tesis.pdf"], "lote/tesis.pdf"],
  ["pdf\\ríos.pdf", ["lote/pdf/ríos.pdf".normalize("NFD")], "lote/pdf/ríos.pdf".normalize("NFD")],
  ["pdf/aves.pdf", ["aves.pdf"], "aves.pdf"],
  ["tesis.pdf", ["lote/a/tesis.pdf", "lote/b/tesis.pdf"], undefined],
  ["a/tesis.pdf", ["lote/b/tesis.pdf"], undefined],
])("a sheet's %s, among %j, is %s", (name, paths, found) =>
  expect(pathNamed(name, "lote/hoja.csv", paths)).toBe(found),
);

test.each([
  [
    ["carta.pdf", "tesis.pdf"],
    ["administrative", "main"],
  ],
  [["carta a un amigo.pdf"], ["main"]],
])("the uses of %j are %j", (names, uses) => {
  const { files } = withLettersApart(recordWith({ files: names.map((name) => ({ name })) }));
  expect(files.map((_, index) => fileUseAt(files, index))).toEqual(uses);
});

const work = (title, author, size) => ({
  record: recordWith({ titles: [{ value: title }], creators: [{ value: author }], files: [{ name: "a.pdf", size }] }),
});

test.each([
  [
    true,
    work("CALIDAD DEL AGUA EN LA QUEBRADA LA VIEJA.", "Rojas, Ana"),
    work("Calidad del agua en la quebrada La Vieja", ""),
  ],
  [true, work("Aves", "Rojas, Ana"), work("Aves", "Ana Rojas")],
  [true, work("", "", 2_345_678), work("", "", 2_345_678)],
  [false, work("Editorial", "Rojas, Ana"), work("Editorial", "Mora, Eva")],
  [false, work("", "", 900), work("", "", 900)],
])("likely duplicates: %s, case %#", (isAlike, one, other) =>
  expect(alikeAmong([one, other]).get(one)).toEqual(isAlike ? [other] : undefined),
);

test("a small file, even as an annex, ties the work that would open it to the one that closes it", () => {
  const holding = (right, ...names) => ({
    record: recordWith({ access: { right }, files: names.map((name) => ({ name, size: 900 })) }),
  });
  const all = [holding("open", "a.pdf", "b.pdf"), holding("restricted", "b.pdf"), holding("open", "c.pdf", "a.pdf")];
  expect(all.map((one) => alikeAmong(all).get(one))).toEqual([[all[1]], [all[0]], undefined]);
});
