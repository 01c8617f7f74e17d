import { Problem } from "../../rules/problem";
import { findHeadings, headingsAt, isBlank, type Row, SEARCHED_ROWS } from "./rows";

export interface Table {
  /** The workbook counts its days from 1904. */
  from1904?: boolean;
  /** As written, less the spaces around them. */
  headings: string[];
  /** Raw cells, one for each heading. Empty rows and repeats of the headings are left out. */
  rows: AsyncIterable<Row>;
}

export async function tableOf(batches: AsyncIterator<Row[]>): Promise<Table> {
  const opening: Row[] = [];
  let batch = await batches.next();
  for (; !batch.done && opening.length < SEARCHED_ROWS; batch = await batches.next())
    for (const row of batch.value) opening.push(row);
  const { index, score } = findHeadings(opening.map((row) => row.cells));
  if (score === 0) throw new Problem("errors.headings-unknown");
  const { headings, last } = headingsAt(
    opening.map((row) => row.cells),
    index,
  );

  function* fitted(rows: Row[]): Generator<Row> {
    for (const { number, cells, years, problem } of rows) {
      if (isBlank(cells) || headings.every((heading, at) => heading === cells[at]?.replace("\ufeff", "").trim()))
        continue;
      const spills = !isBlank(cells.slice(headings.length));
      const fault = problem ?? (spills ? new Problem("errors.row-too-long", { row: number }) : undefined);
      yield { number, years, cells: headings.map((_, at) => cells[at] ?? ""), problem: fault };
    }
  }
  async function* rows() {
    try {
      yield* fitted(opening.splice(0).slice(last + 1));
      for (; !batch.done; batch = await batches.next()) yield* fitted(batch.value);
    } finally {
      await batches.return?.();
    }
  }
  return { headings, rows: rows() };
}

export async function csvTable(text: AsyncIterable<string>): Promise<Table> {
  const { csvRows } = await import("./csv-rows");
  return tableOf(csvRows(text));
}
