import type { ReadEvent, ReadOptions } from "../../interpret/reading";
import { nameOf } from "../../record/file-words";
import { Problem } from "../../rules/problem";
import { folderOf, inFolderOrder } from "../../syntax/folders";
import type { Zip } from "../../syntax/unzip";
import type { Readers } from "../descriptor";
import { describesItem, marksItem, readItem } from "./read-item";

/** The items of a SAF zip, at whatever depth their folders stand. */
async function* readSafZip({ paths, sizeOf, unpack }: Zip, options: ReadOptions): AsyncGenerator<ReadEvent> {
  if (!paths.some((path) => marksItem(nameOf(path)))) throw new Problem("errors.zip-unknown");
  const sorted = paths.toSorted((a, b) => {
    const [one, other] = [folderOf(a), folderOf(b)];
    // To the collator, item_01 and item_1 are one.
    return one === other ? 0 : inFolderOrder(one, other) || (one < other ? -1 : 1);
  });
  for (let at = 0; at < sorted.length; ) {
    const [folder, files] = [folderOf(sorted[at] as string), new Map<string, number>()];
    for (let path = sorted[at]; path !== undefined && folderOf(path) === folder; path = sorted[++at])
      files.set(nameOf(path), (await sizeOf(path)) ?? 0);
    if (![...files.keys()].some(describesItem)) continue;
    const name = nameOf(folder.slice(0, -1));
    const event = await readItem({ name, sizes: files, load: (file) => unpack(folder + file) }, options);
    yield event.kind === "record" ? { ...event, folder } : event;
  }
}

export const zip: Readers["zip"] = readSafZip;
