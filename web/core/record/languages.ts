import { bibliographicCodes, majorLanguages } from "../vocab/languages";
import { lookUp, remembering, simplify } from "./text";

const TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i;

/** A DSpace language (`en_US`, `*`) as xml:lang, or undefined where it is none. */
export function languageTag(text = ""): string | undefined {
  const tag = text.trim().replaceAll("_", "-");
  return TAG.test(tag) ? tag : undefined;
}

const shortCode = (code: string) => new Intl.Locale(code).language;

function byName(name: string): string | undefined {
  if (name.length > 30) return undefined;
  if (simplify(name) === "castellano") return "spa";
  const names = ["es", "en", "pt"].map((locale) => new Intl.DisplayNames(locale, { type: "language" }));
  return majorLanguages.find((code) => names.some((list) => simplify(list.of(code) ?? "") === simplify(name)));
}

/** The ISO 639-3 code for `es`, `en_US`, `ger` or `Español`. */
export const languageCode = remembering((text): string | undefined => {
  const primary = languageTag(text)?.split("-")[0]?.toLowerCase();
  if (!primary) return byName(text.trim());
  // No ISO 639 code, but a common slip for Spanish.
  if (primary === "esp") return "spa";
  if (primary.length === 3) return lookUp(bibliographicCodes, primary) ?? primary;
  return majorLanguages.find((code) => shortCode(code) === shortCode(primary));
});
