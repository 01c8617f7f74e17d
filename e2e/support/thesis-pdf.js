// Makes PDFs of invented theses, with no library: a page is lines of Helvetica.

const [WIDTH, HEIGHT, MARGIN] = [612, 792, 85];

/** Windows-1252 has these where Latin-1 has none. */
const QUOTES = { "“": "\x93", "”": "\x94", "’": "\x92", "–": "\x96", "•": "\x95" };

const literal = (text) => `(${text.replace(/[\\()]/g, "\\$&").replace(/[“”’–•]/g, (sign) => QUOTES[sign])})`;

/** Near enough to centre a line and to wrap a paragraph. */
const widthOf = (text, size) => size * (text.length * 0.47 + (text.match(/\p{Lu}/gu)?.length ?? 0) * 0.19);

function wrap(text, size, width) {
  const lines = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function draw(items, [width, height]) {
  let top = MARGIN;
  const drawn = items.flatMap((item) => {
    if (typeof item === "number") top += item;
    if (typeof item === "number" || !item) return [];
    const { text, size = 12, left, at } = typeof item === "string" ? { text: item } : item;
    top = at ?? top;
    return wrap(text, size, width - 2 * MARGIN).map((line) => {
      top += size * 1.3;
      const x = left ?? (width - widthOf(line, size)) / 2;
      return `BT /F ${size} Tf ${x.toFixed(1)} ${(height - top).toFixed(1)} Td ${literal(line)} Tj ET`;
    });
  });
  return drawn.join("\n");
}

/**
 * Each page is a list. A text is a centred paragraph, a number is that much space, and `{ text, size, left, at }`
 * says more. `locked` asks for a password that nobody has.
 */
export function pdfOf(pages, { size = [WIDTH, HEIGHT], locked = false } = {}) {
  const key = `<${"ab".repeat(32)}>`;
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${5 + at * 2} 0 R`).join(" ")}] >>`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
    `<< /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`,
    ...pages.flatMap((items, at) => {
      const content = draw(items, size);
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${size.join(" ")}] /Resources << /Font << /F 3 0 R >> >> /Contents ${6 + at * 2} 0 R >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  let text = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const lock = locked ? `/Encrypt 4 0 R /ID [${key} ${key}]` : "";
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${lock} >>\nstartxref\n${text.length}\n%%EOF\n`;
  return Buffer.from(text + table + trailer, "latin1");
}

export const paragraph = (text) => ({ text, left: MARGIN });

export const THESIS = {
  title: "Calidad del agua en la quebrada La Honda durante la temporada de lluvias",
  authors: ["María Fernanda Ríos Gómez"],
  advisors: ["Juan Carlos Pérez Mora"],
  degree: "Magíster en Ingeniería Ambiental",
  programme: "Maestría en Ingeniería Ambiental",
  institution: "Universidad de Ejemplo",
  year: 2025,
  abstract:
    "Este trabajo mide la calidad del agua en la quebrada La Honda durante dos temporadas de lluvias, con muestras semanales en seis estaciones, y compara los resultados con los límites que fija la norma para el consumo humano.",
  keywords: ["calidad del agua", "quebradas", "monitoreo ambiental"],
  englishAbstract:
    "This work measures the quality of the water in the La Honda stream over two rainy seasons, with weekly samples at six stations, and compares the results with the limits that the law sets for drinking water.",
  englishKeywords: ["water quality", "streams", "environmental monitoring"],
  pages: 8,
  /** Pages to bind in after the title page. */
  bound: [],
};

const BODY = paragraph(
  "Las muestras se tomaron en la mañana y se llevaron al laboratorio en el mismo día, para que los resultados de una estación se puedan comparar con los de las demás. ".repeat(
    16,
  ),
);

/** A thesis laid out by NTC 1486: a cover, a title page, the abstracts and a body. Any of `THESIS` can be given. */
export function thesisPdf(given = {}) {
  const work = { ...THESIS, ...given };
  const capitals = (...texts) => texts.flat().map((text) => String(text).toUpperCase());
  const head = [...capitals(work.title), 110, ...capitals(work.authors)];
  const foot = [
    { text: "", at: 590 },
    ...capitals(work.institution, "Facultad de Ingeniería", work.programme, "Ibagué", work.year),
  ];
  const advisors = work.advisors.length > 0 ? [60, "Director:", ...work.advisors.map((name) => `${name}, Ph.D.`)] : [];
  const summary = (heading, text, cue, words) =>
    text ? [heading, 20, paragraph(text), 16, paragraph(`${cue}: ${words.join(", ")}.`), 40] : [];
  const front = [
    [...head, ...foot],
    [...head, 60, "Trabajo de grado para optar al título de", work.degree, ...advisors, ...foot],
    ...work.bound,
    [
      ...summary("RESUMEN", work.abstract, "Palabras clave", work.keywords),
      ...summary("ABSTRACT", work.englishAbstract, "Keywords", work.englishKeywords),
    ],
  ];
  const body = Array.from({ length: work.pages - front.length }, (_, at) => [at === 0 && "INTRODUCCIÓN", 20, BODY]);
  return pdfOf([...front, ...body]);
}

/** The page of an author's authorisation, with an invented identity number. */
export const LETTER = [
  "CARTA DE AUTORIZACIÓN",
  30,
  paragraph(
    "Yo, María Fernanda Ríos Gómez, identificada con C.C. 1.000.000.001, autorizo a la Universidad de Ejemplo a publicar mi trabajo de grado en su repositorio.",
  ),
  60,
  paragraph("Firma: ______________________"),
];

export const letterPdf = () => pdfOf([LETTER]);

/** As `setInputFiles` takes it. */
export const pdfFile = (name, buffer) => ({ name, mimeType: "application/pdf", buffer });
