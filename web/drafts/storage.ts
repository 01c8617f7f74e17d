import { createStore, type UseStore } from "idb-keyval";
import type { MetadataRecord } from "../record/record";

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

export const ITEM = "item:";
export const FILE = "file:";

/** The draft that was last in a form, for a tab that has none of its own. */
export const LAST = "last";

let store: UseStore | undefined;

/** Opened at first use, since a browser that blocks storage throws. */
export const shelf: UseStore = async (mode, use) => {
  store ??= createStore("radica", "drafts");
  return store(mode, use);
};

const TAB_KEY = "radica.draft";

/** The draft that this tab was editing: empty for a blank form, undefined in a new tab. */
export function tabDraft(): string | undefined {
  try {
    return sessionStorage.getItem(TAB_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function setTabDraft(id: string): void {
  try {
    sessionStorage.setItem(TAB_KEY, id);
  } catch {
    // The last draft of any tab stands in for it.
  }
}
