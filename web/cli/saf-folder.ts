import { readdir, readFile, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { describesItem, marksItem, readItem } from "../core/formats/saf/read-item";
import type { ReadEvent, ReadOptions } from "../core/interpret/reading";
import { Problem } from "../core/rules/problem";
import { inFolderOrder } from "../core/syntax/folders";

/** A batch may stand in a folder of its own, as it does once unzipped. */
const DEEPEST_ITEM = 2;

async function listFolder(path: string) {
  const sizes = new Map<string, number>();
  const folders: string[] = [];
  for (const name of (await readdir(path)).sort(inFolderOrder)) {
    // A broken link is no file.
    const entry = await stat(join(path, name)).catch(() => undefined);
    if (entry?.isFile()) sizes.set(name.normalize(), entry.size);
    else if (entry?.isDirectory() && !name.startsWith(".")) folders.push(join(path, name));
  }
  return { sizes, folders };
}

async function* readItems(path: string, options: ReadOptions, depth: number): AsyncGenerator<ReadEvent> {
  const { sizes, folders } = await listFolder(path);
  if ([...sizes.keys()].some(depth === 0 ? marksItem : describesItem)) {
    yield await readItem({ name: basename(resolve(path)), sizes, load: (file) => readFile(join(path, file)) }, options);
  } else if (depth < DEEPEST_ITEM) {
    for (const folder of folders) yield* readItems(folder, options, depth + 1);
  }
}

/** The items of a SAF batch, or the one item whose folder this is. */
export async function* readFolder(path: string, options: ReadOptions): AsyncIterable<ReadEvent> {
  let isEmpty = true;
  for await (const event of readItems(path, options, 0)) {
    isEmpty = false;
    yield event;
  }
  if (isEmpty) throw new Problem("cli.errors.folder-not-saf");
}
