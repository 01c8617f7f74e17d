import { describe, expect, test } from "vitest";
import { TODAY } from "../../../../e2e/support/core.js";
import { openPdf, readingOf, textsIn } from "../../../../e2e/support/read-pdf.js";
import { LETTER, letterPdf, paragraph, pdfOf, THESIS, thesisPdf } from "../../../../e2e/support/thesis-pdf.js";
import { mendGlyphs } from "../../syntax/pdf/glyphs";
import { readPdf } from "./read";

const COVER = [
  { text: THESIS.title, size: 18 },
  60,
  "Ana Rojas Pardo",
  60,
  "Tesis de maestría",
  60,
  "Universidad de Ejemplo",
  "2024",
];
const [SPANISH, ENGLISH] = [THESIS.abstract, THESIS.englishAbstract];
const after = async (...pages) => textsIn(await readingOf(pdfOf([COVER, ...pages])));

describe("abstracts and keywords", () => {
  test("each has its language, and an abstract ends before its keywords", async () => {
    const { abstracts, keywords } = (await readingOf(thesisPdf())).found;
    expect(abstracts).toMatchObject([
      { value: SPANISH, lang: "spa", page: 3 },
      { value: ENGLISH, lang: "eng" },
    ]);
    expect(keywords.map(({ value, lang }) => `${lang} ${value}`)).toEqual([
      ...THESIS.keywords.map((word) => `spa ${word}`),
      ...THESIS.englishKeywords.map((word) => `eng ${word}`),
    ]);
  });

  test("the heading in the contents is passed over, however long they are", async () => {
    const contents = ["CONTENIDO", ...Array(8).fill(paragraph("Resumen ........................ 9"))];
    expect((await after(...Array(24).fill(contents), ["RESUMEN", paragraph(SPANISH)])).abstracts).toEqual([SPANISH]);
  });

  test("the text runs over the page, without its page number", async () => {
    const [start, end] = [
      SPANISH.slice(0, SPANISH.indexOf(" con muestras")),
      SPANISH.slice(SPANISH.indexOf("con muestras")),
    ];
    const pages = [[{ text: "RESUMEN", at: 620 }, paragraph(start), { text: "iv", at: 740 }], [paragraph(end)]];
    expect((await after(...pages, ["INTRODUCCIÓN", paragraph(ENGLISH)])).abstracts).toEqual([SPANISH]);
  });

  test("the second abstract needs no heading", async () => {
    const found = await after(["Resumen", paragraph(SPANISH), 20, paragraph(ENGLISH)]);
    expect(found.abstracts).toEqual([SPANISH, ENGLISH]);
  });

  test("a form gives its abstract as a description, after its keywords", async () => {
    const form = [
      "TÍTULO: AVES",
      "PALABRAS CLAVE: AVES, HUMEDALES.",
      "DESCRIPCIÓN:",
      SPANISH,
      "* Trabajo de grado de la Facultad de Ciencias",
    ];
    expect(await after(["RESUMEN", ...form.map(paragraph)])).toMatchObject({
      abstracts: [SPANISH],
      keywords: ["Aves", "Humedales"],
    });
  });

  test("a chapter's summary is not the work's", async () => {
    expect((await after(["Capítulo 1", "Resumen", paragraph(SPANISH)])).abstracts).toEqual([]);
  });

  test.each([
    [["Palabras claves: aves; ciencia y tecnología; agua."]],
    [["Palabras clave", "1. aves", "2. ciencia y tecnología", "3. agua"]],
    [["PALABRAS CLAVE. aves, ciencia y tecno-", "logía, agua"]],
  ])("keywords are read from %j", async (lines) => {
    expect((await after(lines.map(paragraph))).keywords).toEqual(["aves", "ciencia y tecnología", "agua"]);
  });
});

test.each([
  ["Ib´a˜nez", "Ibáñez"],
  ["t´ıtulo", "título"],
  ["LIMA - PER ´U", "LIMA - PERÚ"],
  ["JUAN ´ALVAREZ", "JUAN ÁLVAREZ"],
  ["Bola ˜nos y el ´area", "Bolaños y el área"],
  ["demográ\u001ccos", "demográficos"],
])("TeX's %j is %s", (drawn, text) => expect(mendGlyphs(drawn)).toBe(text));

test.each([
  ["scan", pdfOf([[], [], []])],
  ["locked", pdfOf([COVER], { locked: true })],
  ["broken", thesisPdf().subarray(0, 60)],
  ["slides", pdfOf([COVER, COVER], { size: [792, 612] })],
  ["letter", letterPdf()],
  ["other", pdfOf([["INFORME DE AVANCE DEL SEMESTRE", 40, "Objetivos logrados:", 90, "Actividades realizadas:"]])],
])("a %s gives nothing", async (kind, bytes) => {
  const reading = await readingOf(bytes);
  expect([reading.kind, reading.found]).toEqual([kind, {}]);
});

test("an article gives only its DOI", async () => {
  const page = [
    "Revista de Ejemplo, vol. 3",
    "DOI 10.1234/ejemplo.5",
    30,
    COVER[0],
    20,
    "Ana Rojas Pardo",
    "Universidad de Ejemplo",
  ];
  expect(await readingOf(pdfOf([[...page, 20, "Resumen", paragraph(SPANISH)]]))).toEqual({
    kind: "other",
    found: {},
    doi: "DOI 10.1234/ejemplo.5",
    personalPages: [],
  });
});

test("a DOI that a thesis only cites is not its own", async () => {
  const cited = [paragraph("Parte de este trabajo se publicó en https://doi.org/10.1234/otro, con permiso.")];
  expect((await readingOf(pdfOf([COVER, cited]))).doi).toBeUndefined();
});

test("a proposal for a thesis has no degree", async () => {
  const reading = await readingOf(pdfOf([COVER.with(4, "Anteproyecto para optar al título de Biólogo")]));
  expect([reading.kind, textsIn(reading).title, reading.found.level]).toEqual(["work", [THESIS.title], undefined]);
});

test("a title page that is a picture leaves the abstracts", async () => {
  const reading = await readingOf(pdfOf([[], ["Resumen", paragraph(SPANISH)], ...Array(20).fill([])]));
  expect([reading.kind, textsIn(reading).title, textsIn(reading).abstracts]).toEqual(["untitled", [], [SPANISH]]);
});

test.each([
  [LETTER, [3]],
  [["Ana Rojas, cédula de ciudadanía No. 1000000001"], [3]],
  [[paragraph("Autorizamos su consulta."), "Atentamente,"], [3]],
  [[paragraph("Se trataron 1.250.000 cc de agua según el Decreto 1076 de 2015.")], []],
])("personal data is looked for in the page %j", async (page, numbers) => {
  expect((await readingOf(thesisPdf({ bound: [page] }))).personalPages).toEqual(numbers);
});

test("a long thesis is read no further than a short one", async () => {
  const pdf = await openPdf(thesisPdf({ pages: 200 }));
  const asked = [];
  const watched = { numPages: pdf.numPages, getPage: (number) => asked.push(number) && pdf.getPage(number) };
  expect(textsIn(await readPdf(Promise.resolve(watched), TODAY)).pages).toEqual(["200"]);
  expect(Math.max(...asked)).toBe(20);
});
