import { languageCode } from "../record/languages";
import type { Entry, MetadataRecord } from "../record/record";
import { clean } from "../record/text";

/** Each language once, however many ways the record spells it, with the paths of all. A code is preferred to a name. */
export function distinctLanguages({ languages }: MetadataRecord) {
  const found = new Map<string, { entry: Entry; code?: string; paths: string[] }>();
  for (const [index, entry] of languages.entries()) {
    const text = clean(entry.value);
    if (!text) continue;
    const code = languageCode(text);
    const known = found.get(code ?? text) ?? { entry, code, paths: [] };
    if (text === code) known.entry = entry;
    known.paths.push(`languages.${index}`);
    found.set(code ?? text, known);
  }
  return [...found.values()];
}
