import type { ReadEvent } from "../../interpret/reading";
import { Problem } from "../../rules/problem";
import type { Zip } from "../../syntax/unzip";
import { columnOf } from "./columns";
import { findHeadings, type Row, SEARCHED_ROWS } from "./rows";
import { type Table, tableOf } from "./table";
import { type Book, openBook } from "./xlsx-book";
import { mergesIn, xlsxRows } from "./xlsx-rows";

async function judge(sheet: Book["sheets"][number], book: Book) {
  const merges = await mergesIn(sheet.load());
  const load = () => xlsxRows(sheet.load(), merges, book);
  const opening: Row[] = [];
  for await (const rows of load()) if (opening.push(...rows) >= SEARCHED_ROWS) break;
  const { index, score } = findHeadings(opening.map(({ cells }) => cells));
  const isTitled = opening[index]?.cells.some((cell) => /^(?:dc\.title|id$)/.test(columnOf(cell)?.field ?? ""));
  return {
    ...sheet,
    load,
    score: sheet.isHidden ? 0 : score,
    describesWorks: isTitled && score > 1,
    isEmpty: !opening[0],
  };
}

/** Each sheet of works, and a word on every other that holds something: it may be instructions, or more works. */
export async function* xlsxTables(zip: Zip): AsyncGenerator<Table | ReadEvent> {
  const book = await openBook(zip);
  const sheets = [];
  for (const sheet of book.sheets) sheets.push(await judge(sheet, book));
  const best = Math.max(0, ...sheets.map(({ score }) => score));
  if (best === 0) throw new Problem("errors.headings-unknown");
  const titled = sheets.filter(({ score, describesWorks }) => score > 0 && describesWorks);
  for (const sheet of sheets) {
    const { name, score, isHidden, isEmpty, load } = sheet;
    if (titled.length > 0 ? titled.includes(sheet) : score === best)
      yield { ...(await tableOf(load())), from1904: book.from1904 };
    else if (!isEmpty)
      yield { kind: "caveat", key: "errors.sheet-unread", values: { name, context: isHidden ? "hidden" : undefined } };
  }
}
