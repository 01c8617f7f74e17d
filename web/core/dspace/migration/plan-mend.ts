import type { DspaceValue } from "../../catalogue/field-map";
import { createFieldMap } from "../../catalogue/field-map";
import { toDspaceValues } from "../../formats/dspace/to-values";
import type { MetadataRecord } from "../../record/record";
import { warning } from "../../rules/finding";
import type { Columns, Item } from "./cells";
import { type ItemPlan, isSame, type MigrationOptions, meanings, planItem, read, takenAs } from "./plan-item";
import { feedsHarvesters, staysPut, topics } from "./topics";

/** A record as it was read, and as a person left it in the form. */
export type Mend = [before: MetadataRecord, after: MetadataRecord];

const columnOf = ({ field, lang }: DspaceValue) => `${field} ${lang === "*" ? "" : (lang ?? "")}`;

const isIdentical = (a: DspaceValue, b?: DspaceValue) =>
  !!b && columnOf(a) === columnOf(b) && a.value === b.value && a.authority === b.authority;

/** The values of `list` from where each column departs from that of `other`, so that their order is carried too. */
function departures<Value extends DspaceValue>(list: Value[], other: Value[]): Value[] {
  return [...new Set(list.map(columnOf))].flatMap((column) => {
    const within = (values: Value[]) => values.filter((value) => columnOf(value) === column);
    const [own, others] = [within(list), within(other)];
    const start = own.findIndex((value, index) => !isIdentical(value, others[index]));
    return start < 0 ? [] : own.slice(start);
  });
}

/** An import compares a column's values as a set, so it ignores a new order, or a repeat that comes or goes. */
function goesUnnoticed(changed: DspaceValue, before: DspaceValue[], after: DspaceValue[]): boolean {
  const texts = (values: DspaceValue[]) =>
    values.filter((value) => columnOf(value) === columnOf(changed)).map(({ value }) => value);
  const [was, now] = [texts(before), texts(after)];
  return was.every((text) => now.includes(text)) && now.every((text) => was.includes(text)) && `${was}` !== `${now}`;
}

/** The OpenAIRE 3 terms of the corrected record, in the places of those that it contradicts. */
function renewedTerms(old: DspaceValue[], values: DspaceValue[], after: MetadataRecord, options: MigrationOptions) {
  const terms = toDspaceValues({ ...after, origins: {} }, createFieldMap()).values;
  const reading = read(values, options);
  return old.flatMap((held) => {
    const replaces = ({ field, value, source }: (typeof terms)[number]) =>
      field !== held.field &&
      feedsHarvesters({ ...held, value }) &&
      takenAs(values, reading, (path) => source.includes(path)).includes(held);
    const value = terms.find(replaces)?.value;
    return value ? [{ ...held, value }] : [];
  });
}

/** The item's values with what the person changed, and only that; nothing if that cannot be made sure. */
function mendedValues(values: DspaceValue[], [before, after]: Mend, columns: Columns, options: MigrationOptions) {
  const written = (record: MetadataRecord) => toDspaceValues(record, options.fieldMap).values;
  const [was, now] = [written(before), written(after)];
  const removed: DspaceValue[] = [];
  const gone = departures(was, now);
  for (const old of gone) {
    const candidates = values.filter((value) => isSame(value, old) && !removed.includes(value));
    const held = candidates.findLast((value) => columnOf(value) === columnOf(old)) ?? candidates[0];
    if (held) removed.push(held);
    else if (!old.source.some((path) => topics.some(({ paths }) => paths.test(path)))) return undefined;
  }
  // A term that a doubt held back is still in its old field and spelling.
  const terms = takenAs(values, read(values, options), (path) => gone.some(({ source }) => source.includes(path)));
  removed.push(...terms.filter((value) => !staysPut(value, options.fieldMap)));
  const added = departures(now, was).map((value) => {
    const { authority, confidence } = value;
    return {
      ...(removed.find((old) => isIdentical(old, value)) ?? { ...columns.placed(value), authority, confidence }),
    };
  });
  if (!options.removeLegacy) added.push(...renewedTerms(removed.filter(feedsHarvesters), values, after, options));
  const kept = values.filter((value) => !removed.includes(value));
  const mended = [...kept, ...added.filter((value) => !kept.some((other) => isIdentical(value, other)))];
  const reading = read(mended, options);
  const isFaithful =
    meanings(reading) === meanings({ record: after }) &&
    reading.record.access.doubts.length === after.access.doubts.length;
  const isBarred = (value: DspaceValue) => columns.lockOn(value) || goesUnnoticed(value, values, mended);
  return isFaithful && ![...removed, ...added].some(isBarred) ? mended : undefined;
}

/** The migration of an item together with its mend, as one change. A mend goes whole or not at all. */
export function planMend(item: Item, mend: Mend, columns: Columns, options: MigrationOptions): ItemPlan {
  const plain = planItem(item, columns, options);
  const values = mendedValues(plain.after, mend, columns, options);
  if (!values) return { ...plain, doubts: [warning("migrate-mend", ""), ...plain.doubts] };
  // The mend may have settled a doubt that held other fixes back.
  const plan = planItem({ id: item.id, values }, columns, options);
  const removed = item.values.filter((value) => !plan.after.includes(value));
  const added = plan.after.filter((value) => !item.values.includes(value));
  return { ...plan, changes: removed.length + added.length > 0 ? [{ topic: "mended", removed, added }] : [] };
}
