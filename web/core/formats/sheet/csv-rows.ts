import Papa from "papaparse";
import { LIMITS } from "../../rules/limits";
import { Problem } from "../../rules/problem";
import { utf8Length } from "../../syntax/decode";
import { findHeadings, type Row } from "./rows";

const DELIMITERS = [",", ";", "\t", "|"];
/** Enough text to hold the headings and whatever stands above them. */
const OPENING = 1 << 16;

/** Any line end as `\n`, even in a file that mixes them, with a first chunk that holds the headings. */
async function* withNewlines(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  const unify = (text: string) => (text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text);
  let held = "";
  let least = OPENING;
  for await (const chunk of chunks) {
    held += chunk;
    if (held.length < least) continue;
    const cut = held.length - (held.endsWith("\r") ? 1 : 0);
    yield unify(held.slice(0, cut));
    [held, least] = [held.slice(cut), 0];
  }
  yield unify(held);
}

const parse = (text: string, delimiter: string, goesOn: boolean): Papa.ParseResult<string[]> =>
  new Papa.Parser({ delimiter, newline: "\n" }).parse(text, 0, goesOn);

/** The delimiter under which the most headings make sense. */
function chooseDelimiter(opening: string): string {
  const scores = DELIMITERS.map((delimiter) => findHeadings(parse(opening, delimiter, false).data).score);
  if (Math.max(...scores) === 0)
    throw new Problem(
      /[,;\t].*\n.*[,;\t]/.test(opening) && !opening.includes("\0")
        ? "errors.headings-unknown"
        : "errors.format-unknown",
    );
  return DELIMITERS[scores.indexOf(Math.max(...scores))] as string;
}

/** The least text that leaves the parser as this unfinished row does: inside quotation marks or not. */
function shortened(row: string, delimiter: string): string {
  let last = row.length - 1;
  while (row[last] === '"') last--;
  const isQuoted = parse(row.slice(0, last + 1), delimiter, false).errors.some(({ code }) => code === "MissingQuotes");
  return (isQuoted ? '"x' : "x") + row.slice(Math.max(0, last));
}

function isTooLarge(cells: string[]): boolean {
  const length = cells.reduce((sum, cell) => sum + cell.length, 0);
  return (
    length * 3 > LIMITS.recordBytes && (length > LIMITS.recordBytes || utf8Length(cells.join("")) > LIMITS.recordBytes)
  );
}

/** Every row of a CSV, a chunk's worth at a time. */
export async function* csvRows(chunks: AsyncIterable<string>): AsyncGenerator<Row[]> {
  let [rest, delimiter, count, unfinished, cutRow] = ["", "", 0, 0, 0];
  const take = (goesOn: boolean): Row[] => {
    const { data, errors, meta } = parse(rest, delimiter, goesOn);
    rest = rest.slice(meta.cursor);
    const misquoted = new Set(errors.map((error) => error.row));
    return data.map((cells, index) => {
      const number = ++count;
      if (misquoted.has(index)) return { number, cells, problem: new Problem("errors.row-quotes", { row: number }) };
      if (number !== cutRow && !isTooLarge(cells)) return { number, cells };
      const values = { most: LIMITS.recordBytes / 1e6, row: number, context: "row" };
      return { number, cells: ["…"], problem: new Problem("errors.record-too-large", values) };
    });
  };
  for await (const chunk of withNewlines(chunks)) {
    // In a row that is being left, only a quotation mark or a line end can change where it ends.
    const isIdle = cutRow > count && !chunk.includes('"') && !chunk.includes("\n");
    rest += isIdle ? chunk.slice(0, 1) + chunk.slice(-1) : chunk;
    if (!delimiter) {
      // Excel hides this line, so it is no row.
      const [line = "", declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(rest) ?? [];
      rest = rest.slice(line.length);
      delimiter = declared ?? chooseDelimiter(rest.slice(0, OPENING));
    }
    // A long row is not parsed again at every chunk.
    if (rest.length < Math.min(2 * unfinished, LIMITS.recordBytes)) continue;
    yield take(true);
    if (cutRow > count || isTooLarge([rest])) [rest, cutRow] = [shortened(rest, delimiter), count + 1];
    unfinished = rest.length;
  }
  if (unfinished < rest.length) yield take(true);
  yield take(false);
}
