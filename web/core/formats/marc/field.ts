import { clean } from "../../record/text";
import { branch, type Children, leaf, type Source, type XmlNode } from "../xml/build";

/** MARC has no line breaks. */
export const sub = (code: string, text: string | undefined, source?: Source) =>
  leaf("subfield", clean(text).replace(/\s+/g, " "), source, { code });

/**
 * A data field, from its tag and indicators as cataloguers write them: `"264 #1"`. It stands only where a subfield
 * carries a value of the Record, as the others (a source code, a role) say nothing alone.
 */
export function field(heading: string, subfields: Children): XmlNode | undefined {
  const [ind1, ind2] = heading.slice(4);
  const node = branch("datafield", subfields, { tag: heading.slice(0, 3), ind1, ind2 });
  const source = (node?.content as XmlNode[] | undefined)?.find((subfield) => subfield.source)?.source;
  return node && source ? { ...node, source } : undefined;
}

/** ISO 2709, which catalogues exchange, ends a field at 9,999 bytes; a character takes at most four. */
const PIECE = /\S.{0,2399}(?!\S)|\S{1,2400}/gsu;

/** A note, over as many fields as its length needs. */
export const notes = (heading: string, text: string, source: Source, code = "a") =>
  (clean(text).match(PIECE) ?? []).map((piece) => field(heading, [sub(code, piece, source)]));

/** Closes a subfield with ISBD's punctuation. */
export const closed = (text: string | undefined, mark: string) =>
  clean(text) && (clean(text).endsWith(mark) ? text : clean(text) + mark);
