import { type DateOrder, dateReadings } from "../../record/date-spellings";
import { LIMITS } from "../../rules/limits";
import type { Column } from "./columns";
import type { Row } from "./rows";

const NUMERIC_DATE = /(?<![\d/.-])\d\d?([/.-])\d\d?\1(?:\d{4}|\d\d)(?!\d)/g;

export const holdsDates = (column: Column | undefined): column is Column =>
  !!column && /date|embargo|\.(?:issued|available|created|modified|valid)$/i.test(column.field);

/**
 * Passes rows on, having learnt in `orders` whether each column of dates puts the day or the month first.
 * From an ambiguous date on, rows wait for those below, since 25/03 or 03/25 may turn up there.
 * A column that shows no order takes that of the others, and one that shows both settles nothing.
 */
export async function* settlingDateOrder(
  rows: AsyncIterable<Row>,
  columns: (Column | undefined)[],
  orders: Map<string, DateOrder | undefined>,
): AsyncGenerator<Row> {
  const dated = columns.flatMap((column, index) => (holdsDates(column) ? { index, field: column.field } : []));
  const shown = new Map(dated.map(({ field }) => [field, new Set<DateOrder>()]));

  function learn({ cells }: Row): boolean {
    let isAmbiguous = false;
    for (const { index, field } of dated) {
      const seen = shown.get(field) as Set<DateOrder>;
      for (const [text] of (cells[index] ?? "").matchAll(NUMERIC_DATE)) {
        const [[dayFirst], [monthFirst]] = [dateReadings(text, "dmy"), dateReadings(text, "mdy")];
        if (dayFirst && monthFirst) isAmbiguous ||= dayFirst !== monthFirst;
        else if (dayFirst || monthFirst) seen.add(dayFirst ? "dmy" : "mdy");
      }
    }
    const all = new Set([...shown.values()].flatMap((seen) => [...seen]));
    for (const [field, own] of shown) {
      const seen = own.size > 0 ? own : all;
      orders.set(field, seen.size === 1 ? [...seen][0] : undefined);
    }
    return isAmbiguous;
  }

  const waiting: Row[] = [];
  let size = 0;
  try {
    for await (const row of rows) {
      const isAmbiguous = !row.problem && learn(row);
      waiting.push(row);
      size += row.cells.reduce((sum, cell) => sum + cell.length + 8, 0);
      if ((isAmbiguous || waiting.length > 1) && size < LIMITS.lookAheadBytes) continue;
      yield* waiting.splice(0);
      size = 0;
    }
  } finally {
    // The rows before a fault are still good.
    yield* waiting;
  }
}
