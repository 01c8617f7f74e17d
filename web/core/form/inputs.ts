// The rows of the configuration, resolved.

import type { FieldMap } from "../catalogue/field-map";
import { fieldMapKeys } from "../catalogue/field-map";
import type { FieldRow } from "../catalogue/fields";
import type { OwnInput } from "../catalogue/own-form";
import type { FormConfig, FormRow } from "../config/form-schema";
import { rowOfKey } from "../dspace/config/labels";
import { lookUp } from "../record/text";
import { isKey, keyNamed, OTHER_FIELDS, rowNamed, type Slot, slotOf } from "./keys";
import { createList, type List } from "./lists";
import { type Term, termOf, terms } from "./terms";

export interface Input extends OwnInput {
  /** The inputs of a list of qualifiers share theirs. */
  row: FormRow;
  /** Where its values are. A term other than the type has none: its value follows the Record's. */
  slot?: Slot;
  term?: Term;
  /** Absent until a list in a file has been loaded. */
  readonly list?: List;
}

/** A row of the configuration: a box of its own with these inputs, or one of Radica's controls. */
export interface Resolved {
  row: FormRow;
  inputs: Input[];
  /** The row of Radica's form that it adjusts. */
  adjusts?: FieldRow;
  /** The field that this control then writes the key in. */
  writes?: [key: string, field: string];
}

/** A field that the map writes one of the form's rows in is that row. */
function impliedKey({ field, private: isPrivate, qualifiers }: FormRow, { fields }: FieldMap) {
  if (isPrivate || qualifiers) return undefined;
  return fieldMapKeys.find((key) => fields[key] === field && (termOf(key) || rowNamed(key) || /^embargo/.test(key)));
}

function inputOf(row: FormRow, field: string, key: string | undefined, form: FormConfig): Input {
  const term = termOf(key);
  const slot = term ? (term === terms.type ? slotOf("localTypes") : undefined) : key ? slotOf(key) : OTHER_FIELDS;
  let list: List | undefined;
  return {
    row,
    field,
    key,
    term,
    slot,
    label: row.label ?? "",
    // A list in a file takes its path's place once it has been loaded.
    get list() {
      const listed = lookUp(form.lists ?? {}, row.list);
      list ??= Array.isArray(listed) ? createList(listed, key, term) : undefined;
      return list;
    },
    get options() {
      return this.list?.options;
    },
  };
}

export function resolve(given: FormRow, form: FormConfig, map: FieldMap): Resolved {
  const name = given.key ?? impliedKey(given, map);
  const key = name && keyNamed(name);
  const field = given.field ?? (key && map.fields[key]);
  const row = name ? given : { label: given.field, ...given };
  if (row.qualifiers) {
    const listed = lookUp(form.lists ?? {}, row.qualifiers);
    const inputs = createList(Array.isArray(listed) ? listed : []).options.map(({ value, label = value, means }) =>
      Object.assign(inputOf(row, `${field}.${value}`, row.private ? undefined : means, form), { qualifier: label }),
    );
    return { row, inputs };
  }
  const hasBox = !key || (isKey(key) && (termOf(key) ? row.list : slotOf(key) && (row.field || row.list)));
  if (hasBox && field && !(key && row.hidden)) return { row, inputs: [inputOf(row, field, key, form)] };
  const writes: Resolved["writes"] = key && row.field ? [key, row.field] : undefined;
  return { row, inputs: [], adjusts: rowNamed(name) ?? rowOfKey(key ?? ""), writes };
}

export const isClosed = ({ row }: Input) => !!row.list && !row.open;
