// A page that is closing cannot wait for IndexedDB. It parks its last changes in localStorage, which takes them at
// once, and the next page to start saves them.
import type { Profile } from "../core/catalogue/profiles";
import type { MetadataRecord } from "../core/record/record";
import { unlessBlocked } from "../ui/web-storage";
import { randomId } from "./attachments";
import { type Slot, save } from "./save";
import { markCurrent, SPACE, tabDraft } from "./storage";
import type { Facts, Work } from "./work";

type Parked = [slot: Slot & { facts?: Facts; profile?: Profile }, record: MetadataRecord];

const PREFIX = `${SPACE}.parked.`;
const OWN_KEY = PREFIX + randomId();

export function park(works: Work[], profile: Profile) {
  const parked = works.map(
    ({ id, revision, attempted, facts, record }): Parked => [{ id, revision, attempted, facts, profile }, record],
  );
  unlessBlocked(() => localStorage.setItem(OWN_KEY, JSON.stringify(parked)));
}

/** For a page that the Back button has revived, and that will do its own saving. */
export const unpark = () => unlessBlocked(() => localStorage.removeItem(OWN_KEY));

const parkedKeys = () => (unlessBlocked(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));

const parkedAt = (key: string) => unlessBlocked<Parked[]>(() => JSON.parse(localStorage[key])) ?? [];

/** What cannot be stored yet stays parked. */
export async function saveParked(): Promise<void> {
  for (const key of parkedKeys()) {
    for (const [slot, record] of parkedAt(key)) {
      const { facts = {}, profile = "redcol" } = slot;
      const isToContinue = (tabDraft(profile) ?? slot.id) === slot.id;
      await save(slot, { record, facts }, slot.profile);
      if (isToContinue) markCurrent(slot.id, profile);
    }
    localStorage.removeItem(key);
  }
}

/** Hands over a draft's parked changes, which are newer than what the store could take. */
export function takeParked(id: string): Parked | undefined {
  for (const key of parkedKeys()) {
    const all = parkedAt(key);
    const own = all.find(([slot]) => slot.id === id);
    if (!own) continue;
    localStorage.setItem(key, JSON.stringify(all.filter((other) => other !== own)));
    return own;
  }
  return undefined;
}

export function clearParked() {
  for (const key of parkedKeys()) localStorage.removeItem(key);
}
