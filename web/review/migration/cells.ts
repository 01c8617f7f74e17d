import type { DspaceValue } from "../../formats/dspace/field-map";

/** An item as its repository holds it. A `lang` of "" is not an absent one: an export gives each its own column. */
export interface Item {
  id: string;
  values: DspaceValue[];
  /** Fields in which it may have values that the input does not show. */
  hidden: string[];
}

export const headingOf = ({ field, lang }: DspaceValue) => (lang === undefined ? field : `${field}[${lang}]`);

const spelled = ({ value, authority, confidence = "600" }: DspaceValue) =>
  authority ? `${value}::${authority}::${confidence}` : value;

export const cellOf = (values: DspaceValue[], heading: string) =>
  values
    .filter((value) => headingOf(value) === heading)
    .map(spelled)
    .join("||");

/** `||` cannot be escaped, DSpace 7 and 8 cut a value at any `::`, and `[*]` is no heading on import. */
const survivesImport = ({ value, authority, lang }: DspaceValue) =>
  !/\|\||::|^\||\|$/.test(value) && !/\|\||::/.test(authority ?? "") && /^[\w-]*$/.test(lang ?? "");

export type Lock = "hidden" | "unwritable";

/**
 * A column replaces its field and language on every row, so it may be written only if every item's values in it are
 * known and would come back unharmed.
 */
export function surveyColumns(items: Item[]) {
  const hidden = new Set(items.flatMap((item) => item.hidden));
  const [filled, fragile] = [new Set<string>(), new Set<string>()];
  for (const { values } of items) {
    for (const value of values) {
      filled.add(headingOf(value));
      if (!survivesImport(value)) fragile.add(headingOf(value));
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
