// fflate reads a zip whole or from its start, and neither suits a package with a video in it.
// So this reads the directory (PKWARE's APPNOTE, 4.3) and leaves the inflating to fflate.
import { Inflate, inflateSync, strFromU8 } from "fflate";
import { Problem } from "../rules/problem";
import { type Bytes, blobBytes, type Seekable } from "./decode";

export interface Zip {
  paths: string[];
  /** Once unpacked. Like `unpack`, it gives nothing for a path that is not there. */
  sizeOf: (path: string) => Promise<number | undefined>;
  unpack: (path: string) => AsyncIterable<Uint8Array>;
}

const [ENTRY, END, END_64] = [0x02014b50, 0x06054b50, 0x06064b50];
/** In place of a figure that needs ZIP64's eight bytes. */
const ELSEWHERE = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const WINDOW = 1 << 16;
/** Inflating gives up to a thousand times as much. */
const PIECE = 1 << 13;

const damaged = () => new Problem("errors.zip-damaged");

/** The little-endian number in some bytes. */
const numberAt = (bytes: Uint8Array, at: number, length: number): number =>
  length ? (bytes[at] ?? 0) + 256 * numberAt(bytes, at + 1, length - 1) : 0;

/** Small entries stand side by side, so one read serves many. */
function readingAhead({ size, read }: Seekable) {
  let [start, held]: [number, Uint8Array] = [0, new Uint8Array()];
  return async (at: number, length: number) => {
    if (at < 0 || at + length > size) throw damaged();
    if (at < start || at + length > start + held.length)
      [start, held] = [at, await read(at, Math.min(size, at + Math.max(length, WINDOW)))];
    return held.subarray(at - start, at - start + length);
  };
}

type Take = ReturnType<typeof readingAhead>;

async function directoryStart(take: Take, size: number): Promise<number> {
  const length = Math.min(size, 2 * WINDOW);
  const tail = await take(size - length, length);
  const end = tail.findLastIndex((_, at) => numberAt(tail, at, 4) === END);
  if (end < 0 || end + 22 > length) throw damaged();
  if (numberAt(tail, end + 16, 4) !== ELSEWHERE) return numberAt(tail, end + 16, 4);
  const end64 = await take(numberAt(tail, end - 12, 8), 56);
  if (numberAt(end64, 0, 4) !== END_64) throw damaged();
  return numberAt(end64, 48, 8);
}

/** The entry described at this place of the directory, if any. */
async function entryAt(take: Take, at: number) {
  if (numberAt(await take(at, 4), 0, 4) !== ENTRY) return undefined;
  const head = await take(at, 46);
  const [nameLength, extraLength] = [numberAt(head, 28, 2), numberAt(head, 30, 2)];
  const rest = await take(at + 46, nameLength + extraLength);
  let extra = nameLength;
  while (extra < rest.length && numberAt(rest, extra, 2) !== 1) extra += 4 + numberAt(rest, extra + 2, 2);
  let wide = 0;
  const [size = 0, packed = 0, start = 0] = [24, 20, 42]
    .map((place) => numberAt(head, place, 4))
    .map((figure) => (figure === ELSEWHERE ? numberAt(rest, extra + 4 + 8 * wide++, 8) : figure));
  const written = rest.subarray(0, nameLength);
  // A Mac writes UTF-8 without saying so.
  const name = strFromU8(written, strFromU8(written).includes("\ufffd"));
  return {
    // Windows tools write backslashes, and macOS decomposes accents.
    path: name.replaceAll("\\", "/").normalize(),
    method: numberAt(head, 8, 2) & 1 ? undefined : numberAt(head, 10, 2),
    size,
    packed,
    start,
    next: at + 46 + rest.length + numberAt(head, 32, 2),
  };
}

async function* inflated(take: Take, entry: NonNullable<Awaited<ReturnType<typeof entryAt>>>) {
  const { method, size, packed, start } = entry;
  if (method !== STORED && method !== DEFLATED) throw damaged();
  const local = await take(start, 30);
  const first = start + 30 + numberAt(local, 26, 2) + numberAt(local, 28, 2);
  const ready: Uint8Array[] = [];
  // A stream's buffers are large beside a small entry.
  const inflate = method === DEFLATED && packed > PIECE && new Inflate((chunk) => ready.push(chunk));
  let given = 0;
  for (let done = 0; done < packed; done += PIECE) {
    const piece = await take(first + done, Math.min(PIECE, packed - done));
    try {
      if (inflate) inflate.push(piece, done + PIECE >= packed);
      else ready.push(method === DEFLATED ? inflateSync(piece) : piece);
    } catch {
      throw damaged();
    }
    for (const chunk of ready.splice(0)) {
      given += chunk.length;
      // The limits go by the size that the directory states.
      if (given > size) throw damaged();
      yield chunk;
    }
  }
  if (given < size) throw damaged();
}

export async function gathered(chunks: Bytes): Promise<Blob> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return new Blob(parts as BlobPart[]);
}

/** Only the directory is read, and then the entries asked for. Bytes that come from no file are held whole. */
export async function openZip(bytes: Bytes): Promise<Zip> {
  const file = bytes.file ?? blobBytes(await gathered(bytes)).file;
  const [inDirectory, inBody] = [readingAhead(file), readingAhead(file)];
  const places = new Map<string, number>();
  for (let at = await directoryStart(inDirectory, file.size); ; ) {
    const entry = await entryAt(inDirectory, at);
    if (!entry) break;
    places.set(entry.path, at);
    at = entry.next;
  }
  async function find(path: string) {
    const place = places.get(path);
    return place === undefined ? undefined : entryAt(inDirectory, place);
  }
  return {
    paths: [...places.keys()],
    sizeOf: async (path) => (await find(path))?.size,
    async *unpack(path) {
      const entry = await find(path);
      if (entry) yield* inflated(inBody, entry);
    },
  };
}
