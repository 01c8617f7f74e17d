import { LIMITS } from "../rules/limits";
import { Problem } from "../rules/problem";

/** A file that can be read at any place. */
export interface Seekable {
  size: number;
  read: (start: number, end: number) => Promise<Uint8Array> | Uint8Array;
}

/** `file` is where they come from, if that is one: a zip is then read by its directory. */
export type Bytes = (AsyncIterable<Uint8Array> | Iterable<Uint8Array>) & { file?: Seekable };

const HEAD_BYTES = 1024;

/** The stream's first bytes, and the whole stream still to be read. */
export async function peek(bytes: Bytes): Promise<{ head: Uint8Array; bytes: AsyncIterable<Uint8Array> }> {
  const rest = (async function* () {
    yield* bytes;
  })();
  const first: Uint8Array[] = [];
  const head: number[] = [];
  while (head.length < HEAD_BYTES) {
    const { value, done } = await rest.next();
    if (done) break;
    first.push(value);
    head.push(...value.subarray(0, HEAD_BYTES));
  }
  async function* whole() {
    yield* first;
    yield* rest;
  }
  return { head: Uint8Array.from(head), bytes: whole() };
}

export const isZip = ([p, k, kind = 0]: Uint8Array) => p === 0x50 && k === 0x4b && kind > 0 && kind < 8;

/** UTF-16 shows in its byte-order mark, or else in the zero byte of its first character. */
export function markedEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

function legacyDecoder(head: Uint8Array) {
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(new TextDecoder().decode(head))?.[1];
  try {
    return new TextDecoder(declared ?? "windows-1252");
  } catch {
    throw new Problem("errors.encoding-unknown", { encoding: declared });
  }
}

const countOf = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** Of text decoded leniently. Legacy text is now and then valid UTF-8 by chance, but not a tenth of it. */
export const isPartlyUtf8 = (text: string) => countOf(text, /[^\0-\x7f\ufffd]/g) * 10 > countOf(text, /\ufffd/g);

/** Excel's "MS-DOS" and "Macintosh" CSV name no code page; read as Windows-1252, their accents become these signs. */
const looksLikeOtherCodePage = (text: string) =>
  countOf(text, /[a-z][‡Ž‚¡¢£¤][a-z]|[cs]i—n\b|\bT’t/g) > countOf(text, /[À-ÿ]/g);

/**
 * Bytes as text. They are UTF-8 whatever they declare for as long as they are valid UTF-8, since editors
 * convert a file and leave its declaration; otherwise they are in the declared encoding, or Windows-1252.
 */
export async function* decode(head: Uint8Array, bytes: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder = new TextDecoder(markedEncoding(head), { fatal: true });
  let asciiSoFar = decoder.encoding === "utf-8";
  /** The bytes of a character that the last chunk cut in two. */
  let pending: Uint8Array = new Uint8Array();
  let offset = 0;

  function fallBack(chunk: Uint8Array): string {
    const lenient = new TextDecoder("utf-8", { ignoreBOM: true }).decode(chunk);
    if (!asciiSoFar || isPartlyUtf8(lenient)) {
      const good = decoder.encoding === "utf-8" ? lenient.slice(0, lenient.indexOf("\ufffd", 3) + 1).slice(0, -1) : "";
      throw new Problem("errors.encoding-mixed", { offset: offset + utf8Length(good) });
    }
    asciiSoFar = false;
    decoder = legacyDecoder(head);
    // Only when streaming does Node 20 decode Windows-1252 itself, and not Latin-1 in its place.
    const text = decoder.decode(pending, { stream: true }) + decoder.decode(chunk, { stream: true });
    if (looksLikeOtherCodePage(text)) throw new Problem("errors.encoding-unclear");
    return text;
  }

  function next(chunk: Uint8Array, stream: boolean): string {
    let text: string;
    try {
      text = decoder.decode(chunk, { stream });
      // With nothing held over, as many characters as bytes means ASCII.
      asciiSoFar &&= (pending.length === 0 && text.length === chunk.length) || !/[^\0-\x7f]/.test(text);
      if (asciiSoFar) pending = chunk.subarray(text.length);
    } catch {
      text = fallBack(chunk);
    }
    offset += chunk.length;
    return text;
  }

  // A byte-order mark leaves no doubt.
  asciiSoFar &&= !(head[0] === 0xef && head[1] === 0xbb);
  for await (const chunk of bytes) yield next(chunk, true);
  yield next(new Uint8Array(), false);
}

export async function wholeText(chunks: AsyncIterable<string>): Promise<string> {
  let text = "";
  for await (const chunk of chunks) text += chunk;
  return text;
}

export async function decodeWhole(file: Bytes): Promise<string> {
  const { head, bytes } = await peek(file);
  return wholeText(decode(head, bytes));
}

export function seekableBytes(file: Seekable) {
  const CHUNK = 1 << 17;
  async function* chunks() {
    for (let at = 0; at < file.size; at += CHUNK) yield await file.read(at, Math.min(file.size, at + CHUNK));
  }
  return Object.assign(chunks(), { file });
}

/** By slices, since Safari cannot iterate a stream. */
export const blobBytes = (blob: Blob) =>
  seekableBytes({
    size: blob.size,
    read: async (start, end) => new Uint8Array(await blob.slice(start, end).arrayBuffer()),
  });

export const utf8Length = (text: string) => new TextEncoder().encode(text).length;

/** The bytes of a file chosen in the page. A zip may be of any size, since only its metadata is read. */
export async function pageFileBytes(file: Blob) {
  const bytes = blobBytes(file);
  if (file.size <= LIMITS.pageFileBytes || isZip(await bytes.file.read(0, 4))) return bytes;
  throw new Problem("errors.file-too-large", { most: LIMITS.pageFileBytes / 1e6 });
}
