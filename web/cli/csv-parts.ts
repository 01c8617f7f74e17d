import { extname } from "node:path";
import { entryAt } from "./files";
import { refuseOverwriting, writeOut } from "./output";

interface Parting {
  /** The whole file, after which the parts are named. */
  out: string;
  size: number;
  /** Asked once the headings have come. */
  isWanted: () => boolean;
  /** Files that no part may replace. */
  kept: (string | undefined)[];
  /** Gets each part's path. */
  parts: string[];
}

const ROWS_A_WRITE = 200;

/** Passes a CSV's rows on, and writes them also in parts beside `out`, each under the headings. */
export async function* withParts(rows: AsyncIterable<string>, { out, size, isWanted, kept, parts }: Parting) {
  // Standard output and devices have nothing beside them.
  const isFile = out !== "-" && ((await entryAt(out))?.isFile() ?? true);
  const stem = out.slice(0, out.length - extname(out).length);
  let [headings, isParted] = ["", false];
  const waiting: string[] = [];
  async function flush() {
    const text = waiting.splice(0).join("");
    if (!isParted || !text) return text;
    const path = `${stem}.part${parts.length + 1}${extname(out)}`;
    await refuseOverwriting(path, kept);
    await writeOut(path, [headings, text]);
    parts.push(path);
    return text;
  }
  for await (const row of rows) {
    if (!headings) {
      [headings, isParted] = [row, isFile && isWanted()];
      yield row;
    } else if (waiting.push(row) >= (isParted ? size : ROWS_A_WRITE)) yield await flush();
  }
  if (waiting.length > 0) yield await flush();
}
