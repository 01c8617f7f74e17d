import { languageTag } from "../../record/languages";
import type { Entry, MetadataRecord } from "../../record/record";
import { clean, lookUp, termIn } from "../../record/text";
import type { Memory } from "../memory";
import { type Loss, mapTerm } from "../output";
import { type Attributes, branch, type Children, leaf } from "../xml/build";
import type { Schema } from "./schemas";

/** What the shared elements need in order to write one record for one schema. */
export interface Context {
  record: MetadataRecord;
  schema: Schema;
  mapped: Loss[];
  memory?: Memory;
}

export function allowedTerm(
  { terms }: Schema,
  list: keyof Schema["terms"],
  term: string | undefined,
): string | undefined {
  const { allowed, instead = {}, otherwise } = terms[list];
  return term ? (termIn(allowed, term) ?? lookUp(instead, term) ?? otherwise) : undefined;
}

/** The schema's term for the Record's, listed as mapped where they differ. */
export const mapDown = (
  { schema, mapped }: Context,
  list: keyof Schema["terms"],
  term: string | undefined,
  path: string,
) => mapTerm(mapped, path, term, allowedTerm(schema, list, term));

/** xs:anyURI escapes most things by itself, but not a bracket, a stray percent sign or a second hash. */
const UNESCAPABLE = /[[\]]|%(?![\da-f]{2})|#.*#/is;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const HOST = /^\/\/(?:[^/?#@]*@)?[^/?#@:]*(?::\d{1,5})?(?:[/?#]|$)/;

/** The text, if xs:anyURI takes it. */
export function anyUri(text: string | undefined): string | undefined {
  const uri = clean(text);
  const rest = uri.replace(SCHEME, "");
  // A colon before the first slash can only end a scheme.
  const startsWell = rest.startsWith("//") ? HOST.test(rest) : rest !== uri || !/^[^/?#]*:/.test(uri);
  return uri && startsWell && !UNESCAPABLE.test(uri) ? uri : undefined;
}

export const langOf = (entry: { lang?: string }): Attributes => ({ "xml:lang": languageTag(entry.lang) });

/** An entry's kept attributes, as far as this schema's element takes them, with their paths. */
export function keptAttributes({ schema }: Context, name: string, entry: Pick<Entry, "attributes">, path: string) {
  const kept = Object.entries(entry.attributes ?? {}).filter(
    ([key, value]) => schema.attributes[name]?.includes(key) && (/URI$|Code$/.test(key) ? anyUri : clean)(value),
  );
  return { attributes: Object.fromEntries(kept), paths: kept.map(([key]) => `${path}.attributes.${key}`) };
}

/** A DataCite element for an entry. `carries` lists further paths that `attributes` hold. */
export function entryElement(
  context: Context,
  name: string,
  entry: Entry,
  path: string,
  attributes?: Attributes,
  carries?: string[],
) {
  const tag = context.schema.prefix + name;
  if (!entry.attributes && !carries) return leaf(tag, entry.value, path, attributes);
  const kept = keptAttributes(context, name, entry, path);
  return leaf(tag, entry.value, [path, ...kept.paths, ...(carries ?? [])], { ...attributes, ...kept.attributes });
}

export const wrapper = ({ schema }: Context, name: string, children: Children) =>
  branch(schema.prefix + name, children);

/** Maps a list's filled entries, each with its path. */
export function each<T extends Entry>(
  entries: T[] | undefined,
  path: string,
  write: (entry: T, path: string) => Children[number],
): Children {
  return entries?.map((entry, index) => clean(entry.value) !== "" && write(entry, `${path}.${index}`)) ?? [];
}
