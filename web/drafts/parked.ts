// A page that is closing cannot wait for IndexedDB. It parks its last changes in localStorage, which takes them at
// once, and the next page to start saves them.

import type { MetadataRecord } from "../core/record/record";
import { unlessBlocked } from "../ui/web-storage";
import { randomId } from "../works/attachments";
import { type Slot, save } from "./save";
import { markCurrent, tabDraft } from "./storage";

const PREFIX = "radica.parked.";
const OWN_KEY = PREFIX + randomId();

export const park = (unsaved: Map<Slot, MetadataRecord>) =>
  unlessBlocked(() => localStorage.setItem(OWN_KEY, JSON.stringify([...unsaved])));

/** For a page that the Back button has revived, and that will do its own saving. */
export const unpark = () => unlessBlocked(() => localStorage.removeItem(OWN_KEY));

async function saveAll(unsaved: [Slot, MetadataRecord][] = []) {
  for (const [slot, record] of unsaved) {
    const isToContinue = (tabDraft() ?? slot.id) === slot.id;
    await save(slot, record);
    if (isToContinue) markCurrent(slot.id);
  }
}

export async function saveParked(): Promise<void> {
  const keys = unlessBlocked(() => Object.keys(localStorage)) ?? [];
  for (const key of keys.filter((key) => key.startsWith(PREFIX))) {
    const unsaved = unlessBlocked<[Slot, MetadataRecord][]>(() => JSON.parse(localStorage[key]));
    await saveAll(unsaved).finally(() => localStorage.removeItem(key));
  }
}
