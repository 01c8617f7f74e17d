import { describesItem, inFolderOrder, marksItem } from "../core/formats/saf/read-item";
import type { Input, SafFolder } from "./worker/jobs";

type Folder = SafFolder["items"][number];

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
async function foldersIn(folder: FileSystemEntry): Promise<Folder[]> {
  const entries = await entriesOf(folder as FileSystemDirectoryEntry);
  const files = await Promise.all(entries.filter(({ isFile }) => isFile).map(fileOf));
  const inner = await Promise.all(entries.filter(({ isDirectory }) => isDirectory).map(foldersIn));
  return [{ name: folder.name, files }, ...inner.flat()];
}

/** A SAF folder is one input; any other folder stands for the files in it. */
async function inputsIn(entry: FileSystemEntry): Promise<Input[]> {
  const folders = await foldersIn(entry);
  const files = folders.flatMap((folder) => folder.files);
  if (!files.some(({ name }) => marksItem(name))) return files;
  return [
    {
      name: entry.name,
      size: files.reduce((sum, { name, size }) => sum + (describesItem(name) ? size : 0), 0),
      lastModified: files.reduce((latest, { lastModified }) => Math.max(latest, lastModified), 0),
      items: folders.filter((folder) => folder.files.some(({ name }) => describesItem(name))),
    },
  ];
}

/** To be called within the drop event, after which a browser empties the transfer. */
export async function droppedInputs({ items }: DataTransfer): Promise<Input[]> {
  const inputs = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    const itself = file ? [file] : [];
    // An empty or unreadable folder goes on as it is, so that the review names it among the faults.
    if (!entry?.isDirectory) return itself;
    return inputsIn(entry).then(
      (found) => (found.length > 0 ? found : itself),
      () => itself,
    );
  });
  return (await Promise.all(inputs)).flat();
}
