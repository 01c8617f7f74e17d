import { strToU8, Zip, ZipPassThrough } from "fflate";
import type { Bytes } from "./decode";

export type ZipEntry = [path: string, content: string | Bytes];

/** A zip stores local time, so a local date gives the same bytes in every time zone. */
const MODIFIED = new Date(2000, 0, 1, 12);
const DEFLATE = 8;
const BLOCK = 65535;

/** The page and the command cut a file differently, and must write the same bytes. */
async function* inBlocks(bytes: Bytes, block: Uint8Array): AsyncGenerator<[block: Uint8Array, isLast: boolean]> {
  let filled = 0;
  for await (let chunk of bytes) {
    while (chunk.length > 0) {
      if (filled === BLOCK) yield [block, false];
      filled %= BLOCK;
      const part = chunk.subarray(0, BLOCK - filled);
      block.set(part, filled);
      filled += part.length;
      chunk = chunk.subarray(part.length);
    }
  }
  yield [block.subarray(0, filled), true];
}

/**
 * A deflate block that is not compressed (RFC 1951, 3.2.4). Documents and media are compressed already, and
 * metadata is small. Unlike a stored entry it marks where it ends, which streaming readers need.
 */
function plainBlock(bytes: Uint8Array, isLast: boolean) {
  const { length } = bytes;
  const block = new Uint8Array(5 + length);
  block.set([+isLast, length, length >> 8, ~length, ~length >> 8]);
  block.set(bytes, 5);
  return block;
}

/** Streams a zip: no more of an entry is read until what came of the last block has been taken. */
export async function* zipChunks(entries: AsyncIterable<ZipEntry>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const buffer = new Uint8Array(BLOCK);
  function process(this: ZipPassThrough, block: Uint8Array, isLast: boolean) {
    this.ondata(null, plainBlock(block, isLast), isLast);
  }
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  let isEmpty = true;
  for await (const [path, content] of entries) {
    const entry = new ZipPassThrough(path);
    zip.add(Object.assign(entry, { compression: DEFLATE, mtime: MODIFIED, process }));
    isEmpty = false;
    for await (const [block, isLast] of inBlocks(typeof content === "string" ? [strToU8(content)] : content, buffer)) {
      entry.push(block, isLast);
      yield* ready.splice(0);
    }
  }
  if (isEmpty) return;
  zip.end();
  yield* ready;
}
