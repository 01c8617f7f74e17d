import type { DspaceValue } from "../../catalogue/field-map";
import { cutIn, headingOf, shuffledFields } from "../../formats/sheet/dspace-cells";

/** An item as its repository holds it. A `lang` of "" is not an absent one: an export gives each its own column. */
export interface Item {
  id: string;
  values: DspaceValue[];
  /** Fields in which it may have values that the input does not show. */
  hidden: string[];
}

export const cellOf = (values: DspaceValue[], heading: string) =>
  values
    .filter((value) => headingOf(value) === heading)
    .map(({ value }) => value)
    .join("||");

/**
 * `||` cannot be escaped, and `[*]` is no heading on import. DSpace drops all that follows `::`, authority keys too,
 * unless its configuration controls the field, which an export does not show.
 */
const survivesImport = ({ field, value, authority, lang }: DspaceValue) =>
  !authority && !cutIn({ field, value }) && !/^\||\|$/.test(value) && /^[\w-]*$/.test(lang ?? "");

export type Lock = "hidden" | "unwritable";

/**
 * A column replaces its field and language on every row, so it may be written only if every item's values in it are
 * known and would come back unharmed.
 */
export function surveyColumns(items: Item[]) {
  const hidden = new Set(items.flatMap((item) => item.hidden));
  const [filled, fragile] = [new Set<string>(), new Set<string>()];
  for (const { values } of items) {
    const shuffled = shuffledFields(values);
    for (const value of values) {
      filled.add(headingOf(value));
      if (!survivesImport(value) || shuffled.includes(value.field)) fragile.add(headingOf(value));
    }
  }
  return {
    lockOn(value: DspaceValue): Lock | undefined {
      if (hidden.has(value.field)) return "hidden";
      // An import that took `field` and `field[]` for one column would empty the other.
      const hasTwin = !value.lang && filled.has(value.lang === "" ? value.field : `${value.field}[]`);
      return hasTwin || fragile.has(headingOf(value)) || !survivesImport(value) ? "unwritable" : undefined;
    },
    /** A new value without a language joins the column that the repository already uses. */
    placed: ({ field, value, lang }: DspaceValue): DspaceValue => ({
      field,
      value,
      lang: (lang !== "*" && lang) || (filled.has(`${field}[]`) ? "" : undefined),
    }),
  };
}

export type Columns = ReturnType<typeof surveyColumns>;
