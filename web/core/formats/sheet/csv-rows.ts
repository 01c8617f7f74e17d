import Papa from "papaparse";
import { LIMITS, recordTooLarge } from "../../rules/limits";
import { Problem } from "../../rules/problem";
import { findHeadings, type Row } from "./rows";

const DELIMITERS = [",", ";", "\t", "|"];
/** Enough text to hold the headings and whatever stands above them. */
const OPENING = 1 << 16;

/** Any line end as `\n`, even in a file that mixes them, with a first chunk that holds the headings. */
async function* withNewlines(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  const unify = (text: string) => text.replace(/\r\r?\n|\r/g, "\n");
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

/** Every row of a CSV, a chunk's worth at a time. */
export async function* csvRows(chunks: AsyncIterable<string>): AsyncGenerator<Row[]> {
  let [rest, delimiter, count] = ["", "", 0];
  const take = (goesOn: boolean): Row[] => {
    const { data, errors, meta } = parse(rest, delimiter, goesOn);
    rest = rest.slice(meta.cursor);
    const misquoted = new Set(errors.map((error) => error.row));
    return data.map((cells, index) => {
      const number = ++count;
      return misquoted.has(index)
        ? { number, cells, problem: new Problem("errors.row-quotes", { row: number }) }
        : { number, cells };
    });
  };
  for await (const chunk of withNewlines(chunks)) {
    rest += chunk;
    if (!delimiter) {
      // Excel hides this line, so it is no row.
      const [line = "", declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(rest) ?? [];
      rest = rest.slice(line.length);
      delimiter = declared ?? chooseDelimiter(rest.slice(0, OPENING));
    }
    yield take(true);
    if (rest.length > LIMITS.recordBytes) throw recordTooLarge();
  }
  yield take(false);
}
