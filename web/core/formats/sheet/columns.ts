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
  /** Where its heading is a label of the institution's form: whether a cell lists values, and how each is stored. */
  isList?: boolean;
  stored?: (text: string) => string;
}

/** Without articles, and without hints such as `(s)` or `(dd/mm/aaaa)`. */
const essence = (heading: string) =>
  squash(simplify(heading).replace(/\([^)]*\)|(?<![a-z])(?:de|del|la|do|da|of|the)(?![a-z])/g, ""));

const byName = new Map(
  Object.entries(headingNames).flatMap(([field, names]) => names.split(", ").map((name) => [essence(name), field])),
);

/** What brackets may say of how to fill in people or a date. Other words, as in “Autor (correo)”, change the meaning. */
const FILLING_HINT =
  /^(?:[aes]{1,2}|[a-z]{2}[_-][a-z]{2}|[a-z]{2}|[dmay\W]+|(?:ej|e\.?g|p\. ?ej|formato?|iso)\b.*)$|apellido|nombre|nome|name|separa|op[ct]ional|obliga|requ|uno por|one per|aaaa|yyyy|publica/;

/** Words that leave a heading's meaning as it is. */
const PADDING =
  /^nom\w+ (?:del?|d[oa]) (?=\w*(?:autor|director|asesor|tutor|orientador))|\s*\d+$|\b(?:tesis|tese|thesis|traba(?:jo|lho)(?: de grado)?|obra|documento|pdf)$/g;

const IN_LANGUAGE = / (?:en|em|in) (espan\w+|spanish|ingles|english|portugues\w*)$/;
const LANGUAGES: Record<string, string> = { es: "spa", sp: "spa", in: "eng", en: "eng", po: "por" };

const EMBARGO_SIDES: [RegExp, string][] = [
  [/\b(?:inici|comienzo|desde|start|begin|from)/, "dc.date.accepted"],
  [/\b(?:fi[nm]|termin|venc|levanta|libera|hasta|ate\b|end|until|expir|lift)/, "dc.date.embargoEnd"],
];

/** The field that a heading in plain words names, and the language that it gives. */
function plainColumn(heading: string): Pick<Column, "field" | "lang"> | undefined {
  const words = simplify(heading).trim();
  const language = IN_LANGUAGE.exec(words)?.[1];
  const exact = byName.get(essence(words));
  const sides =
    /\bembargo\b/.test(words) && !/\w\.\w|motivo|reason|nota|note/.test(words)
      ? EMBARGO_SIDES.filter(([side]) => side.test(words))
      : [];
  const field =
    exact ??
    byName.get(essence(words.replace(IN_LANGUAGE, "").replace(PADDING, ""))) ??
    (sides.length === 1 ? sides[0]?.[1] : undefined);
  const hints = [...words.matchAll(/\(([^)]*)\)/g)].map(([, hint = ""]) => hint.trim());
  if (!field || (/^dc\.(?:contributor|date\.issued)/.test(field) && !hints.every((hint) => FILLING_HINT.test(hint))))
    return undefined;
  return { field, lang: exact ? undefined : LANGUAGES[language?.slice(0, 2) ?? ""] };
}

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
  const { field, lang: named } = plainColumn(words) ?? {};
  // The "(es)" of "Autor(es)" is a plural.
  if (field)
    return { field, plain: true, fileOptions, lang: field.startsWith("dc.contributor") ? undefined : (lang ?? named) };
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
