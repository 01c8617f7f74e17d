import { handleIn } from "../record/handle";
import { hashOf } from "../record/hash";
import { doiOf } from "../record/identifiers";
import type { MetadataRecord } from "../record/record";
import { squash } from "../record/text";
import { type Finding, warning } from "../rules/finding";

function identifiersOf({ identifier, alternateIdentifiers }: MetadataRecord): string[] {
  const nameIn = (text: string) => (handleIn(text) ?? doiOf(text))?.toLowerCase() ?? [];
  const dois = alternateIdentifiers.flatMap(({ type, value }) => (type === "DOI" && doiOf(value)?.toLowerCase()) || []);
  return [...new Set([nameIn(identifier.value), dois].flat())];
}

function likenessOf({ titles, creators, issued }: MetadataRecord): string[] {
  const [title, year] = [squash(titles[0]?.value ?? ""), issued.value.slice(0, 4)];
  const names = creators.map(({ value }) => squash(value)).sort();
  return title && year && names.length > 0 ? [[title, year, ...names].join()] : [];
}

/** Notices a record that an input has given before. It keeps a number for each, and the place where it stood. */
export function createDuplicateCheck() {
  const places = new Map<number, number>();
  let count = 0;
  return (record: MetadataRecord): Finding[] => {
    const identifiers = identifiersOf(record);
    const keys = (identifiers.length > 0 ? identifiers : likenessOf(record)).map(hashOf);
    const at = keys.findIndex((key) => places.has(key));
    const number = places.get(keys[at] ?? -1);
    count++;
    for (const key of keys) if (!places.has(key)) places.set(key, count);
    const value = identifiers[at];
    return number ? [warning("record-duplicate", "", { number, value, context: value ? undefined : "alike" })] : [];
  };
}
