import { failure, type ReadEvent, type ReadOptions } from "../../interpret/reading";
import { recordTooLarge } from "../../rules/limits";
import { Problem } from "../../rules/problem";
import { type JsonPiece, splitJson } from "../../syntax/json-split";
import type { Readers } from "../descriptor";
import { readersOf } from "../readers";

function parse({ text, line }: JsonPiece): unknown {
  if (text === undefined) throw recordTooLarge();
  try {
    return JSON.parse(text);
  } catch (cause) {
    // Engines name the place in their own words, if at all.
    const position = /position (\d+)/.exec(String(cause))?.[1] ?? (/end of/.test(String(cause)) ? text.length : 0);
    const before = text.slice(0, +position).trimEnd();
    throw new Problem("errors.json-malformed", { line: line + before.split("\n").length - 1 });
  }
}

function eventsIn(value: unknown, readers: Readers["json"][], options: ReadOptions): ReadEvent[] {
  for (const read of readers) {
    const events = typeof value === "object" && value ? read(value, options) : [];
    if (events.length > 0) return events;
  }
  const keys = Object.keys(value ?? {})
    .slice(0, 5)
    .join(", ");
  throw new Problem("errors.format-unknown", typeof value === "object" && keys ? { keys, context: "json" } : {});
}

/** DSpace 6 gives one item's metadata as a bare list of these. */
const isLooseValue = (value: unknown) => value instanceof Object && "key" in value && "value" in value;

/** So many faults before any record mean that the file is of another kind. */
const PATIENCE = 20;

export async function* readJson(chunks: AsyncIterable<string>, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const readers = (await readersOf("json")).map(({ reader }) => reader);
  /** Faults wait for a first record: without one, the fault is the whole file's. */
  let waiting: Problem[] | undefined = [];
  const metadata: unknown[] = [];
  for await (const piece of splitJson(chunks)) {
    let events: ReadEvent[];
    try {
      const value = parse(piece);
      if (isLooseValue(value) && metadata.push(value)) continue;
      events = eventsIn(value, readers, options);
    } catch (cause) {
      if (!(cause instanceof Problem) || (cause.key === "errors.json-malformed" && !piece.isOneLine)) throw cause;
      if (!waiting) yield failure("", cause);
      else if (waiting.push(cause) > PATIENCE) break;
      continue;
    }
    for (const cause of waiting ?? []) yield failure("", cause);
    waiting = undefined;
    yield* events;
  }
  if (waiting?.[0]) throw waiting[0];
  if (metadata.length > 0) yield* eventsIn({ metadata }, readers, options);
}
