export interface Folder {
  name: string;
  /** From the folder that was dropped, with no slash at either end. */
  path: string;
  files: File[];
}

const inOrder = new Intl.Collator("en", { numeric: true }).compare;

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, entries] = [folder.createReader(), [] as FileSystemEntry[]];
  // A browser lists a folder a part at a time.
  for (;;) {
    const part = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (part.length === 0) break;
    entries.push(...part);
  }
  return entries.filter(({ name }) => !name.startsWith(".")).sort((a, b) => inOrder(a.name, b.name));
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

/** Files from a file input, by path. */
export const byPath = (files: File[]) => new Map(files.map((file) => [file.webkitRelativePath || file.name, file]));

/** Every dropped file, by path. To be called within the drop event, after which a browser empties the transfer. */
export async function droppedFiles({ items }: DataTransfer): Promise<Map<string, File>> {
  const found = [...items].map(async (item): Promise<[string, File][]> => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (!entry?.isDirectory) return file ? [[file.name, file]] : [];
    return (await foldersIn(entry)).flatMap(({ path, files }) => files.map((one): [string, File] => [`${path}/${one.name}`, one]));
  });
  return new Map((await Promise.all(found)).flat());
}
