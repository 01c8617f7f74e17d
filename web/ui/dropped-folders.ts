import { inFolderOrder } from "../core/syntax/folders";

export interface Folder {
  name: string;
  /** From the folder that was dropped, with no slash at either end. */
  path: string;
  files: File[];
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, entries] = [folder.createReader(), [] as FileSystemEntry[]];
  // A browser lists a folder a part at a time.
  for (;;) {
    const part = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (part.length === 0) break;
    entries.push(...part);
  }
  return entries.filter(({ name }) => !name.startsWith(".")).sort((a, b) => inFolderOrder(a.name, b.name));
}

const fileOf = (entry: FileSystemEntry) =>
  new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));

/** The folder and every one inside it, each with its own files. */
export async function foldersIn(folder: FileSystemEntry): Promise<Folder[]> {
  const entries = await entriesOf(folder as FileSystemDirectoryEntry);
  const files = await Promise.all(entries.filter(({ isFile }) => isFile).map(fileOf));
  const inner = await Promise.all(entries.filter(({ isDirectory }) => isDirectory).map(foldersIn));
  return [{ name: folder.name, path: folder.fullPath.slice(1), files }, ...inner.flat()];
}

/** Files, and all that is in folders, by path. */
export async function filesByPath(given: (File | FileSystemEntry)[]): Promise<Map<string, File>> {
  const found = given.map(async (one): Promise<[string, File][]> => {
    if (one instanceof File) return [[one.webkitRelativePath || one.name, one]];
    if (one.isFile) return [[one.name, await fileOf(one)]];
    return (await foldersIn(one)).flatMap(({ path, files }) =>
      files.map((file): [string, File] => [`${path}/${file.name}`, file]),
    );
  });
  return new Map((await Promise.all(found)).flat());
}
