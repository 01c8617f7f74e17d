import { createFieldMap, type DspaceValue, type FieldMap } from "../../catalogue/field-map";
import { HANDLE_KEEPER, isReplacedHandle } from "../../formats/dspace/handles";
import type { PlacedValue } from "../../formats/dspace/placement";
import { toDspaceValues } from "../../formats/dspace/to-values";
import { omissions } from "../../formats/output";
import { valueAt } from "../../record/paths";
import type { Entry, MetadataRecord } from "../../record/record";
import { groupBy } from "../../record/tables";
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
  /** The collection lacks its field, or takes one value there; DSpace replaces handles; or the map has no field. */
  cause: "lacking" | "single" | "handle" | "unmapped";
}

/** DSpace stamps this itself, beside any value that it is sent. */
const NEVER_SENT = "dc.date.accessioned";

const withoutOrigins = (record: MetadataRecord): MetadataRecord => ({
  ...JSON.parse(JSON.stringify(record, (key, value) => (key === "origin" ? undefined : value))),
  origins: {},
});

const pathOf = (value: PlacedValue) => value.source[0] ?? "";

/** Where a further value still says the same, if its own field takes only one. */
const OVERFLOW: Record<string, string> = {
  "dc.title": "dc.title.alternative",
  "dc.description.abstract": "dc.description",
};

/** From this release on, DSpace refuses a second value in a field that does not repeat, and binds to every type. */
const STRICT_RELEASE = 10;

const bearsOnAccess = (value: PlacedValue) => +pathOf(value).startsWith("access.");

/** Each value goes to its own field if there is room, else to the next field that a stock DSpace has for it. */
function place(own: PlacedValue[], stock: PlacedValue[], inputs: FormInput[], release: number, { form }: FieldMap) {
  const fieldsOf = (list: FormInput[]) => new Set(list.flatMap((input) => input.fields));
  const offered = fieldsOf(inputs);
  offered.delete(NEVER_SENT);
  const single = fieldsOf(inputs.filter((input) => release >= STRICT_RELEASE && !input.repeatable));
  const used = new Set<string>();
  const obstacle = (value: PlacedValue): Displaced["cause"] | undefined => {
    if (isReplacedHandle(value)) return "handle";
    if (!offered.has(value.field)) return "lacking";
    return single.has(value.field) && used.has(value.field) ? "single" : undefined;
  };
  const takes = (value: PlacedValue) => !obstacle(value) && !!used.add(value.field);

  const taken = new Set(own.toSorted((a, b) => bearsOnAccess(b) - bearsOnAccess(a)).filter(takes));
  const sent = own.filter((value) => taken.has(value));
  const carried = new Set(sent.map(pathOf));
  const spare = new Map(stock.filter(({ field }) => offered.has(field)).map((value) => [pathOf(value), value]));
  const displaced: Displaced[] = [];
  for (const value of own.filter((value) => !taken.has(value))) {
    const [path, cause = "lacking"] = [pathOf(value), obstacle(value)];
    const usual = spare.get(path) ?? value;
    const last = cause === "handle" ? HANDLE_KEEPER : offered.has(usual.field) && OVERFLOW[usual.field];
    const instead = carried.has(path)
      ? undefined
      : [usual, ...(last ? [{ ...value, field: last }] : [])].find((one) => !form?.repurposes(one.field) && takes(one));
    if (instead) sent.push(instead);
    carried.add(path);
    displaced.push({ path, cause, field: value.field, value: (instead ?? value).value, to: instead?.field });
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

/** The inputs of an item with these values. DSpace silently deletes what it holds in those bound to other types. */
export function inputsFor(values: DspaceValue[], { inputs, template, release, typeField }: Requirements) {
  const own = values.filter(({ field }) => field === typeField);
  const types = (own.length > 0 ? own : (template[typeField] ?? []))
    .slice(0, release >= STRICT_RELEASE ? undefined : 1)
    .map(({ value }) => value);
  return inputs.filter((input) => input.types.length === 0 || types.some((type) => input.types.includes(type)));
}

export function planValues(record: MetadataRecord, fieldMap: FieldMap, requirements: Requirements) {
  const { inputs: all, template, release, typeField } = requirements;
  const own = toDspaceValues(record, fieldMap, { isNewItem: true }).values;
  const stock = toDspaceValues(withoutOrigins(record), createFieldMap("dspace")).values;
  const inputs = inputsFor(place(own, stock, all, release, fieldMap).sent, requirements);
  const { sent, displaced } = place(own, stock, inputs, release, fieldMap);

  const byField = groupBy(sent, ({ field }) => field);
  const fields = [...byField].map(([field, values]): PlannedField => {
    const section = inputs.find((input) => input.fields.includes(field))?.section ?? "";
    return { section, field, values };
  });
  const unmapped = omissions(
    record,
    own.flatMap(({ source }) => source),
  ).filter(({ path }) => !path.startsWith("files."));
  const valuesOf = (input: FormInput) => input.fields.flatMap((field) => byField.get(field) ?? []);
  const isFilled = (input: FormInput) => input.fields.some((field) => byField.has(field) || template[field]?.length);
  const isAnswer = ({ field, source: [path = ""] }: PlacedValue) =>
    path.startsWith("otherFields.") &&
    !(valueAt(record, path) as Entry).origin &&
    !fieldMap.form?.inputs.some((own) => own.field === field);
  const isAnswered = (input: FormInput) => sent.some((value) => input.fields.includes(value.field) && isAnswer(value));
  return {
    fields: fields.sort((a, b) => +(b.field === typeField) - +(a.field === typeField)),
    displaced: [...displaced, ...unmapped.map(({ path, value }): Displaced => ({ path, value, cause: "unmapped" }))],
    /** What the collection's template adds, in fields that the record leaves alone. */
    added: Object.entries(template).flatMap(([field, values]) =>
      byField.has(field) ? [] : values.map(({ value }) => ({ field, value })),
    ),
    saysAccess: sent.some((value) => pathOf(value) === "access.right"),
    missing: inputs.filter((input) => input.required && !isFilled(input)),
    /** What the collection requires and the form has no box for, whether answered yet or not. */
    asked: inputs.filter((input) => input.required && (!isFilled(input) || isAnswered(input))),
    misfits: inputs.flatMap((input) =>
      valuesOf(input)
        .filter(({ value }) => input.pattern && !fits(value, input.pattern))
        .map(({ value }) => ({ input, value })),
    ),
  };
}
