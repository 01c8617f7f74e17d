// DSpace's values as the inputs of a host's own form, both ways.

import * as z from "zod/mini";
import type { DspaceValue, FieldMap } from "../catalogue/field-map";
import { isFieldName } from "../record/field-names";
import { keyed } from "../record/tables";
import { lookUp } from "../record/text";

/** What a form holds under each name. A control with nothing chosen has an empty list. */
export type Entries = Record<string, string[]>;

const PARTS = ["value", "lang", "authority", "confidence", "last", "first", "year", "month", "day"] as const;

type Part = (typeof PARTS)[number];

type Row = Partial<Record<Part, string>>;

const name = z.string().check(z.minLength(1));

const inputSchema = z.strictObject({
  ...keyed(PARTS, () => z.optional(name)),
  /** A name without `#` or `[]` that is posted once for each value. */
  repeats: z.optional(z.boolean()),
  /** The host's own word for each of DSpace's values. */
  terms: z.optional(z.record(z.string(), z.string())),
});

type Input = z.infer<typeof inputSchema>;

export const inputsSchema = z.record(
  z.string().check(z.refine(isFieldName)),
  z.pipe(
    z.transform((given) => (typeof given === "string" ? { value: given } : given)),
    inputSchema.check(z.refine(({ value, last, year }) => !!(value || last || year))),
  ),
);

/** By DSpace field. */
export type Inputs = Record<string, Input>;

const namesOf = (input: Input) => PARTS.flatMap((part) => (input[part] ? [[part, input[part]] as const] : []));

const isNumbered = (input: Input) => namesOf(input).some(([, name]) => name.includes("#"));

/** The numbers of the rows that a form has for an input, in order. */
function rowsIn(entries: Entries, input: Input): number[] {
  const numbers = namesOf(input).flatMap(([, template]) => {
    const [start = "", end = ""] = template.split("#");
    return Object.keys(entries)
      .filter((name) => name.startsWith(start) && name.endsWith(end))
      .map((name) => name.slice(start.length, name.length - end.length))
      .filter((number) => /^\d+$/.test(number));
  });
  return [...new Set(numbers.map(Number))].sort((a, b) => a - b);
}

export const isNameOf = (input: Input, name: string) =>
  isNumbered(input) ? rowsIn({ [name]: [] }, input).length > 0 : namesOf(input).some(([, own]) => own === name);

function valueIn(field: string, row: Row, { terms = {} }: Input): DspaceValue[] {
  // A month that is not chosen is posted as -1.
  const date = [row.year, row.month, row.day].map((part = "") => (/^(?:-1|0+)$/.test(part) ? "" : part));
  const day = date
    .slice(0, [...date, ""].indexOf(""))
    .map((part) => part.padStart(2, "0"))
    .join("-");
  const text = row.value || [row.last, row.first].filter(Boolean).join(", ") || day;
  const value = Object.keys(terms).findLast((term) => terms[term] === text) ?? text;
  const { lang, authority, confidence } = row;
  return value ? [{ field, value, lang: lang || undefined, ...(authority && { authority, confidence }) }] : [];
}

export function readInput(field: string, input: Input, entries: Entries): DspaceValue[] {
  const names = namesOf(input);
  const held = (name: string) => lookUp(entries, name) ?? [];
  const row = (textOf: (name: string) => string | undefined): Row =>
    Object.fromEntries(names.map(([part, name]) => [part, textOf(name)?.trim()]));
  const rows = isNumbered(input)
    ? rowsIn(entries, input).map((number) => row((name) => held(name.replace("#", `${number}`))[0]))
    : held(names[0]?.[1] ?? "").map((_, at) => row((name) => held(name)[at]));
  return rows.flatMap((one) => valueIn(field, one, input));
}

/** Nothing if the input cannot say the value. */
function rowOf({ value, lang, authority, confidence }: DspaceValue, input: Input): Row | undefined {
  const text = input.terms ? lookUp(input.terms, value) : value;
  const [, year, month = "", day = ""] = /^(\d{4})(?:-0?(\d\d?)(?:-0?(\d\d?))?)?$/.exec(value) ?? [];
  const [, last = value, first = ""] = (input.first && /^(.*?),\s*(.*)$/s.exec(value)) || [];
  if (text === undefined || (input.year && !input.value && !year)) return undefined;
  return { value: text, lang, authority, confidence, last, first, year, month, day };
}

/** What each of an input's names must hold for these values, and those that it has no room or no word for. */
export function writeInput(input: Input, values: DspaceValue[], entries: Entries) {
  const names = namesOf(input);
  const hasRoom =
    isNumbered(input) ||
    input.repeats ||
    names.some(([, name]) => name.endsWith("[]") || (lookUp(entries, name)?.length ?? 0) > 1);
  const sayable = values.filter((value) => rowOf(value, input));
  const taken = hasRoom ? sayable : sayable.slice(0, 1);
  const rows = taken.map((value) => rowOf(value, input) ?? {});
  const numbers = new Set([...rowsIn(entries, input), ...rows.map((_, at) => at + 1)]);
  const written = names.flatMap(([part, name]): [string, string[]][] =>
    isNumbered(input)
      ? [...numbers].map((number) => [
          name.replace("#", `${number}`),
          rows[number - 1] ? [rows[number - 1]?.[part] ?? ""] : [],
        ])
      : [[name, rows.map((row) => row[part] ?? "")]],
  );
  return { written, dropped: values.filter((value) => !taken.includes(value)) };
}

const DSPACE_6_NAME =
  /^([a-z]+(?:_[a-z]+){1,2}?)(?:_(last|first|year|month|day|authority|confidence))?(_\d+)?(\[lang\])?$/i;

/** DSpace 6 spreads these over inputs that name no one field, and they are left alone. */
const COMPOUND = /_(?:qualifier|value|series|number|selected)(?:_\d+)?$/;

/** The map that a submission page of DSpace 6 or earlier implies by its names. */
export function dspace6Inputs(entries: Entries, map: FieldMap): Inputs {
  const inputs: Inputs = {};
  for (const name of Object.keys(entries)) {
    const [, stem = "", part, number, lang] = (!COMPOUND.test(name) && DSPACE_6_NAME.exec(name)) || [];
    const field = stem.replaceAll("_", ".");
    if (!field.startsWith("dc.") && !map.keyOf(field)) continue;
    const template = number ? name.replace(/_\d+/, "_#") : name;
    inputs[field] = { ...inputs[field], [lang ? "lang" : (part ?? "value")]: template };
  }
  return Object.fromEntries(Object.entries(inputs).filter(([, { value, last, year }]) => value || last || year));
}
