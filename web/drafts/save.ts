import { keys, set, update } from "idb-keyval";
import type { MetadataRecord } from "../core/record/record";
import { notify } from "../ui/notices";
import { t } from "../ui/words";
import { attachments, randomId } from "../works/attachments";
import { database, FILE, ITEM, type Stored, stamped } from "./storage";

/** A tab's hold on one draft. */
export interface Slot extends Pick<Stored, "id" | "revision"> {
  /** The revision of the latest write, which may or may not have reached the store. */
  attempted?: string;
}

export const newSlot = (): Slot => ({ id: randomId(), revision: "" });

const filesUnderWay = new Set<string>();

async function saveFiles({ files }: MetadataRecord) {
  const saved = files.some((file) => file.id) ? await keys(database) : [];
  for (const { id = "", name } of files) {
    const blob = attachments.get(id);
    if (!blob || saved.includes(FILE + id) || filesUnderWay.has(id)) continue;
    filesUnderWay.add(id);
    // A file that does not fit stays listed, so that it is not tried at every key.
    set(FILE + id, blob, database).then(
      () => filesUnderWay.delete(id),
      () => notify(t("autosave.fileNotSaved", { name })),
    );
  }
}

/** Writes unless another tab has changed the draft since this one last did; returns whether it wrote. */
async function writeIfUnchanged(slot: Slot, record: MetadataRecord): Promise<boolean> {
  const next = stamped({ kind: "draft", id: slot.id, record });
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

/** Stores a record and its files in the slot's draft, or in a new one if another tab has changed that. */
export async function save(slot: Slot, record: MetadataRecord): Promise<void> {
  if (!(await writeIfUnchanged(slot, record))) {
    slot.id = randomId();
    await writeIfUnchanged(slot, record);
    notify(t("autosave.forked"));
  }
  await saveFiles(record);
}
