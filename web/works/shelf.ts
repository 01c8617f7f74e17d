// Every work in hand, and what is done to several at once.
import { get } from "idb-keyval";
import type { MetadataRecord } from "../core/record/record";
import { fingerprint } from "../core/record/values";
import { notify } from "../ui/notices";
import { unsaved } from "./autosave";
import type { Editor } from "./editor";
import { database, ITEM, type Stored } from "./storage";
import { type Item, isOf, listItems, removeItems, workFrom } from "./stored-items";
import type { Work } from "./work";

export interface Shelf {
  /** The newest first, and a pile in its own order. */
  works: Work[];
  /** Templates, and whatever is damaged. */
  others: Item[];
  /** The store could not be read, so these are only the works in memory. */
  isPartial: boolean;
}

/** A work stays one object from one look to the next, so that a selection and an undo keep hold of it. */
let known: Work[] = [];

export async function loadShelf(editor: Editor): Promise<Shelf> {
  await editor.keeper?.refresh();
  const { past, now, future } = editor.store.get().history;
  const inHand = [now, ...past, ...future].map(({ work }) => work);
  // A write may land while the store is being read.
  const pending = new Set(unsaved);
  const before = new Map([...inHand, ...known].map((work) => [work, work.revision]));
  const items = await listItems().catch(() => undefined);
  const dated = new Map([...pending, ...unsaved].map((work) => [work, new Date().toISOString()]));
  const pendingIds = new Set([...dated.keys()].map(({ id }) => id));
  const others: Item[] = [];
  for (const item of items?.filter((one) => isOf(editor.settings.profile, one)) ?? []) {
    const { stored } = item;
    if (stored?.kind !== "draft") others.push(item);
    else if (!pendingIds.has(stored.id)) {
      const [same] =
        [...before].find(([work, was]) => work.id === stored.id && [was, work.revision].includes(stored.revision)) ??
        [];
      dated.set(same ?? (await workFrom(stored)), stored.savedAt);
    }
  }
  const dateOf = (work: Work) => work.facts.pile?.at ?? dated.get(work) ?? "";
  const placeOf = ({ facts }: Work) => facts.pile?.place ?? 0;
  known = [...dated.keys()].sort((a, b) => dateOf(b).localeCompare(dateOf(a)) || placeOf(a) - placeOf(b));
  return { works: known, others, isPartial: !items };
}

/** Whether another tab has changed or deleted the work since this one read it. */
export async function isStale(work: Work): Promise<boolean> {
  const ours = [work.revision, work.attempted];
  const stored = await get<Stored>(ITEM + work.id, database).catch(() => null);
  if (stored === null) return false;
  return stored ? ![...ours, work.revision, work.attempted].includes(stored.revision) : !unsaved.has(work);
}

export interface Change {
  work: Work;
  before: MetadataRecord;
  after: MetadataRecord;
}

/** Changes many works as one step of the history. One that has changed again since is never written over. */
export async function changeWorks(editor: Editor, changes: Change[]): Promise<number> {
  async function move(from: "before" | "after", to: "before" | "after") {
    const { works } = await loadShelf(editor);
    let count = 0;
    // Backwards, since the last to be saved is listed first.
    for (const change of changes.toReversed()) {
      const work = works.find(({ id }) => id === change.work.id);
      if (work && fingerprint(work.record) === fingerprint(change[from])) {
        work.record = change[to];
        editor.keeper?.changed(work);
      }
      if (work?.record === change[to]) count++;
    }
    return count;
  }
  const count = await move("before", "after");
  editor.open(editor.store.get().work, {
    undo: () => move("after", "before").then((count) => notify((t) => t("queue.undone", { count }))),
    redo: () => move("before", "after").then((count) => notify((t) => t("queue.changed", { count }))),
  });
  return count;
}

/** Deletes drafts or templates, as one step of the history. */
export async function removeFromShelf(editor: Editor, ids: string[]): Promise<void> {
  async function remove() {
    const pending = [...unsaved].filter(({ id }) => ids.includes(id));
    for (const work of pending) unsaved.delete(work);
    const restore = await removeItems(ids);
    return async () => {
      await restore();
      for (const work of pending) editor.keeper?.changed(work);
    };
  }
  const { work } = editor.store.get();
  let putBack = await remove();
  // Left in the form, it would be saved again at the next key.
  editor.open(ids.includes(work.id) ? undefined : work, {
    undo: () => putBack(),
    redo: async () => (putBack = await remove()),
  });
}
