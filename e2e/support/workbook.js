// The least that makes an .xlsx, and a zip from texts.
import { strToU8, zipSync } from "fflate";

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));

function cell(value, column, row) {
  const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
  if (value?.xml) return `<c ${place} ${value.xml}</c>`;
  if (value instanceof Date) return `<c ${place} s="1"><v>${value / 864e5 + 25569}</v></c>`;
  if (typeof value === "number") return `<c ${place}><v>${value}</v></c>`;
  return `<c ${place} t="inlineStr"><is><t>${value}</t></is></c>`;
}

const worksheet = ({ rows, after = "" }) =>
  `<worksheet><sheetData>${rows.map((cells, row) => `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join("")}</row>`).join("")}</sheetData>${after}</worksheet>`;

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/**
 * A workbook from sheets of rows, whose cells are texts, numbers, dates or `{ xml }`, which follows the cell's place.
 * A sheet may be `{ rows, state, kind, after, date1904 }`. Style 1 shows a day, 2 a month and 3 a year.
 */
export function workbook(...given) {
  const sheets = given.map((sheet) => (Array.isArray(sheet) ? { rows: sheet } : sheet));
  const each = (write) => sheets.map((_, index) => write(index + 1, sheets[index])).join("");
  return zipOf({
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><workbookPr date1904="${!!sheets[0].date1904}"/><sheets>${each((n, { state = "visible" }) => `<sheet name="Hoja${n}" state="${state}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((n, { kind = "worksheet" }) => `<Relationship Id="r${n}" Type="${RELATIONS}/${kind}" Target="worksheets/sheet${n}.xml"/>`)}<Relationship Id="s" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="17"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((rows, index) => [`xl/worksheets/sheet${index + 1}.xml`, worksheet(rows)])),
  });
}
