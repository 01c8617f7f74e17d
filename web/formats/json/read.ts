import { Problem } from "../../rules/problem";
import { wholeText } from "../reading/decode";
import { attemptRecord, type ReadEvent, type ReadOptions } from "../reading/reading";
import { dialects } from "./dialects";

/** One document, or one on each line. */
function parseDocuments(text: string): unknown[] {
  try {
    return [JSON.parse(text)].flat();
  } catch {
    return text.split("\n").flatMap((line, index) => {
      try {
        return line.trim() ? [JSON.parse(line)] : [];
      } catch {
        throw new Problem("errors.json-malformed", { line: index + 1 });
      }
    });
  }
}

export async function* readJson(chunks: AsyncIterable<string>, options: ReadOptions): AsyncGenerator<ReadEvent> {
  for (const value of parseDocuments(await wholeText(chunks))) {
    const dialect = typeof value === "object" && value !== null && dialects.find(({ holds }) => holds(value));
    if (!dialect) throw new Problem("errors.format-unknown");
    yield attemptRecord("", dialect.format, () => dialect.read(value, options));
  }
}
