import { expect, test } from "vitest";
import { readingOf, textsIn } from "../../../../e2e/support/read-pdf.js";
import { paragraph, pdfOf, thesisPdf } from "../../../../e2e/support/thesis-pdf.js";

const read = async (...pages) => textsIn(await readingOf(pdfOf(pages)));
const large = (text) => ({ text, size: 20 });
const TITLE = "Aves migratorias de los humedales andinos";
const FOOT = [{ text: "Universidad de Ejemplo", at: 620 }, "Facultad de Ciencias", "Bogotá, Colombia", "2024"];
const AUTHOR = "Ana María Rojas Pardo";
const withMiddle = (...middle) => read([large(TITLE), 70, AUTHOR, 60, ...middle, ...FOOT]);

test("a title page in capitals of one size is read by position, and its case is put right", async () => {
  expect(textsIn(await readingOf(thesisPdf()))).toMatchObject({
    title: ["Calidad del agua en la quebrada La Honda durante la temporada de lluvias"],
    authors: ["Ríos Gómez, María Fernanda"],
    advisors: ["Pérez Mora, Juan Carlos"],
    year: ["2025"],
    level: ["Maestría"],
    degree: ["Magíster en Ingeniería Ambiental"],
    programme: ["Maestría en Ingeniería Ambiental"],
    institution: ["Universidad de Ejemplo"],
    language: ["spa"],
    pages: ["8"],
  });
});

test("each value says where it stands", async () => {
  const { title, advisors } = (await readingOf(thesisPdf())).found;
  expect([title[0].page, advisors[0].page]).toEqual([2, 2]);
  expect(title[0].box[3]).toBeLessThan(advisors[0].box[1]);
});

test("the institution may come first, under a ministry, with labels and their values", async () => {
  const head = [
    "REPÚBLICA DE EJEMPLO",
    "MINISTERIO DEL PODER POPULAR PARA LA",
    "EDUCACIÓN UNIVERSITARIA, CIENCIA Y TECNOLOGÍA",
  ];
  const people = [
    "Autor: Br. Luis Mora Gil C.C. 1.000.000.001",
    "Tutor: Ing. Com. Eva Soto, MSc",
    "Jurado: Raúl Vega Paz",
  ];
  expect(
    await read([
      ...head,
      "UNIVERSIDAD DE EJEMPLO, SEDE NORTE",
      120,
      TITLE,
      120,
      ...people,
      90,
      "Maturín, mayo de 2021",
    ]),
  ).toMatchObject({
    title: [TITLE],
    authors: ["Mora Gil, Luis"],
    advisors: ["Soto, Eva"],
    institution: ["Universidad de Ejemplo"],
    year: ["2021"],
  });
});

test.each([
  ["a label above", ["Director(a):", "Ph.D. Eva Soto Ruiz"]],
  ["a caption below", ["Eva Soto Ruiz", "Asesora"]],
  ["a role after the name", ["Eva Soto Ruiz (Directora)"]],
  ["a sentence", ["Tesis dirigida por la Profesora Eva Soto Ruiz"]],
  ["only her own degree", ["Trabajo de grado", 50, "EVA SOTO RUIZ", "Magíster en Finanzas"]],
  ["her details under her", ["Asesores:", "Eva Soto Ruiz", "Esp. Gerencia de Mercadeo", "eva@example.edu"]],
  ["jurors after her", ["Tutora", "Eva Soto Ruiz", "Evaluadores:", "Raúl Vega Paz"]],
])("an advisor is known by %s", async (_, middle) => {
  expect(await withMiddle(...middle)).toMatchObject({
    authors: ["Rojas Pardo, Ana María"],
    advisors: ["Soto Ruiz, Eva"],
  });
});

test("a programme's director and a reviewer are not advisors", async () => {
  const found = await withMiddle("Director del programa:", "Eva Soto Ruiz", 40, "Profesor revisor: Raúl Vega Paz");
  expect(found).toMatchObject({ authors: ["Rojas Pardo, Ana María"], advisors: [] });
});

test("labels side by side head their own columns", async () => {
  const cell = (text, left, at) => ({ text, left, at });
  const columns = [
    cell("Autor:", 100, 300),
    cell("Director:", 380, 300),
    cell(AUTHOR, 100, 316),
    cell("Eva Soto Ruiz", 380, 316),
  ];
  expect(await read([large(TITLE), ...columns, ...FOOT])).toMatchObject({
    authors: ["Rojas Pardo, Ana María"],
    advisors: ["Soto Ruiz, Eva"],
  });
});

test("codes and addresses beside the authors are left out", async () => {
  const authors = [`${AUTHOR} 2021-1108`, "DNI: 10.000.001", "ana@example.edu", "Luis Mora Gil, Cód. 20071025074"];
  expect((await read([large(TITLE), 70, ...authors, ...FOOT])).authors).toEqual([
    "Rojas Pardo, Ana María",
    "Mora Gil, Luis",
  ]);
});

test.each([
  [["Trabajo de grado para optar al título de", "Ingeniera Electrónica"], "Pregrado", "Ingeniería Electrónica"],
  [["Trabajo de grado para optar al título de:", "Magíster en Historia"], "Maestría", "Maestría en Historia"],
  [["T E S I S", "que para obtener el grado de Doctor en Química"], "Doctorado", "Doctorado en Química"],
  [["Especialización en Gerencia Pública"], "Especialización", "Especialización en Gerencia Pública"],
  [["Proyecto de grado", 40, "Director", "Eva Soto Ruiz", "Doctora en Biología"], "Pregrado", undefined],
  [["Tesis", 40, "Director", "Eva Soto Ruiz", "Maestría en Biología"], undefined, undefined],
])("the level and the programme follow from %j", async (middle, level, programme) => {
  const found = await withMiddle(...middle);
  expect([found.level[0], found.programme[0]]).toEqual([level, programme]);
});

test.each([
  "PROGRAMA DE INTERVENCIÓN PARA MEJORAR LA LECTURA EN NIÑOS DE CUARTO GRADO DE PRIMARIA",
  "EL TURISMO DE CRUCEROS Y SU EFECTO EN EL EMPLEO DE LA CIUDAD ENTRE 2009 Y 2014",
  "LA ENSEÑANZA DE LA LECTURA EN LOS CURSOS DE LA ESCUELA RURAL PEDRO GÓMEZ VARGAS",
])("a title is not mistaken for a programme, a year or a person: %s", async (title) => {
  const found = await read([title, 150, AUTHOR.toUpperCase(), ...FOOT]);
  expect([found.title[0].toUpperCase(), found.authors, found.year]).toEqual([
    title,
    ["Rojas Pardo, Ana María"],
    ["2024"],
  ]);
});

test("a subtitle joins its title, and a translation does not", async () => {
  const titleOf = async (second) => (await read([TITLE, 20, second, 90, AUTHOR, ...FOOT])).title;
  expect(await titleOf("Un estudio de caso")).toEqual([`${TITLE}: Un estudio de caso`]);
  expect(await titleOf("Migrant birds of the Andes")).toEqual([TITLE]);
});

test("a letter bound in front is passed over, and a year that cannot be is a gap", async () => {
  const letter = [
    "Eva Soto Ruiz",
    "Universidad de Ejemplo",
    "Mayo de 2020",
    30,
    paragraph("Por medio de la presente avalo el trabajo."),
  ];
  const found = await read(letter, [
    large(TITLE),
    70,
    AUTHOR,
    60,
    "Tesis de maestría",
    200,
    "Universidad de Ejemplo",
    "Abril de 20010",
  ]);
  expect(found).toMatchObject({ title: [TITLE], authors: ["Rojas Pardo, Ana María"], year: [] });
});
