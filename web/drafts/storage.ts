import { createStore, set, type UseStore } from "idb-keyval";
import type { MetadataRecord } from "../core/record/record";
import { unlessBlocked } from "../ui/web-storage";
import { randomId } from "../works/attachments";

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
  record: MetadataRecord;
}

/** A new revision, as of now. */
export const stamped = (content: Pick<Stored, "kind" | "id" | "name" | "record">): Stored => ({
  radica: 1,
  revision: randomId(),
  savedAt: new Date().toISOString(),
  ...content,
});

export const ITEM = "item:";
export const FILE = "file:";

/** The draft that was last in a form, for a tab that has none of its own. */
export const LAST = "last";

let store: UseStore | undefined;

/** Opened at first use, since a browser that blocks storage throws. */
export const database: UseStore = async (mode, use) => {
  store ??= createStore("radica", "drafts");
  return store(mode, use);
};

const TAB_KEY = "radica.draft";

/** The draft that this tab was editing: empty for a blank form, undefined in a new tab. */
export const tabDraft = () => unlessBlocked(() => sessionStorage.getItem(TAB_KEY)) ?? undefined;

/** Notes which draft to bring back, in this tab and in a new one. */
export function markCurrent(id: string): void {
  unlessBlocked(() => sessionStorage.setItem(TAB_KEY, id));
  set(LAST, id, database).catch(() => {});
}
