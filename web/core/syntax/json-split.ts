import { LIMITS } from "../rules/limits";
import { Problem } from "../rules/problem";
import { utf8Length } from "./decode";

export interface JsonPiece {
  /** Undefined for one over the size limit. */
  text?: string;
  line: number;
  /** A piece on one line can be broken without casting doubt on where the next begins. */
  isOneLine: boolean;
}

/** A REST page holds many records, so one record's limit is not its own. */
const limitOf = (text: string) =>
  /^\{\s*"(?:_embedded|items|id":\s*null)/.test(text.slice(0, 99)) ? LIMITS.unpackedBytes : LIMITS.recordBytes;

/** What neither ends a string nor escapes in it. */
const PLAIN = /[^"\\\r\n]+/y;

/**
 * Cuts JSON into its outermost values without parsing them, so that a file of any size streams:
 * documents one after another, JSON Lines, or the members of an array.
 */
export async function* splitJson(chunks: AsyncIterable<string>): AsyncGenerator<JsonPiece> {
  let [line, depth, inArray, inString, isEscaped] = [1, 0, false, false, false];
  /** The last character that was no blank, and its line. */
  let [last, lastLine] = ["", 1];
  let piece: { text?: string; line: number; bytes: number; limit?: number } | undefined;

  const grow = (text: string) => {
    if (piece?.text === undefined) return;
    piece.text += text;
    piece.bytes += piece.text.length > 1e5 ? utf8Length(text) : text.length;
    if (piece.bytes <= LIMITS.recordBytes) return;
    piece.limit ??= limitOf(piece.text);
    if (piece.bytes > piece.limit) piece.text = undefined;
  };
  const finish = (tail: string): JsonPiece => {
    grow(tail);
    const done = { text: piece?.text, line: piece?.line ?? line, isOneLine: piece?.line === lastLine };
    [piece, depth] = [undefined, 0];
    return done;
  };

  for await (const chunk of chunks) {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const character = chunk[at] as string;
      if (character === "\n" || character === "\r") {
        if (character === "\n") line++;
        inString = isEscaped = false;
        if (piece && depth === 0) yield finish(chunk.slice(start, at));
      } else if (inString) {
        inString = isEscaped || character !== '"';
        isEscaped = !isEscaped && character === "\\";
        PLAIN.lastIndex = at + 1;
        if (inString && !isEscaped && PLAIN.test(chunk)) at = PLAIN.lastIndex - 1;
      } else if (character > " " && character !== "\ufeff") {
        // In JSON Lines, a line that was cut short ends where the next begins.
        if (piece && character === "{" && !inArray && piece.line === lastLine && line > lastLine && last !== "[")
          yield finish(chunk.slice(start, at));
        const isBetween: boolean = inArray ? character === "," || character === "]" : character === "[";
        if (piece && depth === 0 && inArray && isBetween) yield finish(chunk.slice(start, at));
        [last, lastLine] = [character, line];
        if (!piece && isBetween) {
          inArray = character !== "]";
          continue;
        }
        if (!piece) [piece, start] = [{ text: "", line, bytes: 0 }, at];
        if (character === '"') inString = true;
        else if (character === "{" || character === "[") depth++;
        else if ((character === "}" || character === "]") && depth > 0 && --depth === 0)
          yield finish(chunk.slice(start, at + 1));
      }
    }
    grow(chunk.slice(start));
  }
  if (inArray) throw new Problem("errors.json-malformed", { line: lastLine });
  if (piece) yield finish("");
}
