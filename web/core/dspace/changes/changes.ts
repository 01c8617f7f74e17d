// The one list of changes from an item as it stands to a record as it is now.
import type { DspaceValue } from "../../catalogue/field-map";
import { toDspaceValues } from "../../formats/dspace/to-values";
import { certainProduct } from "../../record/certain-product";
import { isWithin } from "../../record/paths";
import type { MetadataRecord } from "../../record/record";
import { visitValues } from "../../record/values";
import { type Finding, warning } from "../../rules/finding";
import { checkRecord } from "../../rules/profiles";
import { applyChanges, type Change } from "./change";
import { doubtsOn, holdsBack } from "./doubts";
import { entryChanges } from "./entries";
import { type RestateOptions, restate } from "./restate";
import { readStanding, type TermReading } from "./terms";
import { type Topic, type TopicName, topics } from "./topics";

export interface ChangeOptions extends RestateOptions {
  /** The record as the person was given it, where that knew more than the values, such as the files' policies. */
  before?: MetadataRecord;
  /** The topics that also get the fixes of which Radica is certain. Without any, only what the person changed changes. */
  fixes?: readonly TopicName[];
  /** Why a change cannot be made to these values, if it cannot. */
  objection?: (change: Change, values: DspaceValue[]) => Finding | undefined;
}

export interface Changes {
  changes: Change[];
  /** All the item's values once they are made. Those that stay are the same objects, in their order. */
  after: DspaceValue[];
  /** The changes that met an objection. */
  held: (Change & { cause: Finding })[];
  /** What the person changed that no DSpace field holds, such as a file's access. */
  unplaced: { path: string; value: string }[];
  /** Why fixes were left for a person. */
  doubts: Finding[];
}

/** A corrected right and its embargo go together. The licence comes first, as statements that leave with it may speak of access. */
const CORRECTED_TOGETHER = [["license"], ["access", "embargo"], ["type"], ["product"], ["version"], ["issued"]].map(
  (names) => topics.filter(({ name }) => names.includes(name)),
);

const agree = (covered: Topic[], a: MetadataRecord, b: MetadataRecord) =>
  covered.every(({ name, meaning }) => meaning(a) === meaning(b) && (name !== "access" || isSure(a) === isSure(b)));

const isSure = ({ access }: MetadataRecord) => access.doubts.length === 0;

function valuesByPath(record: MetadataRecord) {
  const found = new Map<string, string>();
  visitValues(record, (value, path) => value.trim() && found.set(path(), value));
  return found;
}

/** A list that grows as each change is made or held, and keeps the item's reading up to date. */
function createList(standing: DspaceValue[], options: ChangeOptions) {
  const list: Changes = { changes: [], after: standing, held: [], unplaced: [], doubts: [] };
  const state = { list, reading: readStanding(standing, options), offer };
  /** `objectTo` sees what the item would then say. */
  function offer(change: Change, objectTo?: (reading: TermReading) => Finding | undefined): boolean {
    const isEmpty = change.removed.length + change.added.length === 0;
    const after = applyChanges(list.after, [change]);
    const reading = isEmpty ? state.reading : readStanding(after, options);
    const own = objectTo?.(reading);
    if (isEmpty && !change.contradiction) return false;
    const cause = own ?? options.objection?.(change, list.after);
    if (cause) list.held.push({ ...change, cause });
    if (cause || isEmpty) return false;
    list.changes.push(change);
    [list.after, state.reading] = [after, reading];
    return true;
  }
  return state;
}

type List = ReturnType<typeof createList>;

function correct(state: List, before: MetadataRecord, record: MetadataRecord, options: ChangeOptions) {
  const { list } = state;
  // A field that the item has is one that its repository accepts.
  const fields = new Set(list.after.map(({ field }) => field));
  const map = { ...options.fieldMap, accepts: (field: string) => fields.has(field) || options.fieldMap.accepts(field) };
  // A file of the item's own is no value of its metadata, whatever its access becomes.
  const bitstreams = new Set(before.files.flatMap(({ url, origin }) => (origin ? [] : (url ?? []))));
  const [was = [], now = []] = [before, record].map((one) =>
    toDspaceValues(one, map).values.filter(
      ({ source, value }) => !(source[0]?.startsWith("files") && bitstreams.has(value)),
    ),
  );
  const terms = new Set(state.reading.terms.map(({ origin }) => list.after[origin?.position ?? -1]));
  const entries = list.after.filter((value) => !terms.has(value));
  const entryList = entryChanges(entries, was, now);
  const corrected = CORRECTED_TOGETHER.filter((some) => !agree(some, before, record));
  // The statements that repeat a licence leave only if the licence does.
  const statements =
    corrected[0]?.[0]?.name === "license" && entryList.find(({ topic }) => topic === "rightsStatements");
  for (const change of entryList.filter((one) => one !== statements)) state.offer(change);

  for (const covered of corrected) {
    const topic = covered[0]?.name ?? "";
    const change: Change = {
      topic,
      isCorrection: true,
      ...restate(covered, list.after, state.reading, record, options),
    };
    if (topic === "license" && statements) {
      change.removed = [...new Set([...change.removed, ...statements.removed])];
      change.added.push(...statements.added);
    }
    state.offer(change, ({ record: said }) => {
      const isPlaced = now.some(({ source }) => covered.some(({ paths }) => paths.test(source[0] ?? "")));
      if (agree(covered, said, record) || !(isPlaced || change.removed.length > 0)) return undefined;
      const doubt = topic === "access" && said.access.doubts.at(-1);
      change.contradiction =
        doubt ||
        covered
          .map(({ meaning }) => meaning(said))
          .join(" ")
          .trim() ||
        topic;
      return undefined;
    });
  }
  const old = valuesByPath(before);
  const known = new Set([...old].map(([path, value]) => `${path.replace(/\.\d+/g, "")} ${value}`));
  for (const [path, value] of valuesByPath(record)) {
    const isNew = path.startsWith("files")
      ? old.get(path) !== value
      : !known.has(`${path.replace(/\.\d+/g, "")} ${value}`);
    if (
      isNew &&
      !now.some(({ source }) => source.some((own) => own === path || (isWithin(path, own) && /Name$/.test(path))))
    )
      list.unplaced.push({ path, value });
  }
}

function fix(state: List, record: MetadataRecord, options: ChangeOptions) {
  const { list } = state;
  const count = list.changes.length;
  const first = state.reading;
  const findings = [...checkRecord(first.record, "openaire", { today: options.today }), ...first.notes];
  const isHeld = (name: string) => list.held.some(({ topic }) => topic === name);
  for (const topic of topics.filter(({ name }) => options.fixes?.includes(name))) {
    const { name } = topic;
    // Nothing is restated that the person, or what else is known of the item, says otherwise.
    const basis = topics.filter((other) => other === topic || other.name === RESTS_ON[name]);
    const given = name === "product" ? { ...record, productType: first.record.productType } : record;
    if (basis.some((other) => isHeld(other.name)) || !agree(basis, first.record, given)) continue;
    const doubts = doubtsOn(topic, first, findings, options.fieldMap);
    const isListed = (doubt: Finding) => list.doubts.some((other) => JSON.stringify(other) === JSON.stringify(doubt));
    list.doubts.push(...doubts.filter((doubt) => !isListed(doubt)));
    if (doubts.some(holdsBack)) continue;
    const said = state.reading.record;
    const hasPlace = name === "product" && options.fieldMap.fields.productType;
    const meant = hasPlace ? { ...said, productType: said.productType || certainProduct(said) } : said;
    const change = { topic: name, isCorrection: false, ...restate([topic], list.after, state.reading, meant, options) };
    // The last safeguard: the item must say afterwards just what it said before.
    state.offer(change, (reading) => {
      const value = (change.removed[0] ?? change.added[0])?.value;
      return agree(topics, reading.record, meant) ? undefined : warning("migrate-unclear", "", { topic: name, value });
    });
  }
  // Reading takes one of several values that agree, so moving it may bare another.
  if (list.changes.slice(count).some(({ removed }) => removed.length > 0)) fix(state, record, options);
}

const RESTS_ON: Partial<Record<TopicName, TopicName>> = { embargo: "access", product: "type" };

/**
 * What must change in an item's values for it to say what `record` says. Values that nobody changed are left exactly
 * as they stand, known to Radica or not. Without a record there are only the certain fixes.
 */
export function changesTo(
  standing: DspaceValue[],
  record: MetadataRecord | undefined,
  options: ChangeOptions,
): Changes {
  const state = createList(standing, options);
  const before = options.before ?? state.reading.record;
  if (record && record !== before) correct(state, before, record, options);
  if (options.fixes?.length) fix(state, record ?? before, options);
  return state.list;
}
