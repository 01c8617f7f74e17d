import { remembering } from "../record/text";
import { stockFields } from "../vocab/stock-fields";
import { keptFields, movedFields, stockChoices } from "./dspace-fields";
import type { OwnForm } from "./own-form";

/** dim, xoai, SAF, CSV and REST are five spellings of a list of these. */
export interface DspaceValue {
  field: string;
  value: string;
  lang?: string;
  authority?: string;
  confidence?: string;
  /** The guideline's examples give it beside a name. No DSpace stores it there. */
  orcid?: string;
}

export type MapKey = keyof typeof movedFields;

export const fieldMapNames = ["redcol", "dspace"] as const;

export type FieldMapName = (typeof fieldMapNames)[number];

/** Key → field; null leaves the value out. */
export type FieldOverrides = Record<string, string | null>;

export interface FieldMap {
  name: FieldMapName;
  /** Key → the field written. */
  fields: FieldOverrides;
  /** The key that a field is read as. */
  keyOf: (field: string) => string | undefined;
  /** Whether the repository can be expected to have the field. */
  accepts: (field: string) => boolean;
  /** Whether an override leaves the key out, as against the map having no field for it. */
  leavesOut: (key: string) => boolean;
  /** The institution's own form, which the rest of the map already follows. */
  form?: OwnForm;
}

const names = Object.entries({ ...movedFields, ...keptFields }).map(([key, list]) => [key, list.split(" ")] as const);

export const fieldMapKeys = names.map(([key]) => key);

/** Keys that borrow another's field for writing, and so are not what that field is read as. */
const BORROWED: Record<string, string> = { creators: "dc.contributor.author", "access.note": "dc.description" };

/** The embargo pair is read as two ordinary dates, until the access right is known. */
const READ_AS: Record<string, string> = { embargoStart: "dates.Accepted", embargoEnd: "dates.Available" };

export function createFieldMap(name: FieldMapName = "redcol", overrides: FieldOverrides = {}): FieldMap {
  const standard = (key: string, list: readonly string[]) =>
    name === "redcol"
      ? list[0]
      : key in stockChoices
        ? stockChoices[key]
        : list.find((field) => stockFields.has(field));
  const fields = {
    ...Object.fromEntries(names.map(([key, list]) => [key, standard(key, list) ?? null])),
    ...overrides,
  };
  const keys = new Map<string, string>();
  for (const [key, list] of names)
    for (const field of list) if (BORROWED[key] !== field) keys.set(field.toLowerCase(), READ_AS[key] ?? key);
  // An override does not take over a field that holds several things: reading sorts those by their values.
  for (const [key, field] of Object.entries(overrides)) {
    if (field && !/^dc\.(?:rights|type|description)$/.test(field)) keys.set(field.toLowerCase(), READ_AS[key] ?? key);
  }
  const chosen = new Set(Object.values(overrides));
  return {
    name,
    fields,
    keyOf: remembering((field) => keys.get(field.toLowerCase())),
    accepts: (field) => name === "redcol" || stockFields.has(field) || chosen.has(field),
    leavesOut: (key) => overrides[key] === null,
  };
}
