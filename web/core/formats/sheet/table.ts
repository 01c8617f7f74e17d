import { Problem } from "../../rules/problem";
import type { Zip } from "../../syntax/unzip";
import { findHeadings, isBlank, type Row } from "./rows";

export interface Table {
  /** The sheet's name, in a workbook. */
  name?: string;
  /** As written, less the spaces around them. */
  headings: string[];
  /** Raw cells, one for each heading. Empty rows and repeats of the headings are left out. */
  rows: AsyncIterable<Row>;
}

async function tableOf(batches: AsyncIterator<Row[]> | Iterator<Row[]>, name?: string): Promise<Table> {
  const opening: Row[] = [];
  let batch = await batches.next();
  for (; !batch.done && opening.length < 30; batch = await batches.next())
    for (const row of batch.value) opening.push(row);
  const { index, score } = findHeadings(opening.map((row) => row.cells));
  if (score === 0) throw new Problem("errors.headings-unknown");
  const headings = (opening[index] as Row).cells.map((cell) => cell.trim());

  function* fitted(rows: Row[]): Generator<Row> {
    for (const { number, cells, problem } of rows) {
      if (isBlank(cells) || headings.every((heading, at) => heading === cells[at]?.replace("\ufeff", "").trim()))
        continue;
      const spills = !isBlank(cells.slice(headings.length));
      const fault = problem ?? (spills ? new Problem("errors.row-too-long", { row: number }) : undefined);
      yield { number, cells: headings.map((_, at) => cells[at] ?? ""), problem: fault };
    }
  }
  async function* rows() {
    try {
      yield* fitted(opening.splice(0).slice(index + 1));
      for (; !batch.done; batch = await batches.next()) yield* fitted(batch.value);
    } finally {
      await batches.return?.();
    }
  }
  return { name, headings, rows: rows() };
}

export async function csvTable(text: AsyncIterable<string>): Promise<Table> {
  const { csvRows } = await import("./csv-rows");
  return tableOf(csvRows(text));
}

export async function xlsxTables(zip: Zip): Promise<Table[]> {
  const { xlsxSheets } = await import("./xlsx-rows");
  return Promise.all((await xlsxSheets(zip)).map(({ name, rows }) => tableOf([rows].values(), name)));
}
