// What a migration's CSV asks for: each column replaces its field and language on every row.
import Papa from "papaparse";

const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

/** A CSV as `{id: {heading: [values]}}`, without the empty cells unless asked. */
export function itemsOf(csv, keepEmpty = false) {
  const values = (cell) =>
    cell
      .split("||")
      .map((value) => value.replace(/\r+\n?/g, "\n").trim())
      .filter(Boolean);
  const item = (cells) =>
    Object.entries(cells)
      .map(([heading, cell]) => [heading, values(cell)])
      .filter(([, list]) => keepEmpty || list.length > 0);
  return Object.fromEntries(rowsOf(csv).map(({ id, ...cells }) => [id, Object.fromEntries(item(cells))]));
}

export function exportOf(items) {
  const headings = [...new Set(Object.values(items).flatMap(Object.keys))].sort();
  const rows = Object.entries(items).map(([id, item]) => [id, ...headings.map((name) => item[name]?.join("||") ?? "")]);
  return Papa.unparse([["id", ...headings], ...rows]);
}

export function imported(items, csv) {
  if (/\[\*]|::/.test(csv)) throw new Error("a migration may write neither [*] nor ::");
  const after = structuredClone(items);
  for (const [id, cells] of Object.entries(itemsOf(csv, true))) {
    for (const [heading, values] of Object.entries(cells)) {
      after[id][heading] = values;
      if (values.length === 0) delete after[id][heading];
    }
  }
  return after;
}

/** Each value that one state has and the other lacks, as `[id, heading, value]`. */
export const missingFrom = (other, items) =>
  Object.entries(items).flatMap(([id, item]) =>
    Object.entries(item).flatMap(([heading, values]) =>
      values.filter((value) => !other[id][heading]?.includes(value)).map((value) => [id, heading, value]),
    ),
  );
