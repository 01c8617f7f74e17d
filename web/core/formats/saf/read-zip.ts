import type { ReadEvent, ReadOptions } from "../../interpret/reading";
import { LIMITS } from "../../rules/limits";
import { Problem } from "../../rules/problem";
import type { Zip } from "../../syntax/unzip";
import type { Readers } from "../descriptor";
import { describesItem, inFolderOrder, marksItem, readItem } from "./read-item";

const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);

const fileOf = (path: string) => path.slice(folderOf(path).length);

/** The items of a SAF zip, at whatever depth their folders stand. */
async function* readSafZip({ sizes, unpack }: Zip, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const folders = new Map<string, Map<string, number>>();
  for (const [path, size] of sizes) {
    const folder = folderOf(path);
    folders.set(folder, (folders.get(folder) ?? new Map()).set(fileOf(path), size));
  }
  if (![...sizes.keys()].map(fileOf).some(marksItem)) throw new Problem("errors.zip-unknown");
  const unpacked = unpack((path) => describesItem(fileOf(path)) && (sizes.get(path) ?? 0) <= LIMITS.recordBytes);
  for (const [folder, files] of [...folders].sort(([a], [b]) => inFolderOrder(a, b))) {
    if (![...files.keys()].some(describesItem)) continue;
    const name = fileOf(folder.slice(0, -1));
    const event = await readItem({ name, sizes: files, load: (file) => unpacked.get(folder + file) }, options);
    yield event.kind === "record" ? { ...event, folder } : event;
  }
}

export const zip: Readers["zip"] = readSafZip;
