import { type UnzipFileFilter, unzipSync } from "fflate";
import { LIMITS } from "../rules/limits";
import { Problem } from "../rules/problem";

export interface Zip {
  /** Each entry's path, and its size once unpacked. */
  sizes: Map<string, number>;
  unpack: (wanted: (path: string) => boolean) => Map<string, Uint8Array>;
}

/** Windows tools write backslashes, and macOS decomposes accents. */
const tidy = (path: string) => path.replaceAll("\\", "/").normalize();

/** A zip's directory is at its end, so it is held whole; only the entries asked for are unpacked. */
export async function openZip(chunks: AsyncIterable<Uint8Array>): Promise<Zip> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > LIMITS.zipBytes) throw new Problem("errors.zip-too-large");
    parts.push(chunk);
  }
  const bytes = new Uint8Array(length);
  for (let part = parts.pop(); part; part = parts.pop()) {
    length -= part.length;
    bytes.set(part, length);
  }

  const unzip = (filter: UnzipFileFilter) => {
    try {
      return Object.entries(unzipSync(bytes, { filter }));
    } catch {
      throw new Problem("errors.zip-damaged");
    }
  };
  const sizes = new Map<string, number>();
  unzip(({ name, originalSize }) => !sizes.set(tidy(name), originalSize));

  function unpack(wanted: (path: string) => boolean) {
    const size = [...sizes].reduce((sum, [path, bytes]) => sum + (wanted(path) ? bytes : 0), 0);
    if (size > LIMITS.unpackedBytes) throw new Problem("errors.zip-too-large");
    return new Map(unzip(({ name }) => wanted(tidy(name))).map(([name, data]) => [tidy(name), data]));
  }
  return { sizes, unpack };
}
