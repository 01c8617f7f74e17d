import { keys, set, update } from "idb-keyval";
import { attachments, randomId } from "../editor/attachments";
import type { Editor } from "../editor/editor";
import type { MetadataRecord } from "../record/record";
import { notify } from "../ui/notices";
import { createStore } from "../ui/store";
import { t } from "../ui/words";
import { FILE, ITEM, LAST, type Stored, setTabDraft, shelf } from "./storage";

export type Slot = Pick<Stored, "id" | "revision">;

export const saving = createStore<{ isFailing: boolean; currentId?: string }>({ isFailing: false });

/** The draft that each record belongs to, so that one which returns to the form goes on in the same draft. */
export const slots = new WeakMap<MetadataRecord, Slot>();

const filesUnderWay = new Set<string>();

async function saveFiles({ files }: MetadataRecord) {
  const saved = files.some((file) => file.id) ? await keys(shelf) : [];
  for (const { id = "", name } of files) {
    const blob = attachments.get(id);
    if (!blob || saved.includes(FILE + id) || filesUnderWay.has(id)) continue;
    filesUnderWay.add(id);
    // A file that does not fit stays listed, so that it is not tried at every key.
    set(FILE + id, blob, shelf).then(
      () => filesUnderWay.delete(id),
      () => notify(t("autosave.fileNotSaved", { name })),
    );
  }
}

/** Writes unless another tab has changed the draft since this one last did; returns whether it wrote. */
async function writeIfUnchanged(slot: Slot, record: MetadataRecord): Promise<boolean> {
  const next: Stored = {
    radica: 1,
    kind: "draft",
    id: slot.id,
    revision: randomId(),
    savedAt: new Date().toISOString(),
    record,
  };
  let isOurs = true;
  const choose = (stored?: Stored) => {
    isOurs = !stored || stored.revision === slot.revision;
    return stored && !isOurs ? stored : next;
  };
  await update(ITEM + slot.id, choose, shelf);
  if (isOurs) slot.revision = next.revision;
  return isOurs;
}

async function save(slot: Slot, record: MetadataRecord) {
  if (!(await writeIfUnchanged(slot, record))) {
    slot.id = randomId();
    await writeIfUnchanged(slot, record);
    notify(t("autosave.forked"));
  }
  await saveFiles(record);
}

/** A pause between saves, which are otherwise immediate: a large record takes a moment to store. */
const REST_MS = 200;

/** Saves every change of the editor's record. Returns the function that stops it. */
export function autosave({ store }: Editor): () => void {
  const unsaved = new Map<Slot, MetadataRecord>();
  let seen = store.get();
  let slot: Slot = { id: randomId(), revision: "" };
  let isBusy = false;
  let wake = () => {};

  function markCurrent() {
    const id = slot.revision || unsaved.has(slot) ? slot.id : "";
    if (id === saving.get().currentId) return;
    saving.update({ currentId: id });
    setTabDraft(id);
    set(LAST, id, shelf).catch(() => {});
  }

  async function flush() {
    if (isBusy) return;
    isBusy = true;
    for (const [target, record] of unsaved) {
      unsaved.delete(target);
      const isFailing = await save(target, record).then(
        () => false,
        () => true,
      );
      if (isFailing && !saving.get().isFailing) notify(t("autosave.failing"));
      saving.update({ isFailing });
      markCurrent();
      await new Promise<void>((resolve) => {
        wake = resolve;
        setTimeout(resolve, record.creators.length > 50 ? REST_MS : 0);
      });
    }
    isBusy = false;
  }

  const unsubscribe = store.subscribe(() => {
    const state = store.get();
    if (state.record === seen.record) return;
    const known = state.loaded && slots.get(state.loaded);
    if (state.generation !== seen.generation) slot = known ?? { id: randomId(), revision: "" };
    seen = state;
    slots.set(state.record, slot);
    if (state.edited || (!known && state.reached === "all")) unsaved.set(slot, state.record);
    markCurrent();
    setTimeout(flush);
  });

  const listening = new AbortController();
  const onLeaving = (event: Event) => {
    wake();
    // Asks before leaving only where work would be lost.
    if (saving.get().isFailing && store.get().edited) event.preventDefault();
  };
  addEventListener("beforeunload", onLeaving, listening);
  return () => {
    unsubscribe();
    listening.abort();
  };
}
