import { resolveItem } from "../../core/dspace/items/find";
import { itemRecord } from "../../core/dspace/items/item-record";
import { readStanding, type Standing } from "../../core/dspace/items/standing";
import { claim } from "../../core/dspace/items/tasks";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { fingerprint } from "../../core/record/values";
import { notify } from "../../ui/notices";
import type { Editor } from "../../works/editor";
import { loadShelf } from "../../works/shelf";
import { type Contents, newWork } from "../../works/work";
import { session, whileSignedIn } from "../session";

/** A work's record and facts, for an item that stands like this. */
export function contentsOf(editor: Editor, standing: Standing, mayEdit?: boolean): Contents {
  const site = session.get().repository?.site;
  const { record, notes } = itemRecord(standing, editor.options(), site);
  return { record, facts: { source: { kind: "file" }, notes, item: { standing, before: record, site, mayEdit } } };
}

/** Puts the item in the form. With `toReview`, its task becomes this person's, so that no colleague repeats the work. */
export async function openItem(editor: Editor, client: DspaceClient, reference: string, toReview = false) {
  async function read() {
    const uuid = await resolveItem(client, reference);
    const task = toReview ? await claim(client, uuid) : undefined;
    return contentsOf(editor, await readStanding(client, uuid, editor.options().today), task?.mayEdit);
  }
  const { record, facts } = await whileSignedIn(read());
  // Corrections that were left half done come back, unless the item has changed under them.
  const draft = (editor.keeper ? (await loadShelf(editor)).works : []).find(
    ({ facts: { item, deposit } }) =>
      !deposit &&
      item &&
      item.standing.uuid === facts.item?.standing.uuid &&
      fingerprint(item.before) === fingerprint(record),
  );
  if (draft) editor.note(facts, draft);
  if (!editor.open(draft ?? newWork(record, facts))) return;
  scrollTo(0, 0);
  if (draft && fingerprint(draft.record) !== fingerprint(record)) notify("drafts.restored");
}
