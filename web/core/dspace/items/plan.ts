import { createFieldMap, type FieldMap } from "../../catalogue/field-map";
import type { ReadOptions } from "../../interpret/reading";
import { typeByLabel } from "../../interpret/types";
import { isMoreOpen } from "../../record/files";
import type { MetadataRecord } from "../../record/record";
import { changedFields, inSight } from "../changes/change";
import { changesTo } from "../changes/changes";
import type { TopicName } from "../changes/topics";
import type { FormInput, Requirements } from "../rest/discover";
import type { BlobOf } from "../rest/plan-files";
import { inputsFor } from "../rest/plan-values";
import { heldAs } from "./item-record";
import { type Basis, planFiles } from "./plan-files";
import { refusal, type Standing } from "./standing";

export interface PlanOptions extends ReadOptions {
  blobOf: BlobOf;
  /** What the collection's form takes, for an item that is not yet archived. */
  requirements?: Requirements;
  /** The topics that also get Radica's certain fixes. */
  fixes?: readonly TopicName[];
  removeLegacy?: boolean;
}

export type FieldChange = ReturnType<typeof changedFields>[number];

/** A deposit puts a value where a stock DSpace has it if the form lacks its field, and so does an amendment. */
function fitted(map: FieldMap, { inputs }: Requirements): FieldMap {
  const offers = (field?: string | null) => inputs.some(({ fields }) => fields.includes(field ?? ""));
  const stock = createFieldMap("dspace").fields;
  const moved = Object.keys(map.fields).filter(
    (key) => map.fields[key] && !offers(map.fields[key]) && offers(stock[key]),
  );
  return { ...map, fields: { ...map.fields, ...Object.fromEntries(moved.map((key) => [key, stock[key] ?? null])) } };
}

/** A file that DSpace holds is no value of its item's. */
export const withoutHeld = (record: MetadataRecord, standing: Standing) => ({
  ...record,
  files: record.files.filter((row) => !row.id && !heldAs(standing, row)),
});

function planValues({ standing, before }: Basis, record: MetadataRecord, options: PlanOptions) {
  const { requirements } = options;
  const fieldMap = requirements ? fitted(options.fieldMap, requirements) : options.fieldMap;
  const [was, now] = [withoutHeld(before, standing), withoutHeld(record, standing)];
  const { changes, after, unplaced } = changesTo(standing.values, now, { ...options, fieldMap, before: was });
  const lacks = (inputs: FormInput[] | undefined, name: string) =>
    !!inputs?.every(({ fields }) => !fields.includes(name));
  const bound = requirements && inputsFor(after, { ...requirements, template: {} });
  const isBarred = (field: string) => lacks(requirements?.inputs, field);
  // What DSpace would delete for the item's type is shown too.
  const isUnbound = (field: string) => !isBarred(field) && lacks(bound, field);
  const isRetyped = changes.some(({ removed, added }) =>
    [...removed, ...added].some(({ field }) => field === requirements?.typeField),
  );
  const stored = after.filter((value) => !(isUnbound(value.field) && (isRetyped || !standing.values.includes(value))));
  const fields = changedFields(standing.values, stored).filter(({ field }) => !isBarred(field));
  const lacking = changedFields(standing.values, after)
    .filter(({ field }) => isBarred(field) || isUnbound(field))
    .flatMap(({ field, before, after }) => {
      const { removed, added } = inSight({ removed: before, added: after });
      return (added.length > 0 ? added : removed).map(({ value }) => ({ field, value }));
    });
  const contradictions = changes.flatMap(({ contradiction }) => contradiction ?? []);
  return {
    fields,
    leftOut: [...lacking, ...unplaced] as { path?: string; field?: string; value: string }[],
    contradictions,
  };
}

/** DSpace takes these from the file itself. */
const fileDetails = ({ standing, before }: Basis, { files }: MetadataRecord) =>
  files.flatMap((row, index) => {
    const was = heldAs(standing, row) && !row.id && before.files.find(({ url }) => url === row.url);
    return (["objectType", "mediaType"] as const).flatMap((key) =>
      was && row[key] && row[key] !== was[key] ? { path: `files.${index}.${key}`, value: row[key] } : [],
    );
  });

/** All that saving this record over its item would do, worked out before anything is sent. */
export function planAmendment(basis: Basis, record: MetadataRecord, options: PlanOptions) {
  const { fields, leftOut, contradictions } = planValues(basis, record, options);
  const oldType = basis.before.resourceType;
  const { changes: files, removed, stops } = planFiles(basis, record, options);
  for (const { field } of fields) if (basis.standing.locked.includes(field)) stops.push(refusal("locked", { field }));
  return {
    standing: basis.standing,
    options,
    fields,
    files,
    removed,
    leftOut: [...leftOut, ...fileDetails(basis, record)] as typeof leftOut,
    contradictions,
    /** Readers see these, and they still name the type that was corrected. */
    oldLabels: record.localTypes
      .map(({ value }) => value)
      .filter((label) => typeByLabel(label) === oldType && oldType !== record.resourceType),
    stops,
    isEmpty: fields.length + files.length + removed.length === 0,
    opensRecord: isMoreOpen(record.access, basis.before.access),
  };
}

export type Amendment = ReturnType<typeof planAmendment>;
