import { keptFields, movedFields } from "../../catalogue/dspace-fields";
import { simplify, squash } from "../../record/text";
import { type DspaceHeading, parseHeading } from "./dspace-cells";
import { headingNames } from "./headings";

/** `field` is a DSpace field, or `id`, `collection` or `filename`. */
export interface Column extends DspaceHeading {
  /** Headed in a cataloguer's words, not in DSpace's. */
  plain?: boolean;
  /** What follows `filename__`, which SAFBuilder copies into `contents`. */
  fileOptions?: string[];
}

/** Without articles, and without hints such as `(s)` or `(dd/mm/aaaa)`. */
const essence = (heading: string) =>
  squash(simplify(heading).replace(/\([^)]*\)|(?<![a-z])(?:de|del|la|do|da|of|the)(?![a-z])/g, ""));

const byName = new Map(
  Object.entries(headingNames).flatMap(([field, names]) => names.split(", ").map((name) => [essence(name), field])),
);

const knownFields = Object.values({ ...movedFields, ...keptFields }).flatMap((names) => names.split(" "));
const bySpelling = new Map(knownFields.toReversed().map((field) => [field.toLowerCase(), field]));
const SCHEMAS = new Set([...knownFields.map((field) => field.split(".")[0]), "local", "dspace"]);

/** A spreadsheet user's capitals are undone; a repository's own, as in `dc.date.embargoEnd`, are kept. */
function respelled(field: string): string {
  if (!/(?:^|\.)[A-Z]/.test(field) || !SCHEMAS.has(field.toLowerCase().split(".")[0])) return field;
  return bySpelling.get(field.toLowerCase()) ?? (/^[A-Z]/.test(field) ? field.toLowerCase() : field);
}

/** What a heading means, if anything. */
export function columnOf(heading: string): Column | undefined {
  if (heading.length > 200) return undefined;
  const [name = "", ...fileOptions] = heading.split("__");
  const [, words = name, lang] = /^(.*?)\s*[[(]([a-z]{2}(?:[_-][a-z]{2})?)[\])]\s*$/i.exec(name) ?? [];
  const field = byName.get(essence(words));
  // The "(es)" of "Autor(es)" is a plural.
  if (field) return { field, plain: true, fileOptions, lang: field.startsWith("dc.contributor") ? undefined : lang };
  const dspace = parseHeading(heading);
  const spelledLang = dspace?.lang?.replace(/^([a-z]{2,3})(?:([_-])([a-z]{2}))?$/i, (_, code, mark = "", region = "") =>
    [code.toLowerCase(), mark, region.toUpperCase()].join(""),
  );
  return dspace && { field: respelled(dspace.field), lang: spelledLang };
}

/** How much a row looks like the headings. A file name looks like a field, so only known schemas count. */
export function headingScore(cells: string[]): number {
  const fields = cells.map(columnOf).filter((column) => column?.plain || SCHEMAS.has(column?.field.split(".")[0]));
  const isMetadata = (cell: string) => columnOf(cell)?.field.includes(".");
  return cells.some(isMetadata) ? fields.length : 0;
}
