import type { DspaceValue } from "../catalogue/field-map";
import { dimValues, xml } from "../formats/dspace/read-dim";
import { itemsIn, valuesOf } from "../formats/dspace/rest-items";
import { readRecords } from "../formats/read";
import type { ReadOptions, RecordEvent } from "../interpret/reading";
import type { Element, MetadataRecord } from "../record/record";
import type { Finding } from "../rules/finding";
import { LIMITS, recordTooLarge } from "../rules/limits";
import { Problem } from "../rules/problem";
import { parseXml } from "../syntax/xml-parse";

/** What a host gave the form, kept as it came so that it can go back with only the user's changes. */
export interface Given {
  /** As it was read. */
  record: MetadataRecord;
  notes: Finding[];
  text?: string;
  /** A format's name, or `inputs`. */
  from?: string;
  /** Where it came as DSpace's values. */
  values?: DspaceValue[];
}

export function bytesOf(text: string): Uint8Array {
  const bytes = text.length <= LIMITS.recordBytes && new TextEncoder().encode(text);
  if (!bytes || bytes.length > LIMITS.recordBytes) throw recordTooLarge();
  return bytes;
}

export async function readOnlyRecord(text: string, options: ReadOptions): Promise<RecordEvent> {
  let reading: RecordEvent | undefined;
  for await (const event of readRecords([bytesOf(text)], options)) {
    if (event.kind === "failed") throw new Problem(event.problem.key, event.problem.values);
    if (event.kind !== "record") continue;
    if (reading) throw new Problem("embed.severalRecords");
    reading = event;
  }
  if (!reading) throw new Problem("errors.no-records");
  return reading;
}

const dimIn = (element: Element): DspaceValue[] =>
  xml.holds(element) ? dimValues(element) : element.children.flatMap(dimIn);

const VALUES: Record<string, (text: string) => DspaceValue[]> = {
  dim: (text) => dimIn(parseXml(text.slice(text.indexOf("<")))),
  rest: (text) => itemsIn(JSON.parse(text.trim())).flatMap(valuesOf),
};

export async function readGiven(text: string, options: ReadOptions): Promise<Given> {
  const { record, notes, format } = await readOnlyRecord(text, options);
  return { record, notes, text, from: format, values: VALUES[format]?.(text) };
}
