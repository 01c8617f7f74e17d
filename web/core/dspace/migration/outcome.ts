// What a person should see of a migration before importing it. Its size does not grow with the number of items.
import type { DspaceValue } from "../../catalogue/field-map";
import type { ItemName } from "../../record/handle";
import type { MessageValues } from "../../rules/finding";
import { stockFields } from "../../vocab/stock-fields";
import { type Change, inSight } from "../changes/change";
import { feedsHarvesters, topicNames } from "../changes/topics";
import type { MigrationOptions } from "./plan-item";
import { isLegacyId } from "./survey";

/** How many distinct changes of a topic are shown, and how many of the items that share one are named. */
const [DISTINCT, NAMED] = [200, 3];

interface Shared extends Pick<Change, "removed" | "added"> {
  count: number;
  items: ItemName[];
}

export interface Migration {
  items: number;
  changed: number;
  /** By topic, or `mended` for corrections: the items changed, each distinct change, and those beyond the limit. */
  topics: Map<string, { count: number; changes: Map<string, Shared>; unlisted: number }>;
  /** The items that have no MinCiencias product afterwards, under a map with a field for it. */
  unharvested: number;
  /** Whether some item has an OpenAIRE 3 term that harvesters go by. */
  hasLegacy: boolean;
  hasLegacyIds: boolean;
  addedFields: Set<string>;
}

export const emptyMigration = (): Migration => ({
  items: 0,
  changed: 0,
  topics: new Map(),
  unharvested: 0,
  hasLegacy: false,
  hasLegacyIds: false,
  addedFields: new Set(),
});

export function countItem(
  migration: Migration,
  item: ItemName,
  changes: Change[],
  after: DspaceValue[],
  { fieldMap }: MigrationOptions,
) {
  const { productType } = fieldMap.fields;
  if (productType && !after.some(({ field }) => field === productType)) migration.unharvested++;
  migration.hasLegacy ||= [...after, ...changes.flatMap(({ removed }) => removed)].some(feedsHarvesters);
  if (changes.length === 0) return;
  migration.changed++;
  migration.hasLegacyIds ||= isLegacyId(item.id);
  const nameOf = ({ topic, isCorrection }: Change) => (isCorrection ? "mended" : topic);
  for (const name of new Set(changes.map(nameOf))) {
    const own = changes.filter((change) => nameOf(change) === name).map(inSight);
    const shown = { removed: own.flatMap(({ removed }) => removed), added: own.flatMap(({ added }) => added) };
    const topic = migration.topics.get(name) ?? { count: 0, changes: new Map<string, Shared>(), unlisted: 0 };
    const key = JSON.stringify(shown);
    if (!topic.changes.has(key) && topic.changes.size < DISTINCT)
      topic.changes.set(key, { ...shown, count: 0, items: [] });
    const shared = topic.changes.get(key);
    if (!shared) topic.unlisted++;
    else if (shared.count++ < NAMED) shared.items.push(item);
    topic.count++;
    migration.topics.set(name, topic);
    for (const { field } of shown.added) migration.addedFields.add(field);
  }
}

/** Corrections first, and within a topic the commonest change. */
export const rankedChanges = ({ topics }: Migration) =>
  ["mended", ...topicNames].flatMap((name) => {
    const topic = topics.get(name);
    return topic ? { ...topic, name, changes: [...topic.changes.values()].sort((a, b) => b.count - a.count) } : [];
  });

/** What to know before importing: keys of `migrate.advice`. */
export function adviceFor(migration: Migration, removeLegacy?: boolean): [key: string, values?: MessageValues][] {
  const { changed, hasLegacy, hasLegacyIds, addedFields } = migration;
  if (changed === 0) return [["files"]];
  const fields = [...addedFields].filter((field) => !stockFields.has(field)).sort();
  const advice: ReturnType<typeof adviceFor> = [["files"], ["fresh"]];
  if (hasLegacy) advice.push([removeLegacy ? "legacyRemoved" : "legacyKept"]);
  if (fields.length > 0) advice.push(["register", { fields: fields.join(", ") }]);
  if (hasLegacyIds) advice.push(["legacyIds"]);
  return advice;
}
