import { describesItem, marksItem } from "../core/formats/saf/read-item";
import { foldersIn } from "../ui/dropped-folders";
import type { Input } from "./worker/jobs";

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
