import { createStore, get, set, type UseStore } from "idb-keyval";
import type { Profile } from "../core/catalogue/profiles";
import type { MetadataRecord } from "../core/record/record";
import { unlessBlocked } from "../ui/web-storage";
import { randomId } from "./attachments";
import type { Facts } from "./work";

/** A draft or a template, as stored. Every later release must open this shape. */
export interface Stored {
  /** The format version. */
  radica: 1;
  kind: "draft" | "template";
  id: string;
  /** Changes at each save, so that a tab can tell when another has saved. */
  revision: string;
  savedAt: string;
  /** Templates only. */
  name?: string;
  /** The form that it was made in; the first release did not say. */
  profile?: Profile;
  record: MetadataRecord;
  facts?: Facts;
}

/** A new revision, as of now. */
export const stamped = (content: Omit<Stored, "radica" | "revision" | "savedAt">): Stored => ({
  ...content,
  radica: 1,
  revision: randomId(),
  savedAt: new Date().toISOString(),
});

/** Begins the name of all that is stored. An author's work is kept apart, so that erasing it takes nothing of a cataloguer's. */
export const SPACE =
  new URLSearchParams(globalThis.location?.search).get("view") === "author" ? "radica.author" : "radica";

export const ITEM = "item:";
export const FILE = "file:";

let store: UseStore | undefined;

/** Opened at first use, since a browser that blocks storage throws. */
export const database: UseStore = async (mode, use) => {
  store ??= createStore(SPACE, "drafts");
  return store(mode, use);
};

export const storedFile = (id: string) => get<Blob>(FILE + id, database);

/** Tells the other tabs that everything was erased. */
export const erasures = new BroadcastChannel(`${SPACE}.erased`);

const keyFor = (name: string, profile: Profile) => (profile === "redcol" ? name : `${name}.${profile}`);

/** The draft that this tab was editing: empty for a blank form, undefined in a new tab. */
export const tabDraft = (profile: Profile) =>
  unlessBlocked(() => sessionStorage.getItem(keyFor(`${SPACE}.draft`, profile))) ?? undefined;

/** The draft that was last in a form, for a tab that has none of its own. */
export const lastDraft = (profile: Profile) => get<string>(keyFor("last", profile), database);

/** Notes which draft to bring back, in this tab and in a new one. */
export function markCurrent(id: string, profile: Profile): void {
  unlessBlocked(() => sessionStorage.setItem(keyFor(`${SPACE}.draft`, profile), id));
  set(keyFor("last", profile), id, database).catch(() => {});
}
