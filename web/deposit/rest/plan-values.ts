import { createFieldMap, type DspaceValue, type FieldMap } from "../../formats/dspace/field-map";
import type { PlacedValue } from "../../formats/dspace/placement";
import { toDspaceValues } from "../../formats/dspace/to-values";
import { omissions } from "../../formats/output";
import type { MetadataRecord } from "../../record/record";
import type { FormInput, Requirements } from "./discover";

export interface PlannedField {
  section: string;
  field: string;
  values: DspaceValue[];
}

/** A value that does not go where the field map says: it goes `to` another field, or nowhere. */
export interface Displaced {
  path: string;
  value: string;
  field?: string;
  to?: string;
}

const TYPE_FIELD = "dc.type";

/** DSpace stamps this itself, beside any value that it is sent. */
const NEVER_SENT = "dc.date.accessioned";

const withoutOrigins = (record: MetadataRecord): MetadataRecord => ({
  ...JSON.parse(JSON.stringify(record, (key, value) => (key === "origin" ? undefined : value))),
  origins: {},
});

const pathOf = (value: PlacedValue) => value.source[0] ?? "";

/** Each value goes to its own field if the form has it, else to the field that a stock DSpace uses for it. */
function place(own: PlacedValue[], stock: PlacedValue[], inputs: FormInput[]) {
  const offered = new Set(inputs.flatMap((input) => input.fields).filter((field) => field !== NEVER_SENT));
  const sent = own.filter(({ field }) => offered.has(field));
  const carried = new Set(sent.map(pathOf));
  const spare = new Map(stock.filter(({ field }) => offered.has(field)).map((value) => [pathOf(value), value]));
  const displaced: Displaced[] = [];
  for (const value of own.filter(({ field }) => !offered.has(field))) {
    const path = pathOf(value);
    const instead = carried.has(path) ? undefined : spare.get(path);
    if (instead) sent.push(instead);
    carried.add(path);
    displaced.push({ path, field: value.field, value: (instead ?? value).value, to: instead?.field });
  }
  return { sent, displaced };
}

/** DSpace's patterns are Java's, bare or as `/pattern/flags`. One that JavaScript cannot read is left to the server. */
function fits(value: string, pattern: string): boolean {
  const [, body = pattern, flags = ""] = /^\/(.+)\/([a-z]*)$/s.exec(pattern) ?? [];
  try {
    return new RegExp(`^(?:${body})$`, `${flags.replace(/[^ims]/g, "")}u`).test(value);
  } catch {
    return true;
  }
}

export function planValues(record: MetadataRecord, fieldMap: FieldMap, { inputs: all, template }: Requirements) {
  const own = toDspaceValues(record, fieldMap).values;
  const stock = toDspaceValues(withoutOrigins(record), createFieldMap("dspace")).values;
  // DSpace silently deletes the values of inputs that are bound to types other than the item's first.
  const types = place(own, stock, all).sent.filter(({ field }) => field === TYPE_FIELD);
  const type = (types[0] ?? template[TYPE_FIELD]?.[0])?.value ?? "";
  const inputs = all.filter((input) => input.types.length === 0 || input.types.includes(type));
  const { sent, displaced } = place(own, stock, inputs);

  const byField = new Map<string, PlannedField>();
  for (const value of sent) {
    const { field } = value;
    const section = inputs.find((input) => input.fields.includes(field))?.section ?? "";
    const planned = byField.get(field) ?? { section, field, values: [] };
    byField.set(field, planned);
    planned.values.push(value);
  }
  const unmapped = omissions(
    record,
    own.flatMap(({ source }) => source),
  ).filter(({ path }) => !path.startsWith("files."));
  const valuesOf = (input: FormInput) => input.fields.flatMap((field) => byField.get(field)?.values ?? []);
  const isFilled = (input: FormInput) => input.fields.some((field) => byField.has(field) || template[field]?.length);
  return {
    fields: [...byField.values()].sort((a, b) => +(b.field === TYPE_FIELD) - +(a.field === TYPE_FIELD)),
    moved: displaced.filter(({ to }) => to),
    leftOut: [...displaced.filter(({ to }) => !to), ...unmapped.map(({ path, value }): Displaced => ({ path, value }))],
    /** What the collection's template adds, in fields that the record leaves alone. */
    added: Object.entries(template).flatMap(([field, values]) =>
      byField.has(field) ? [] : values.map(({ value }) => ({ field, value })),
    ),
    saysAccess: sent.some((value) => pathOf(value) === "access.right"),
    missing: inputs.filter((input) => input.required && !isFilled(input)),
    misfits: inputs.flatMap((input) =>
      valuesOf(input)
        .filter(({ value }) => input.pattern && !fits(value, input.pattern))
        .map(({ value }) => ({ input, value })),
    ),
  };
}
