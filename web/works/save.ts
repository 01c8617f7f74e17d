import { keys, set, update } from "idb-keyval";
import type { Profile } from "../core/catalogue/profiles";
import type { MetadataRecord } from "../core/record/record";
import { notify } from "../ui/notices";
import { createStore } from "../ui/store";
import { attachments, randomId } from "./attachments";
import { database, FILE, ITEM, type Stored, stamped } from "./storage";
import type { Contents, Work } from "./work";

export const saving = createStore<{
  isFailing: boolean;
  /** The files whose bytes are not stored yet, by id. */
  files: Record<string, "saving" | "unsaved" | undefined>;
}>({ isFailing: false, files: {} });

const markFile = (id: string, state?: "saving" | "unsaved") =>
  saving.update({ files: { ...saving.get().files, [id]: state } });

/** A file that did not fit is tried again only when asked, not at every key. */
export async function saveFiles({ files }: MetadataRecord, retries = false): Promise<void> {
  const saved = files.some((file) => file.id) ? await keys(database) : [];
  for (const { id = "" } of files) {
    const [blob, state] = [attachments.get(id), saving.get().files[id]];
    if (!blob || saved.includes(FILE + id) || state === "saving" || (state && !retries)) continue;
    if (!state) markFile(id, "saving");
    set(FILE + id, blob, database).then(
      () => markFile(id),
      () => markFile(id, "unsaved"),
    );
  }
}

/** A tab's hold on one draft. */
export type Slot = Pick<Work, "id" | "revision" | "attempted">;

/** Writes unless another tab has changed the draft since this one last did; returns whether it wrote. */
async function writeIfUnchanged(slot: Slot, { record, facts }: Contents, profile?: Profile): Promise<boolean> {
  const next = stamped({ kind: "draft", id: slot.id, profile, record, facts });
  const ours = [slot.revision, slot.attempted];
  slot.attempted = next.revision;
  let isOurs = true;
  const choose = (stored?: Stored) => {
    isOurs = !stored || ours.includes(stored.revision);
    return stored && !isOurs ? stored : next;
  };
  await update(ITEM + slot.id, choose, database);
  if (isOurs) slot.revision = next.revision;
  return isOurs;
}

/** Stores a work in its draft, or in a new one if another tab has changed that. */
export async function save(slot: Slot, contents: Contents, profile?: Profile): Promise<void> {
  if (!(await writeIfUnchanged(slot, contents, profile))) {
    slot.id = randomId();
    await writeIfUnchanged(slot, contents, profile);
    notify("autosave.forked");
  }
  // After the draft, so that no stored file is ever taken for one that nothing uses.
  await saveFiles(contents.record);
}
