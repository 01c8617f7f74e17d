import type { ReadEvent, ReadOptions } from "../../interpret/reading";
import { Problem } from "../../rules/problem";
import type { Zip } from "../../syntax/unzip";
import type { Readers } from "../descriptor";
import { describesItem, inFolderOrder, marksItem, readItem } from "./read-item";

const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);

const fileOf = (path: string) => path.slice(folderOf(path).length);

/** The items of a SAF zip, at whatever depth their folders stand. */
async function* readSafZip({ sizes, unpack }: Zip, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const folders = new Map<string, string[]>();
  for (const path of sizes.keys()) {
    const paths = folders.get(folderOf(path));
    if (paths) paths.push(path);
    else folders.set(folderOf(path), [path]);
  }
  if (![...sizes.keys()].some((path) => marksItem(fileOf(path)))) throw new Problem("errors.zip-unknown");
  for (const folder of [...folders.keys()].sort(inFolderOrder)) {
    const files = new Map(folders.get(folder)?.map((path) => [fileOf(path), sizes.get(path) ?? 0]));
    if (![...files.keys()].some(describesItem)) continue;
    const name = fileOf(folder.slice(0, -1));
    const event = await readItem({ name, sizes: files, load: (file) => unpack(folder + file) }, options);
    yield event.kind === "record" ? { ...event, folder } : event;
  }
}

export const zip: Readers["zip"] = readSafZip;
