import { attachments } from "./attachments";
import type { Editor } from "./editor";
import { storedFile } from "./storage";
import type { Work } from "./work";

/** A browser gives up a file that has been saved again, or moved, since it was chosen. */
async function hasChanged(id = ""): Promise<boolean> {
  try {
    await attachments.get(id)?.slice(0, 1).arrayBuffer();
    return false;
  } catch (error) {
    // One that is only gone, as with its memory stick, is still the one that the draft has.
    const kept = (error as Error).name === "NotFoundError" && (await storedFile(id).catch(() => undefined));
    if (kept) attachments.set(id, kept);
    return !kept;
  }
}

/** Notes which of a work's files have changed on disk. */
export async function checkFiles(editor: Editor, work: Work): Promise<void> {
  const known = work.facts.changedFiles ?? [];
  const changed: string[] = [];
  for (const { id } of work.record.files) if (id && !known.includes(id) && (await hasChanged(id))) changed.push(id);
  if (changed.length > 0) editor.note({ changedFiles: [...known, ...changed] }, work);
}

/** Learns what has happened to the work outside this page: in another tab, or to its files on disk. */
export async function catchUp(editor: Editor): Promise<void> {
  await editor.keeper?.refresh();
  await checkFiles(editor, editor.store.get().work);
  // The day may have changed, or a file's bytes arrived.
  editor.recheck();
}
