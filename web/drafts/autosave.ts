import type { MetadataRecord } from "../core/record/record";
import { notify } from "../ui/notices";
import { createStore } from "../ui/store";
import { t } from "../ui/words";
import type { Editor } from "../works/editor";
import { park, unpark } from "./parked";
import { newSlot, type Slot, save } from "./save";
import { markCurrent } from "./storage";

export const saving = createStore<{ isFailing: boolean; currentId?: string }>({ isFailing: false });

/** The draft that each record belongs to, so that one which returns to the form goes on in the same draft. */
export const slots = new WeakMap<MetadataRecord, Slot>();

/** A pause between saves, which are otherwise immediate: a large record takes a moment to store. */
const REST_MS = 200;

/** Saves every change of the editor's record. Returns the function that stops it. */
export function autosave({ store }: Editor): () => void {
  /** A record stays here until its write has ended. */
  const unsaved = new Map<Slot, MetadataRecord>();
  let seen = store.get();
  let slot = newSlot();
  let isBusy = false;

  function publishCurrent() {
    const id = slot.revision || unsaved.has(slot) ? slot.id : "";
    if (id === saving.get().currentId) return;
    saving.update({ currentId: id });
    markCurrent(id);
  }

  async function flush() {
    if (isBusy) return;
    isBusy = true;
    for (const [target, record] of unsaved) {
      const isFailing = await save(target, record).then(
        () => false,
        () => true,
      );
      const newest = unsaved.get(target);
      unsaved.delete(target);
      if (newest && newest !== record) unsaved.set(target, newest);
      if (isFailing && !saving.get().isFailing) notify(t("autosave.failing"));
      saving.update({ isFailing });
      publishCurrent();
      await new Promise((resolve) => setTimeout(resolve, record.creators.length > 50 ? REST_MS : 0));
    }
    isBusy = false;
  }

  const unsubscribe = store.subscribe(() => {
    const state = store.get();
    if (state.record === seen.record) return;
    const known = state.loaded && slots.get(state.loaded);
    if (state.generation !== seen.generation) slot = known ?? newSlot();
    seen = state;
    slots.set(state.record, slot);
    if (state.edited || (!known && state.reached === "all")) unsaved.set(slot, state.record);
    publishCurrent();
    setTimeout(flush);
  });

  const listening = new AbortController();
  addEventListener("pagehide", () => unsaved.size > 0 && park(unsaved), listening);
  addEventListener("pageshow", unpark, listening);
  // Asks before leaving only where work would be lost.
  const isAtRisk = () => saving.get().isFailing && store.get().edited;
  addEventListener("beforeunload", (event) => isAtRisk() && event.preventDefault(), listening);
  return () => {
    unsubscribe();
    listening.abort();
  };
}
