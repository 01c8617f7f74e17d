// Reading what is stored, which takes the Record's checks and so loads on demand.
import { clear, delMany, getMany, keys, set, setMany } from "idb-keyval";
import * as z from "zod/mini";
import { type Profile, profileNames } from "../core/catalogue/profiles";
import { attemptSchema } from "../core/dspace/rest/attempt";
import { parseRecord } from "../core/formats/json/parse-record";
import type { MetadataRecord } from "../core/record/record";
import { fingerprint, isBlank } from "../core/record/values";
import { notify } from "../ui/notices";
import { attachments } from "./attachments";
import type { Editor } from "./editor";
import { clearParked, saveParked } from "./parked";
import { database, erasures, FILE, ITEM, type Stored, stamped, storedFile } from "./storage";
import type { Facts, Work } from "./work";

/** What is stored under an id. Without `stored` it is damaged, or from a newer release, and `raw` is all there is. */
export interface Item {
  id: string;
  raw: unknown;
  stored?: Stored;
}

const texts = z.array(z.string());

const facts = z.partial(
  z.looseObject({
    source: z.looseObject({ kind: z.string() }),
    notes: z.array(z.looseObject({ rule: z.string(), path: z.string() })),
    changedFiles: texts,
    failure: z.looseObject({ key: z.string() }),
    packed: z.number(),
    pile: z.looseObject({ at: z.string(), place: z.number() }),
    attempt: attemptSchema,
    deposit: z.looseObject({ item: z.string(), exposed: texts, unproven: texts }),
  }),
);

const envelope = z.object({
  radica: z.literal(1),
  kind: z.enum(["draft", "template"]),
  revision: z.string(),
  savedAt: z.iso.datetime(),
  name: z.optional(z.string()),
  profile: z.optional(z.enum(profileNames)),
  record: z.unknown(),
  facts: z.optional(facts),
});

export function itemFrom(id: string, raw: unknown): Item {
  try {
    const { record, facts, ...rest } = envelope.parse(raw);
    return { id, raw, stored: { ...rest, id, record: parseRecord(record), facts: facts as Facts } };
  } catch {
    return { id, raw };
  }
}

/** Each profile has its own. One that does not say is any's, but RAiD's form would hide most of a work. */
export function isOf(profile: Profile, { stored }: Item): boolean {
  if (stored?.profile) return stored.profile === profile;
  return (
    profile !== "raid" ||
    isBlank([stored?.record.titles ?? [], stored?.record.creators ?? [], stored?.record.files ?? []].flat())
  );
}

const idsUnder = async (prefix: string) =>
  (await keys(database))
    .map(String)
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length));

/** Of every profile, newest first. */
export async function listItems(): Promise<Item[]> {
  await saveParked().catch(() => {});
  const ids = await idsUnder(ITEM);
  const raws = await getMany(
    ids.map((id) => ITEM + id),
    database,
  );
  return ids
    .map((id, index) => itemFrom(id, raws[index]))
    .sort((a, b) => (b.stored?.savedAt ?? "").localeCompare(a.stored?.savedAt ?? ""));
}

export const putItem = (content: Parameters<typeof stamped>[0]) => set(ITEM + content.id, stamped(content), database);

/** Deletes the stored files that no draft uses, and gives them. A tab that may still undo holds its own. */
export async function freeFiles(): Promise<[key: string, blob: unknown][]> {
  const ids = await idsUnder(FILE);
  if (ids.length === 0) return [];
  // Searched as text, so that a damaged draft keeps its files too.
  const used = JSON.stringify((await listItems()).map(({ stored, raw }) => stored?.record.files ?? raw));
  const unused = ids.filter((id) => !used.includes(id)).map((id) => FILE + id);
  const blobs = await getMany(unused, database);
  await delMany(unused, database);
  return unused.map((key, index) => [key, blobs[index]]);
}

/** Removes items and the files that nothing else uses. Returns the function that puts them back. */
export async function removeItems(ids: string[]): Promise<() => Promise<void>> {
  const names = ids.map((id) => ITEM + id);
  const raws = await getMany(names, database);
  await delMany(names, database);
  const items = names
    .map((name, index): [string, unknown] => [name, raws[index]])
    .filter(([, raw]) => raw !== undefined);
  const files = await freeFiles();
  return () => setMany([...items, ...files], database);
}

export async function removeAll() {
  erasures.postMessage(null);
  clearParked();
  await clear(database);
}

async function loadFiles({ files }: MetadataRecord) {
  for (const { id } of files) {
    const blob = id && !attachments.has(id) && (await storedFile(id));
    if (id && blob) attachments.set(id, blob);
  }
}

/** A draft as a work, with those of its files that were kept. */
export async function workFrom({ id, revision, record, facts = {} }: Stored): Promise<Work> {
  await loadFiles(record);
  return { id, revision, record, facts, first: record, stored: { record, facts } };
}

/** Brings the work in the form up to what another tab has stored, unless it has changes of its own by then. */
export async function takeUp(editor: Editor, work: Work, raw: unknown, isUnchanged: () => boolean) {
  const { stored } = itemFrom(work.id, raw);
  await loadFiles(stored?.record ?? work.record);
  if (!stored || editor.store.get().work !== work || !isUnchanged()) return;
  const { revision, facts = {} } = stored;
  const differs = fingerprint(stored.record) !== fingerprint(work.record);
  const record = differs ? stored.record : work.record;
  Object.assign(work, { revision, facts, stored: { record, facts } });
  editor.apply(() => record);
  editor.recheck();
  if (differs) notify("drafts.takenUp");
}

/** Puts a draft that was found at the start in the form, unless something else has been begun meanwhile. */
export async function bringBack(editor: Editor, found: { id: string; raw: unknown; isParked?: boolean }) {
  const item = itemFrom(found.id, found.raw);
  if (!item.stored) return notify("drafts.lastDamaged");
  const work = await workFrom(item.stored);
  if (found.isParked) work.stored = undefined;
  const isUntouched = editor.store.get().history.past.length === 0 && editor.store.get().generation === 0;
  if (isUntouched && isOf(editor.settings.profile, item) && editor.restart(work)) notify("drafts.restored");
  else editor.keeper?.changed(work);
  await freeFiles();
}
