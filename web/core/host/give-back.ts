// The text that a host gets: its own, with only the user's changes, where it gave one in that format.
import { createFieldMap, type DspaceValue } from "../catalogue/field-map";
import { write as writeDim } from "../formats/dspace/dim";
import { entryFrom } from "../formats/dspace/entries";
import { type Loss, type Output, omissions, outputText } from "../formats/output";
import { type FormatName, formats, loadWriter } from "../formats/registry";
import type { ReadOptions } from "../interpret/reading";
import { emptyRecord, type MetadataRecord } from "../record/record";
import type { Finding } from "../rules/finding";
import { type Merged, mergeXml } from "../syntax/xml-merge";
import { type Given, readOnlyRecord } from "./given";
import { isWrittenIn, mayHold } from "./signs";
import { byField, hostMap, hostValues, restValue, unheld } from "./values";

export interface GivenBack {
  text: string;
  losses: Loss[];
  contradictions?: string[];
  /** Why the format cannot hold the record. */
  refusal?: Finding[];
}

const ANY_FIELD = createFieldMap();

function dimOf(values: DspaceValue[], today: string) {
  const otherFields = values.map((value, at) => ({ ...entryFrom(value, at), field: value.field }));
  return outputText(writeDim({ ...emptyRecord(), otherFields }, { fieldMap: ANY_FIELD, today }));
}

function restOf(values: DspaceValue[]) {
  const fields = [...byField(values)].map(([field, own]) => [
    field,
    own.map((value, place) => ({ ...restValue(value), place })),
  ]);
  return `${JSON.stringify({ metadata: Object.fromEntries(fields) }, null, 2)}\n`;
}

const lossKey = ({ path, value }: Loss) => `${path.replace(/\.\d+/g, "")} ${value}`;

/** A value that Radica would not have written of the host's record either is still there as it came. */
export function newLosses(now: Loss[], before: Loss[]): Loss[] {
  const old = new Set(before.map(lossKey));
  return now.filter((loss) => !old.has(lossKey(loss)));
}

function asValues(format: "dim" | "rest", record: MetadataRecord, given: Given, options: ReadOptions): GivenBack {
  // A REST server refuses a field that is not in its registry.
  const fieldMap = format === "dim" ? hostMap(options.fieldMap, record) : options.fieldMap;
  const { values, contradictions } = hostValues(record, given, { ...options, fieldMap });
  const held = new Set(values.map(({ value }) => value));
  const losses = newLosses(unheld(record, fieldMap), given.values ? unheld(given.record, fieldMap) : []).filter(
    ({ value }) => !given.values || !held.has(value),
  );
  if (format === "rest") return { text: restOf(values), losses, contradictions };
  const mine = dimOf(values, options.today);
  const merged = given.from === "dim" && mergeXml(given.text ?? "", dimOf(given.values ?? [], options.today), mine);
  return { text: merged ? merged.text : mine, losses, contradictions };
}

/** Beyond these, trying each group of elements would hold up the typing. */
const MOST_TRIES = 80;

/**
 * A host's document may say a thing in a place that Radica does not write, such as a second access right. So it is
 * read back, and as much of it is rewritten as it takes to mean what the record means.
 */
async function faithfulMerge(
  merge: (rewritten: string[]) => Merged | undefined,
  isFaithful: (text: string) => Promise<boolean>,
) {
  let best = merge([]);
  if (!best || (await isFaithful(best.text))) return best;
  let rewritten = best.kept;
  best = merge(rewritten);
  if (!best || !(await isFaithful(best.text))) return best && { ...best, text: "" };
  for (const group of rewritten.slice(0, MOST_TRIES)) {
    const fewer = rewritten.filter((one) => one !== group);
    const tried = merge(fewer);
    if (tried && (await isFaithful(tried.text))) [best, rewritten] = [tried, fewer];
  }
  return best;
}

/** These write an access note as one more description. */
const WITHOUT_NOTE = ["openaire", "datacite", "oai_dc"];

export async function giveBack(
  format: FormatName | "rest",
  record: MetadataRecord,
  given: Given,
  options: ReadOptions,
): Promise<GivenBack> {
  if (format === "dim" || format === "rest") return asValues(format, record, given, options);
  const writer = await loadWriter(format);
  // A host keeps the XML itself, so it gets all of it, and not only what a DSpace would publish.
  const map = format === "openaire" ? ANY_FIELD : options.fieldMap;
  const write = (one: MetadataRecord) => writer(one, { ...options, fieldMap: hostMap(map, one) });
  const leftOut = (one: MetadataRecord, output: Output) => omissions(one, output.carried());
  const output = write(record);
  if (output.refusal) return { text: "", losses: [], refusal: output.refusal };
  const { value } = record.access.note;
  const note: Loss[] = value && WITHOUT_NOTE.includes(format) ? [{ kind: "mapped", path: "access.note", value }] : [];
  const plain = { text: outputText(output), losses: [...leftOut(record, output), ...note] };
  const theirs = given.text ?? "";
  if (!mayHold(theirs, format)) return plain;

  const before = write(given.record);
  const base = outputText(before);
  const isUntouched = base === plain.text && given.record.access.doubts.length === record.access.doubts.length;
  if (formats[format].syntax === "json") {
    if (given.from !== format || !isWrittenIn(theirs, format)) return plain;
    if (isUntouched) return { ...plain, text: theirs };
    // Of a whole RAiD, Radica knows only the access block.
    const whole = format === "raid" && JSON.parse(theirs.trim());
    return whole?.access ? { ...plain, text: JSON.stringify({ ...whole, ...JSON.parse(plain.text) }, null, 2) } : plain;
  }

  async function meaningOf(text: string) {
    const { record: read } = await readOnlyRecord(text, options);
    return [...write(read).lines.map((line) => line.text.trim()), ...read.access.doubts].sort().join();
  }
  const meant = isUntouched ? "" : await meaningOf(plain.text).catch(() => "");
  const merged = await faithfulMerge(
    (rewritten) => mergeXml(theirs, base, plain.text, rewritten),
    async (text) => isUntouched || (await meaningOf(text).catch(() => undefined)) === meant,
  );
  if (!merged) return plain;
  const lost = [...new Set(merged.lost)].map((value): Loss => ({ kind: "omitted", path: "", value }));
  if (!merged.text) return { ...plain, losses: [...plain.losses, ...lost] };
  return { text: merged.text, losses: [...newLosses(plain.losses, leftOut(given.record, before)), ...lost] };
}
