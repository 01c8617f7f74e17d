import { Problem } from "../rules/problem";
import { readJson } from "./json/read";
import { type Bytes, decode, markedEncoding, peek } from "./reading/decode";
import type { ReadEvent, ReadOptions } from "./reading/reading";
import { readXml } from "./xml/read";

type TextReader = (text: AsyncIterable<string>, options: ReadOptions) => AsyncIterable<ReadEvent>;

/** Each reader, by how its text begins. */
const READERS: [start: RegExp, read: TextReader][] = [
  [/^</, readXml],
  [/^[[{]/, readJson],
];

/** Streams the records in a file of any format that Radica reads. A fault of the whole file is thrown. */
export async function* readRecords(input: Bytes, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const { head, bytes } = await peek(input);
  const start = new TextDecoder(markedEncoding(head)).decode(head).trimStart();
  const read = READERS.find(([pattern]) => pattern.test(start))?.[1];
  if (!read) throw new Problem(start ? "errors.format-unknown" : "errors.empty");
  yield* read(decode(head, bytes), options);
}

export async function readText(text: string, options: ReadOptions): Promise<ReadEvent[]> {
  const events: ReadEvent[] = [];
  for await (const event of readRecords([new TextEncoder().encode(text)], options)) events.push(event);
  return events;
}
