import type { ReadOptions } from "../../interpret/reading";
import type { MetadataRecord } from "../../record/record";
import { type Finding, note, warning } from "../../rules/finding";
import { checkRecord } from "../../rules/profiles";
import type { Change } from "../changes/change";
import { changesTo } from "../changes/changes";
import { partAt } from "../changes/entries";
import { isReleasable, released } from "../changes/release";
import { readStanding } from "../changes/terms";
import { type TopicName, topicAt, topicNames } from "../changes/topics";
import type { Columns, Item } from "./cells";
import { lockOn, objectionTo } from "./objection";

export interface MigrationOptions extends ReadOptions {
  maxEmbargoMonths?: number;
  /** Whether OpenAIRE 3's terms leave dc.rights and dc.type. */
  removeLegacy?: boolean;
  /** The topics whose certain fixes go in; all, unless it says. */
  fixes?: readonly TopicName[];
  /** Whether embargoes that have ended are opened. */
  releaseEnded?: boolean;
}

/** A record as a person was given it, and as they left it. */
export interface Corrected {
  before: MetadataRecord;
  record: MetadataRecord;
}

/** The change that answers for a path. A right and its embargo are one. */
const topicOf = (path: string) => topicAt(path)?.name.replace("embargo", "access") ?? partAt(path);

/** The errors that a record has for being corrected. A value that was wrong already may move in its list. */
export function addedErrors({ before, record }: Corrected, options: Omit<MigrationOptions, "fieldMap">): Finding[] {
  const errors = (one: MetadataRecord) =>
    checkRecord(one, "openaire", options).filter(({ severity }) => severity === "error");
  const key = ({ rule, path, values }: Finding) => [rule, path.replace(/\.\d+/g, ""), values?.value].join();
  const known = new Set(errors(before).map(key));
  return errors(record).filter((error) => !known.has(key(error)));
}

function release({ values }: Item, options: MigrationOptions): Corrected | undefined {
  const { record: before, notes } = readStanding(values, options);
  const findings = before.access.right === "embargoed" ? [...checkRecord(before, "openaire", options), ...notes] : [];
  return isReleasable(before, findings) ? { before, record: released(before) } : undefined;
}

/** The changes to one item that a CSV can carry, and what a person should hear of the rest. */
export function planItem(item: Item, given: Corrected | undefined, columns: Columns, all: MigrationOptions) {
  const dateColumns = item.dateOrders && new Map(item.dateOrders.map(([field, order]) => [field, order ?? undefined]));
  const options = { ...all, dateColumns };
  const opening = !given && options.releaseEnded ? release(item, options) : undefined;
  const corrected = given ?? opening;
  const errors = corrected ? addedErrors(corrected, options) : [];
  const errorIn = ({ topic, isCorrection, removed, added }: Change) => {
    const isOwn = ({ path }: Finding) => topicOf(path) === (topic.includes(".") ? "otherFields" : topic);
    const error = isCorrection && errors.find(isOwn);
    const column = [...added, ...removed][0]?.field;
    return error ? { ...error, values: { ...error.values, topic, heldIn: column ?? topic } } : undefined;
  };
  const { changes, after, held, unplaced, doubts } = changesTo(item.values, corrected?.record, {
    ...options,
    before: corrected?.before,
    fixes: options.fixes ?? topicNames,
    isFixed: (value) => !!lockOn(value, columns),
    objection: (change, values) => errorIn(change) ?? objectionTo(change, values, columns),
  });
  const causes = (isCorrection: boolean) =>
    held.filter((change) => change.isCorrection === isCorrection).map(({ cause }) => cause);
  const leftOut = [
    ...causes(true),
    ...unplaced.map(({ path, value }) =>
      warning("migrate-mend", path as Finding["path"], { context: "unplaced", value }),
    ),
  ];
  const isSettled = !!corrected?.before.access.doubts.length && corrected.record.access.doubts.length === 0;
  if (isSettled && ![...changes, ...held].some(({ isCorrection }) => isCorrection))
    leftOut.push(warning("migrate-mend", "", { context: "policy" }));
  const isOpened = opening && leftOut.length === 0;
  const opened = isOpened ? [note("migrate-released", "", { end: opening.before.access.embargo.end })] : [];
  // Fixes are tried again after each that bares a value, and meet the same objection.
  const once = [...new Map(causes(false).map((cause) => [JSON.stringify(cause), cause])).values()];
  return { changes, after, leftOut, remarks: [...opened, ...doubts, ...once] };
}
