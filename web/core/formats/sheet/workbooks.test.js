import { describe, expect, test } from "vitest";
import { readAll, readEvents, readOne } from "../../../../e2e/support/core.js";
import { workbook } from "../../../../e2e/support/workbook.js";
import { columnOf } from "./columns";

const csv = (rows) => rows.map((cells) => cells.map((cell) => `"${cell}"`).join(";")).join("\r\n");
const values = (entries) => entries.map(({ value }) => value);
const withEnd = (cell, access = "Acceso abierto", more) =>
  readOne(
    workbook({
      rows: [
        ["Título", "Acceso", "Fin del embargo"],
        ["Ejemplo", access, cell],
      ],
      ...more,
    }),
  );
const issued = async (cell) =>
  (
    await readOne(
      workbook([
        ["Título", "Fecha"],
        ["Ejemplo", cell],
      ]),
    )
  ).record.issued.value;

describe.each([
  ["a workbook", workbook],
  ["a CSV", csv],
])("two rows of headings in %s", (_, save) => {
  const work = ["Ejemplo", "Acceso abierto", "2026-03-01", "2028-03-01"];
  test.each([
    [
      ["Título", "Acceso", "Embargo", ""],
      ["", "", "Desde", "Hasta"],
    ],
    [
      ["Título", "Acceso", "Fechas del embargo", ""],
      ["Título", "Acceso", "Inicio", "Término"],
    ],
    [
      ["", "", "Embargo", ""],
      ["Título", "Acceso", "Fecha de inicio", "Fecha final"],
    ],
  ])("%j over %j are one", async (top, bottom) => {
    const events = await readAll(save([top, bottom, work]));
    expect(events.map(({ record }) => record.access)).toMatchObject([
      { right: "embargoed", embargo: { start: "2026-03-01", end: "2028-03-01" } },
    ]);
  });

  test("that nobody can make sense of leave access in doubt", async () => {
    const { record } = await readOne(save([["Título", "Acceso", "Embargo", ""], ["", "", "A", "B"], work]));
    expect(record.access.right).toBe("");
  });
});

test("a date cell gives what it shows, and a year typed into one is no day of 1905", async () => {
  const cells = [
    [1, 2019],
    [1, 18429],
    [2, 43160],
    [3, 43160],
  ].map(([style, days]) => ({ xml: `s="${style}"><v>${days}</v>` }));
  expect(await Promise.all(cells.map(issued))).toEqual(["2019", "1950-06-15", "2018-03", "2018"]);
  expect((await withEnd({ xml: 's="1"><v>2028</v>' })).record.access.right).toBe("embargoed");
});

test.each([
  [{ xml: 's="1"><v>45351</v>' }, { date1904: true }],
  [45351, { date1904: true }],
  [{ xml: 't="d"><v>2028-03-01T08:00:00</v>' }, {}],
])("the end %j in a workbook with %j is that day", async (cell, more) => {
  expect((await withEnd(cell, "Acceso embargado", more)).record.access.embargo.end).toBe("2028-03-01");
});

test.each([{ xml: 't="e"><v>#REF!</v>' }, { xml: "><f>DATE(2028,3,1)</f><v/>" }, "#¡VALOR!", "#N/D", "#¿NOMBRE?"])(
  "%j is no value, and as an embargo's end leaves access in doubt",
  async (cell) => {
    const { record, notes } = await withEnd(cell);
    expect([record.access.right, record.access.doubts.length]).toEqual(["", 2]);
    expect(notes).toMatchObject([{ rule: "cell-error", values: { heading: "Fin del embargo" } }]);
  },
);

test("a formula that gives an empty text is empty, and a hashtag is a title", async () => {
  expect((await withEnd({ xml: 't="str"><f>""</f><v></v>' })).record.access.right).toBe("open");
  expect(values((await readOne("Título,Año\n#NiUnaMenos,2025")).record.titles)).toEqual(["#NiUnaMenos"]);
});

test("rich text keeps its spaces and leaves out its phonetic guide", async () => {
  const xml = 't="inlineStr"><is><r><t xml:space="preserve">Aves </t></r><r><t>rojas</t></r><rPh><t>x</t></rPh></is>';
  expect(
    values(
      (
        await readOne(
          workbook([
            ["Título", "Año"],
            [{ xml }, 2026],
          ]),
        )
      ).record.titles,
    ),
  ).toEqual(["Aves rojas"]);
});

test("a sheet that is hidden or has no headings is named and not read, and a chart is passed over", async () => {
  const rows = (access) => [
    ["Título", "Acceso"],
    ["Ejemplo", access],
  ];
  const events = await readEvents(
    workbook(
      { rows: [], kind: "chartsheet" },
      rows("restringido"),
      { rows: rows("abierto"), state: "veryHidden" },
      [["Otra", "abierto"]],
      [],
    ),
  );
  expect(events.map(({ record, values }) => record?.access.right ?? values.name)).toEqual([
    "restricted",
    "Hoja3",
    "Hoja4",
  ]);
});

test("a cell that is merged down is in each of its rows", async () => {
  const rows = [["Título", "Acceso"], ["Uno", "restringido"], ["Dos"], ["Tres"]];
  const events = await readAll(workbook({ rows, after: '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>' }));
  expect(events.map(({ record }) => record.access.right)).toEqual(["restricted", "restricted", ""]);
});

test("a stray cell far away is reported, and the works are read", async () => {
  const after = '<sheetData><row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t>x</t></is></c></row></sheetData>';
  const events = await readEvents(
    workbook({
      rows: [
        ["Título", "Año"],
        ["Ejemplo", 2026],
      ],
      after,
    }),
  );
  expect(events).toMatchObject([{ kind: "record" }, { problem: { values: { row: 1048576 } } }]);
});

test.each([
  ["dc.title", "Título de la tesis", "Nombre del trabajo"],
  ["dc.contributor.author", "Autor 2", "Nombre del autor", "Autor(es)", "Autor (apellidos, nombres)"],
  ["dc.contributor.advisor", "Director del trabajo", "Codirector"],
  ["dc.type", "Tipo de trabajo"],
  ["dc.date.issued", "Fecha (dd/mm/aaaa)"],
  ["dc.date.embargoEnd", "Fecha de vencimiento del embargo", "Levantamiento del embargo"],
  ["filename", "Archivo PDF"],
  [undefined, "Autor (correo)", "Autor (cédula)", "Director (teléfono)", "Correo del autor", "Fecha (sustentación)"],
])("%s is the field of its headings", (field, ...headings) => {
  expect(headings.map((heading) => columnOf(heading)?.field)).toEqual(headings.map(() => field));
});

test("a heading may name its language", () => {
  expect(columnOf("Palabras clave en inglés")).toMatchObject({ field: "dc.subject", lang: "eng" });
});

test.each([
  ["Gil, Ana y Ortega y Gasset, José", ["Gil, Ana", "Ortega y Gasset, José"]],
  ["Gil, Ana & Paz, Luis; Rey, Eva", ["Gil, Ana", "Paz, Luis", "Rey, Eva"]],
  ["Ministerio de Ciencia y Tecnología", ["Ministerio de Ciencia y Tecnología"]],
  ["Pe&ntilde;a, In&eacute;s", ["Pe&ntilde;a, In&eacute;s"]],
])("the authors of %j", async (cell, names) => {
  expect(
    values(
      (
        await readOne(
          csv([
            ["Título", "Autor"],
            ["Ejemplo", cell],
          ]),
        )
      ).record.creators,
    ),
  ).toEqual(names);
});

test("a column that shows no order of day and month takes that of the others, unless they disagree", async () => {
  const end = async (issued) =>
    (
      await readOne(
        `Título,Acceso,Fecha,Inicio del embargo,Fin del embargo\nA,embargado,${issued},25/03/2026,03/04/2028`,
      )
    ).record.access.embargo.end;
  expect([await end("2026"), await end("03/25/2026")]).toEqual(["2028-04-03", "03/04/2028"]);
});

test("an authority key may hold the separator", async () => {
  const key = "will be referenced::ROR-ID::https://ror.org/00x0x0x00";
  const { record } = await readOne(`dc.title,dc.contributor.author\nA,Universidad::${key}::600`);
  expect(record.creators).toMatchObject([{ value: "Universidad", origin: { authority: key, confidence: "600" } }]);
});

test("a row of dashes is no work, and a row of totals is named and left", async () => {
  const events = await readEvents("Título;Año\n-;-\nTotal interno;2026\nTotal;2026\n");
  expect(events).toMatchObject([{ record: { titles: [{ value: "Total interno" }] } }, { values: { row: 4 } }]);
});
