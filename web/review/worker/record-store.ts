import type { Reading } from "../../core/interpret/reading";

/** Where a record waits, as a line of JSON. The browser keeps a Blob out of the page's memory. */
export interface StoredAt {
  batch: Blob;
  line: number;
}

export const storeBatch = (lines: string[]) => new Blob([lines.join("\n")]);

/** Gets records back. Taken in order, each batch is unpacked once. */
export function createFetcher(): (place: StoredAt) => Promise<Reading> {
  let open: { batch: Blob; lines: string[] } | undefined;
  return async ({ batch, line }) => {
    if (open?.batch !== batch) open = { batch, lines: (await batch.text()).split("\n") };
    return JSON.parse(open.lines[line] as string);
  };
}
