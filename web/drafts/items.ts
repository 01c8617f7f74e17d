import { clear, del, delMany, get, getMany, keys, set, setMany } from "idb-keyval";
import * as z from "zod/mini";
import { parseRecord } from "../core/formats/json/parse-record";
import type { MetadataRecord } from "../core/record/record";
import { attachments, randomId } from "../works/attachments";
import type { Editor } from "../works/editor";
import { slots } from "./autosave";
import { saveParked } from "./parked";
import { database, FILE, ITEM, type Stored, stamped } from "./storage";

/** What is stored under an id. Without `stored` it is damaged, or from a newer release, and `raw` is all there is. */
export interface Item {
  id: string;
  raw: unknown;
  stored?: Stored;
}

const envelope = z.object({
  radica: z.literal(1),
  kind: z.enum(["draft", "template"]),
  revision: z.string(),
  savedAt: z.iso.datetime(),
  name: z.optional(z.string()),
  record: z.unknown(),
});

export function itemFrom(id: string, raw: unknown): Item {
  try {
    const { record, ...rest } = envelope.parse(raw);
    return { id, raw, stored: { ...rest, id, record: parseRecord(record) } };
  } catch {
    return { id, raw };
  }
}

const idsUnder = async (prefix: string) =>
  (await keys(database))
    .map(String)
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length));

/** Newest first. */
export async function listItems(): Promise<Item[]> {
  await saveParked();
  const ids = await idsUnder(ITEM);
  const raws = await getMany(
    ids.map((id) => ITEM + id),
    database,
  );
  return ids
    .map((id, index) => itemFrom(id, raws[index]))
    .sort((a, b) => (b.stored?.savedAt ?? "").localeCompare(a.stored?.savedAt ?? ""));
}

export function addItem(kind: Stored["kind"], record: MetadataRecord, name?: string): Promise<void> {
  const stored = stamped({ kind, id: randomId(), name, record });
  return set(ITEM + stored.id, stored, database);
}

/** Removes an item and the files that nothing else uses. Returns the function that puts them back. */
export async function removeItem({ id, raw }: Item): Promise<() => Promise<void>> {
  await del(ITEM + id, database);
  // Searched as text, so that a damaged draft keeps its files too.
  const remaining = JSON.stringify((await listItems()).map((item) => item.raw));
  const unused = (await idsUnder(FILE)).filter((file) => !remaining.includes(file)).map((file) => FILE + file);
  const blobs = await getMany(unused, database);
  await delMany(unused, database);
  return () =>
    setMany([[ITEM + id, raw], ...unused.map((key, index): [string, unknown] => [key, blobs[index]])], database);
}

export const removeAll = () => clear(database);

/** Puts a draft in the form, with those of its files that were kept, unless `isWanted` says no by then. */
export async function continueDraft(
  editor: Editor,
  { id, revision, record }: Stored,
  isWanted = () => true,
): Promise<boolean> {
  for (const file of record.files) {
    const blob = file.id && (await get<Blob>(FILE + file.id, database));
    if (file.id && blob) attachments.set(file.id, blob);
  }
  if (!isWanted()) return false;
  slots.set(record, { id, revision });
  editor.load(record, { fresh: true });
  // What was typed and is wrong shows at once; what was never filled in is not scolded.
  for (const { rule, path } of editor.store.get().findings) if (!rule.endsWith("-missing")) editor.reach(path);
  return true;
}
