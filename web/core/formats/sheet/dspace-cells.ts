import type { DspaceValue } from "../../catalogue/field-map";

export interface DspaceHeading {
  field: string;
  /** As written between the brackets, so also `*` or empty; undefined without brackets. */
  lang?: string;
}

const HEADING = /^(?:\w+:)?([a-z][\w-]*(?:\.[a-z][\w-]*){1,2})\s*(?:\[\s*([^\]]*?)\s*\])?$/i;

/** `dc.title[es]` as its field and language, in the case that it was written in. */
export function parseHeading(heading: string): DspaceHeading | undefined {
  const [, field, lang] = HEADING.exec(heading.trim()) ?? [];
  return field ? { field, lang } : undefined;
}

export const headingOf = ({ field, lang }: DspaceHeading) => (lang === undefined ? field : `${field}[${lang}]`);

/** The first title names the item, and the authors' order is theirs. */
const RANKED_FIELDS = ["dc.title", "dc.creator", "dc.contributor.author"];

/** The ranked fields whose values stand in several columns. An import sets its own order between those. */
export const shuffledFields = (values: DspaceValue[]) =>
  RANKED_FIELDS.filter((name) => new Set(values.filter(({ field }) => field === name).map(headingOf)).size > 1);

/**
 * Where an import would cut this value; none of them can be escaped. Before 10, DSpace takes a colon in a `person`
 * field for the mark of a related entity.
 */
export const cutIn = ({ field, value }: Pick<DspaceValue, "field" | "value">) =>
  (field.startsWith("person.") ? /\|\||:/ : /\|\||::/).exec(value)?.[0];

/** Only with a confidence is `::` taken for a separator, so `std::vector` stays whole. */
const WITH_AUTHORITY = /^(.+?)::(.*)::(-?\d{1,3})$/s;

/** The values in a cell: `||` separates them, and each may end in `::authority::confidence`. */
export function parseCell(cell: string): Pick<DspaceValue, "value" | "authority" | "confidence">[] {
  return cell
    .split("||")
    .map((part) => part.trim())
    .filter(Boolean)
    .map((part) => {
      const [, value, authority, confidence] = (/::-?\d{1,3}$/.test(part) && WITH_AUTHORITY.exec(part)) || [];
      return value ? { value: value.trim(), authority, confidence } : { value: part };
    });
}
