import { languageTag } from "../core/record/languages";

/** ISO's own names for the languages that the browser cannot name, once the whole list has been fetched. */
export const isoNames = new Map<string, string>();

const namers: Record<string, Intl.DisplayNames> = {};

export function languageName(code: string, language: string): string {
  try {
    namers[language] ??= new Intl.DisplayNames(language, { type: "language", fallback: "none" });
    const name = namers[language].of(languageTag(code) ?? code) ?? isoNames.get(code);
    return name ? name.charAt(0).toUpperCase() + name.slice(1) : code;
  } catch {
    return code;
  }
}
