import type { Row } from "./rows";
import { type Book, pieces, richText, scan } from "./xlsx-book";

/** Stands for a formula that was saved without its result. */
const NO_RESULT = "#FORMULA!";

interface Cell {
  type?: string;
  style?: string;
  value?: string;
  hasFormula?: boolean;
}

/** A date cell holds a calendar date and perhaps a time, in no time zone. */
const shown = (timestamp: string, length: number) =>
  timestamp
    .slice(0, length)
    .replace(/T00:00(?::00)?$/, "")
    .replace(/T.+/, "$&Z");

/** Typed into a date's cell, it would be a day of 1905. */
const isYear = (value: string) => /^(?:19|2[01])\d\d$/.test(value);

function cellText({ type, style, value = "", hasFormula }: Cell, { strings, dateLengths, from1904 }: Book): string {
  const length = dateLengths[Number(style ?? 0)] ?? 0;
  if (!value) return hasFormula && type !== "str" ? NO_RESULT : "";
  if (type === "s") return strings.get(+value) ?? "";
  if (type === "b") return String(value === "1");
  if (type === "d") return shown(value, length || 19);
  if (type && type !== "n") return value;
  if (!length || isYear(value)) return String(Number((+value).toPrecision(15)));
  const seconds = Math.round((+value - (from1904 ? 24_107 : 25_569)) * 86_400);
  return shown(new Date(seconds * 1000).toJSON() ?? value, length);
}

const columnAt = (letters: string) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

type Merges = Map<number, { column: number; last: number }[]>;

/** The cells that are merged downwards, by their first row. They are listed after the rows, so are sought first. */
export async function mergesIn(sheet: AsyncIterable<Uint8Array>): Promise<Merges> {
  const merges: Merges = new Map();
  let rest = "";
  for await (const piece of pieces(sheet)) {
    const text = rest + piece;
    const cut = Math.max(text.lastIndexOf(">") + 1, text.length - 100);
    rest = text.slice(cut);
    for (const [, letters = "", first, last] of text
      .slice(0, cut)
      .matchAll(/mergeCell ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)/g)) {
      const merge = { column: columnAt(letters), last: Number(last) };
      merges.set(Number(first), [...(merges.get(Number(first)) ?? []), merge]);
    }
  }
  return merges;
}

/** A sheet's rows that hold something, a piece's worth at a time. A cell that is merged down is in each of its rows. */
export async function* xlsxRows(sheet: AsyncIterable<Uint8Array>, merges: Merges, book: Book): AsyncGenerator<Row[]> {
  const [inline, rows] = [richText(), [] as Row[]];
  let row: Row = { number: 0, cells: [] };
  let [cell, column]: [Cell, number] = [{}, -1];
  let running: { column: number; last: number; text: string }[] = [];

  function closeRow() {
    const { number, cells } = row;
    if (cells.length === 0) return;
    running = running.filter(({ last }) => last >= number);
    for (const merge of running) cells[merge.column] = merge.text;
    for (const merge of merges.get(number) ?? []) running.push({ ...merge, text: cells[merge.column] ?? "" });
    rows.push({ ...row, cells: Array.from(cells, (text) => text ?? "") });
  }
  const pauses = scan(sheet, {
    ...inline.handlers,
    row: {
      open({ r }) {
        [row, column] = [{ number: Number(r) || row.number + 1, cells: [] }, -1];
      },
      close: closeRow,
    },
    c: {
      open({ r = "", t, s }) {
        const letters = /^[A-Z]{1,3}/.exec(r)?.[0];
        [cell, column] = [{ type: t, style: s }, letters ? columnAt(letters) : column + 1];
      },
      close() {
        const text = inline.take() || cellText(cell, book);
        if (text) row.cells[column] = text;
        if (text === cell.value && isYear(text) && book.dateLengths[Number(cell.style)])
          row.years = [...(row.years ?? []), column];
      },
    },
    v: { close: (value) => (cell.value = value) },
    f: { open: () => (cell.hasFormula = true) },
  });
  for await (const _ of pauses) yield rows.splice(0);
}
