import type { DspaceValue } from "../../catalogue/field-map";
import { fromDspaceValues } from "../../formats/dspace/from-values";
import { toDspaceValues } from "../../formats/dspace/to-values";
import type { Reading, ReadOptions } from "../../interpret/reading";
import { type Finding, warning } from "../../rules/finding";
import { checkRecord } from "../../rules/profiles";
import type { Columns, Item } from "./cells";
import { CERTAIN, feedsHarvesters, NOT_HOLDING, staysPut, type Topic, topics, unsureValue } from "./topics";

export interface MigrationOptions extends ReadOptions {
  /** Whether OpenAIRE 3's terms leave dc.rights and dc.type. */
  removeLegacy?: boolean;
}

export interface Change {
  topic: Topic["name"] | "mended";
  removed: DspaceValue[];
  added: DspaceValue[];
}

export interface ItemPlan {
  id: string;
  changes: Change[];
  /** What is left for a person. */
  doubts: Finding[];
  /** All the item's values once the changes are made. */
  after: DspaceValue[];
}

export const isSame = (a: DspaceValue, b: DspaceValue) => a.field === b.field && a.value === b.value;

const applied = (values: DspaceValue[], { removed, added }: Change) => [
  ...values.filter((value) => !removed.includes(value)),
  ...added,
];

/** Under a map that writes nowhere, every value that reading takes is noted as moved, and so can be told. */
export const read = (values: DspaceValue[], options: ReadOptions) =>
  fromDspaceValues(values, { ...options, fieldMap: { ...options.fieldMap, fields: {} } });

/** The values that reading took for these Record paths. */
export function takenAs(values: DspaceValue[], { notes }: Reading, isWanted: (path: string) => boolean) {
  const moves = notes.filter(({ rule, path }) => rule === "value-moved" && isWanted(path));
  return values.filter(({ field, value }) => moves.some((m) => m.values?.from === field && m.values.value === value));
}

export const meanings = ({ record }: Pick<Reading, "record">) =>
  JSON.stringify(topics.map(({ meaning }) => meaning(record)));

/** The certain fixes to one item, and the doubts that hold the others back. */
export function planItem({ id, values }: Omit<Item, "hidden">, columns: Columns, options: MigrationOptions): ItemPlan {
  const { fieldMap, today } = options;
  const reading = read(values, options);
  const { record, notes } = reading;
  const findings = [...checkRecord(record, "openaire", { today }), ...notes].filter(({ rule }) => !CERTAIN.test(rule));
  const written = toDspaceValues(record, fieldMap).values;
  const taken = takenAs(values, reading, () => true);
  const plan: ItemPlan = { id, changes: [], doubts: [], after: values };

  const stays = (value: DspaceValue) =>
    staysPut(value, fieldMap) || columns.lockOn(value) || (feedsHarvesters(value) && !options.removeLegacy);

  function changeFor(topic: Topic): Change {
    const wanted = written.filter(({ source }) => source.some((path) => topic.paths.test(path)));
    // A value leaves its field only where the map has a place for what it says.
    const replaced = takenAs(values, reading, (path) => wanted.some(({ source }) => source.includes(path)));
    const isInPlace = (value: DspaceValue) => wanted.some((other) => isSame(value, other));
    // A value that is only respelled keeps its language.
    const langOf = ({ field, lang }: DspaceValue) => lang ?? replaced.find((old) => old.field === field)?.lang;
    return {
      topic: topic.name,
      removed: replaced.filter((value) => !isInPlace(value) && !stays(value)),
      added: wanted
        .filter((value) => !values.some((other) => isSame(value, other)))
        .map((value) => columns.placed({ ...value, lang: langOf(value) })),
    };
  }

  function doubtsOn(topic: Topic, change: Change): Finding[] {
    const found = findings.filter(({ rule, path }) => topic.paths.test(path) || topic.heldBy?.test(rule));
    if (found.some(({ rule }) => !NOT_HOLDING.test(rule))) return found;
    const isStray = (value: DspaceValue) =>
      !taken.includes(value) && topic.isStray(value, fieldMap.keyOf(value.field) ?? "", record);
    const value = values.find(isStray)?.value ?? unsureValue(topic, reading, taken);
    if (value) return [...found, warning("migrate-unclear", "", { topic: topic.name, value })];
    const locked = change.added.find(columns.lockOn);
    return locked ? [...found, warning(`migrate-${columns.lockOn(locked)}`, "", { column: locked.field })] : found;
  }

  for (const topic of topics) {
    const change = changeFor(topic);
    const doubts = doubtsOn(topic, change);
    plan.doubts.push(...doubts.filter((doubt) => !plan.doubts.includes(doubt)));
    if (doubts.some(({ rule }) => !NOT_HOLDING.test(rule)) || change.added.length + change.removed.length === 0)
      continue;
    // The last safeguard: the item must say afterwards just what it said before.
    const after = applied(plan.after, change);
    if (meanings(read(after, options)) === meanings(reading)) {
      plan.changes.push(change);
      plan.after = after;
    } else {
      const value = (change.removed[0] ?? change.added[0])?.value;
      plan.doubts.push(warning("migrate-unclear", "", { topic: topic.name, value }));
    }
  }
  // Reading takes one of several values that agree, so moving it may bare another.
  if (!plan.changes.some(({ removed }) => removed.length > 0)) return plan;
  const { changes, after } = planItem({ id, values: plan.after }, columns, options);
  return { ...plan, changes: [...plan.changes, ...changes], after };
}
