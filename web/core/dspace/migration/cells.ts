import type { DspaceValue } from "../../catalogue/field-map";
import { cutIn, headingOf, shuffledFields } from "../../formats/sheet/dspace-cells";
import type { DateOrder } from "../../record/date-spellings";
import { groupBy } from "../../record/tables";

/** An item as its repository holds it. A `lang` of "" is not an absent one: an export gives each its own column. */
export interface Item {
  id: string;
  values: DspaceValue[];
  /** Fields in which it may have values that the input does not show. */
  hidden: string[];
  /** What its export's columns show of day and month. */
  dateOrders?: [field: string, order: DateOrder | null][];
}

/**
 * `||` cannot be escaped, and `[*]` is no heading on import. DSpace drops all that follows `::`, authority keys too,
 * unless its configuration controls the field, which an export does not show.
 */
export const survivesImport = ({ field, value, authority, lang }: DspaceValue) =>
  !authority && !cutIn({ field, value }) && !/^\||\|$/.test(value) && /^[\w-]*$/.test(lang ?? "");

/** The columns that an import would damage in this item, even to write back what they hold. */
export function fragileColumns(values: DspaceValue[]): string[] {
  const shuffled = shuffledFields(values);
  return values.filter((value) => !survivesImport(value) || shuffled.includes(value.field)).map(headingOf);
}

/** `field` and `field[]` are written together: either alone would double the values that the other holds. */
export const columnsFor = (value: DspaceValue) => (value.lang ? [headingOf(value)] : [value.field, `${value.field}[]`]);

export const cellsOf = (values: DspaceValue[]): Map<string, string[]> =>
  new Map([...groupBy(values, headingOf)].map(([heading, own]) => [heading, own.map(({ value }) => value)]));

/** A column replaces its field and language on every row, so what may be written depends on all the items. */
export interface Columns {
  hidden: Set<string>;
  fragile: Set<string>;
  filled: Set<string>;
}
