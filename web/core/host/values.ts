// A record as the DSpace values that a host keeps, in the fields that the host has.

import { createFieldMap, type DspaceValue, type FieldMap } from "../catalogue/field-map";
import type { SectionName } from "../catalogue/fields";
import { sectionOf } from "../catalogue/profiles";
import { changesTo } from "../dspace/changes/changes";
import { topicOf } from "../formats/dspace/local-fields";
import { toDspaceValues } from "../formats/dspace/to-values";
import { type Loss, omissions } from "../formats/output";
import type { ReadOptions } from "../interpret/reading";
import type { MetadataRecord } from "../record/record";
import { groupBy } from "../record/tables";
import type { Given } from "./given";

/** In `dc.description` an access note could not be told from the others when it comes back. */
const NOTE_FIELD = "dc.description.accessnote";

const STOCK_MAP = createFieldMap("dspace");

/** The map for a host that has the `offered` fields, or any. A value whose field it lacks takes another name. */
export function hostMap(map: FieldMap, { origins, otherFields }: MetadataRecord, offered?: string[]): FieldMap {
  const ownNote = map.fields["access.note"] === "dc.description" && (offered?.includes(NOTE_FIELD) ?? !map.form);
  const fields = { ...map.fields, ...(ownNote && { "access.note": NOTE_FIELD }) };
  if (!offered) {
    // A field that the record came with is one that its repository has.
    const held = new Set([NOTE_FIELD, ...otherFields.map(({ origin }) => origin?.field)]);
    return { ...map, fields, accepts: (field) => held.has(field) || map.accepts(field) };
  }
  const accepts = (field?: string | null) => !!field && offered.includes(field);
  const chosen = Object.entries(fields).map(([key, field]) => {
    const others = [origins[key]?.field, STOCK_MAP.fields[key], ...offered.filter((one) => map.keyOf(one) === key)];
    return [key, map.leavesOut(key) ? null : ([field, ...others].find(accepts) ?? field)];
  });
  return { ...map, fields: Object.fromEntries(chosen), accepts };
}

export interface HostValues {
  values: DspaceValue[];
  /** What stays of the host's own and speaks against the user's choice. */
  contradictions: string[];
}

/** With `standing` values, those with the user's changes; else the whole record. */
export function hostValues(record: MetadataRecord, standing: Given | undefined, options: ReadOptions): HostValues {
  if (!standing?.values) return { values: toDspaceValues(record, options.fieldMap).values, contradictions: [] };
  const { after, changes } = changesTo(standing.values, record, { ...options, before: standing.record });
  // A value that has no field here also leaves the record saying something else, but that is a loss.
  const stands = (text: string) => after.some(({ value }) => value.includes(text) || text.endsWith(`: ${value}`));
  return { values: after, contradictions: changes.flatMap(({ contradiction }) => contradiction ?? []).filter(stands) };
}

/** What no field of the map holds, or only one of the `dropped` values. */
export function unheld(record: MetadataRecord, map: FieldMap, dropped: DspaceValue[] = []): Loss[] {
  const isHeld = ({ field, value }: DspaceValue) => !dropped.some((one) => one.field === field && one.value === value);
  const held = toDspaceValues(record, map).values.filter(isHeld);
  return omissions(
    record,
    held.flatMap(({ source }) => source),
  );
}

const SECTIONS: [key: RegExp, section: SectionName][] = [
  [/^(?:access|license|dates\.(?:Accepted|Available))/, "rights"],
  [/^resourceType/, "essentials"],
];

/** The section of the form that shows a DSpace field. */
export function sectionOfField(field: string, map: FieldMap): SectionName {
  const key = map.keyOf(field);
  if (!key) return topicOf(field) ? "rights" : "details";
  return SECTIONS.find(([pattern]) => pattern.test(key))?.[1] ?? sectionOf(key);
}

/** Values by field, each field's in their order. */
export const byField = (values: DspaceValue[]) => groupBy(values, ({ field }) => field);

export const restValue = ({ value, lang, authority, confidence }: DspaceValue) => ({
  value,
  language: lang || null,
  authority: authority || null,
  confidence: /^-?\d+$/.test(confidence ?? "") ? Number(confidence) : authority ? 600 : -1,
});
