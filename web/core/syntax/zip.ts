import { Deflate, Zip, ZipPassThrough } from "fflate";
import type { Bytes } from "./decode";

export type ZipEntry = [path: string, content: string | Bytes];

/** A zip stores local time, so a local date gives the same bytes in every time zone. */
const MODIFIED = new Date(2000, 0, 1, 12);
const DEFLATE = 8;
const BLOCK = 65536;

/** Deflate's output depends on how its input is cut, and the page and the command cut differently. */
async function* inBlocks(bytes: Bytes): AsyncGenerator<[block: Uint8Array, isLast: boolean]> {
  const block = new Uint8Array(BLOCK);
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

/** Streams a zip: no more of an entry is read until what came of the last block has been taken. */
export async function* zipChunks(entries: AsyncIterable<ZipEntry>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  // Zip keeps every entry to the end, and a ZipDeflate would keep its large buffers with it.
  let deflate: Deflate | undefined;
  const process = (block: Uint8Array, isLast: boolean) => deflate?.push(block, isLast);
  for await (const [path, content] of entries) {
    const isText = typeof content === "string";
    const entry = new ZipPassThrough(path);
    zip.add(Object.assign(entry, { compression: DEFLATE, mtime: MODIFIED, process }));
    // Documents and media are compressed already. Level 0 still marks where they end, which streaming readers need.
    deflate = new Deflate({ level: isText ? 6 : 0 }, (chunk, isLast) => entry.ondata(null, chunk, isLast));
    for await (const [block, isLast] of inBlocks(isText ? [new TextEncoder().encode(content)] : content)) {
      entry.push(block, isLast);
      yield* ready.splice(0);
    }
  }
  if (!deflate) return;
  zip.end();
  yield* ready;
}
