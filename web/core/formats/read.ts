import type { ReadEvent, ReadOptions } from "../interpret/reading";
import { Problem } from "../rules/problem";
import { type Bytes, decode, isZip, markedEncoding, peek } from "../syntax/decode";
import { descriptors, readersOf } from "./readers";
import type { Table } from "./sheet/table";
import { readXml } from "./xml/read";

type Reader<Input> = (input: Input, options: ReadOptions) => AsyncIterable<ReadEvent>;

const readJson: Reader<AsyncIterable<string>> = async function* (text, options) {
  yield* (await import("./json/read")).readJson(text, options);
};

async function* readTable(table: Table, options: ReadOptions) {
  for (const { reader } of await readersOf("table")) yield* reader(table, options);
}

/** Any text that no format claims by its beginning is a sheet. */
async function* readText(text: AsyncIterable<string>, options: ReadOptions, start: string) {
  const load = Object.values(descriptors).find(({ begins }) => begins?.test(start))?.reads?.text;
  if (load) yield* (await load()).text(text, options);
  else yield* readTable(await (await import("./sheet/table")).csvTable(text), options);
}

/** An .xlsx is a zip too. */
const readZip: Reader<Bytes> = async function* (bytes, options) {
  const zip = await (await import("../syntax/unzip")).openZip(bytes);
  if (!zip.paths.includes("xl/workbook.xml"))
    for (const { reader } of await readersOf("zip")) yield* reader(zip, options);
  else
    for await (const sheet of (await import("./sheet/xlsx-tables")).xlsxTables(zip))
      yield* "kind" in sheet ? [sheet] : readTable(sheet, options);
};

/** Each syntax, by how its text begins. */
const READERS: [start: RegExp, read: (...input: Parameters<typeof readText>) => AsyncIterable<ReadEvent>][] = [
  // A browser puts a sentence of its own above the XML that it shows, and that gets copied too.
  [/^(?:(?:This|Este|Aparentemente)[^<\n]{0,40} XML [^<]{0,200})?</, readXml],
  [/^(?:(?:\/\/|#).*[\r\n]+)*(?:\{|\[\s*(?:[{[\]]|$))/, readJson],
  [/^./s, readText],
];

/** The container of Excel 97–2003, and of any workbook with a password. */
const isOldOffice = ([a, b, c, d]: Uint8Array) => a === 0xd0 && b === 0xcf && c === 0x11 && d === 0xe0;

/** Streams the records in a file of any format that Radica reads. A fault of the whole file is thrown. */
export async function* readRecords(input: Bytes, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const { head, bytes } = await peek(input);
  if (isZip(head)) return yield* readZip(Object.assign(bytes, { file: input.file }), options);
  if (isOldOffice(head)) throw new Problem("errors.old-office");
  const start = new TextDecoder(markedEncoding(head)).decode(head).trimStart();
  if (start.startsWith("```")) throw new Problem("errors.fenced");
  const read = READERS.find(([pattern]) => pattern.test(start))?.[1];
  if (!read) throw new Problem("errors.empty");
  yield* read(decode(head, bytes), options, start);
}
