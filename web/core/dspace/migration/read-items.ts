import { columnOf } from "../../formats/sheet/columns";
import { csvRows } from "../../formats/sheet/csv-rows";
import { settlingDateOrder } from "../../formats/sheet/date-columns";
import { parseCell, parseHeading } from "../../formats/sheet/dspace-cells";
import { findHeadings, isBlank, type Row, SEARCHED_ROWS } from "../../formats/sheet/rows";
import type { DateOrder } from "../../record/date-spellings";
import { Problem } from "../../rules/problem";
import { type Bytes, decode, isZip, markedEncoding, peek, wholeText } from "../../syntax/decode";
import type { Item } from "./cells";
import { IGNORED_ON_EXPORT, ON_EVERY_ITEM } from "./hidden-fields";
import { restItems } from "./rest-items";

/** Stricter than reading a sheet: a cell that is merely missing would be written back as a deletion. */
async function* exportedItems(text: AsyncIterable<string>): AsyncGenerator<Item | Problem> {
  const batches = csvRows(text);
  const rows: Row[] = [];
  for (let batch = await batches.next(); !batch.done; batch = await batches.next()) {
    for (const row of batch.value) rows.push(row);
    if (rows.length >= SEARCHED_ROWS) break;
  }
  const { index } = findHeadings(rows.slice(0, SEARCHED_ROWS).map((row) => row.cells));
  const headings = rows[index]?.cells.map((cell) => cell.trim()) ?? [];
  const columns = headings.map((heading) => {
    const column = columnOf(heading);
    return column && { ...column, lang: parseHeading(heading)?.lang };
  });
  const idAt = columns.findIndex((column) => column?.field === "id");
  if (idAt < 0 || columns.some((column) => column?.plain && column.field.includes(".")))
    throw new Problem("migrate.not-an-export");
  const shows = (field: string) => columns.some((column) => column?.field === field);
  const hidden = ON_EVERY_ITEM.some(shows) ? [] : IGNORED_ON_EXPORT.filter((field) => !shows(field));
  const width = headings.findLastIndex(Boolean) + 1;

  async function* body() {
    yield* rows.splice(index + 1);
    for await (const batch of batches) yield* batch;
  }
  const orders = new Map<string, DateOrder | undefined>();
  for await (const { number, cells, problem } of settlingDateOrder(body(), columns, orders)) {
    if (isBlank(cells)) continue;
    // Exports joined end to end: the rows below stand under other headings.
    if (cells[idAt]?.trim() === headings[idAt] && cells.join() !== rows[index]?.cells.join())
      throw new Problem("migrate.row-headings", { row: number });
    if (cells[idAt]?.trim() === headings[idAt]) continue;
    if (problem || cells.length < width || !isBlank(cells.slice(width))) {
      yield problem ?? new Problem("migrate.row-uneven", { row: number });
      continue;
    }
    const values = columns.flatMap((column, at) =>
      column?.field.includes(".")
        ? parseCell(cells[at] ?? "").map((value) => ({ field: column.field, lang: column.lang, ...value }))
        : [],
    );
    const dateOrders = [...orders].map(([field, order]): [string, DateOrder | null] => [field, order ?? null]);
    yield { id: cells[idAt]?.trim() ?? "", values, hidden, dateOrders };
  }
}

/** The items of a CSV export or a REST reply, just as DSpace holds them. A row that cannot be trusted is a Problem. */
export async function* readItems(input: Bytes): AsyncGenerator<Item | Problem> {
  const { head, bytes } = await peek(input);
  const start = new TextDecoder(markedEncoding(head)).decode(head).trimStart();
  if (isZip(head) || start.startsWith("<")) throw new Problem("migrate.not-an-export");
  if (!start) throw new Problem("errors.empty");
  const text = decode(head, bytes);
  const isJson = /^[[{]/.test(start);
  let isEmpty = true;
  for await (const item of isJson ? restItems(await wholeText(text)) : exportedItems(text)) {
    isEmpty = false;
    yield item;
  }
  if (isEmpty) throw new Problem("migrate.not-an-export");
}
