import type { Entry } from "./record";

/** Lower case without accents, for comparing what people type. */
export const simplify = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Letters and digits alone, so that `Open Access`, `openAccess` and `open-access` meet. */
export const squash = (text: string) => simplify(text).replace(/[^\p{L}\p{N}]/gu, "");

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML 1.0 forbids
const FORBIDDEN = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff\ud800-\udfff]/gu;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a quicker first look, which also stops at surrogate pairs
const SUSPECT = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff\ud800-\udfff]/;

export const forbiddenCharacter = (text: string) => (SUSPECT.test(text) ? text.match(FORBIDDEN)?.[0] : undefined);

/** Text as every output carries it. A page or line break from a PDF still separates words. */
export function clean(text = ""): string {
  if (!SUSPECT.test(text)) return text.trim();
  return text.replace(FORBIDDEN, (character) => (/\s/.test(character) ? " " : "")).trim();
}

export const isFilled = (entry: Entry | undefined): entry is Entry => clean(entry?.value) !== "";

/** Looks up text from outside, which may be `constructor` or `__proto__`. */
export const lookUp = <T>(table: Record<string, T>, key = ""): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** The list's own spelling of a term written in any case. */
export function termIn(terms: readonly string[], text = ""): string | undefined {
  if (terms.includes(text)) return text;
  const lower = text.toLowerCase();
  return terms.find((term) => term.toLowerCase() === lower);
}

const REMEMBERED = 2000;

/** Caches a reading of short texts, which repeat throughout a repository. */
export function remembering<T>(read: (text: string) => T): (text: string) => T {
  const results = new Map<string, { result: T }>();
  return (text) => {
    const known = results.get(text);
    if (known) return known.result;
    if (results.size >= REMEMBERED) results.clear();
    // Read from a copy: V8 would keep the whole chunk of input alive for the sake of a slice of it.
    const copy = ` ${text}`.slice(1);
    const result = read(copy);
    results.set(copy, { result });
    return result;
  };
}

/** A file's name in the characters that any server reads. */
export const asciiName = (text: string) =>
  text
    .normalize("NFKD")
    // Spanish speakers write “anio”, since “año” without its tilde is a rude word.
    .replace(/(?<![a-z])(an)\u0303(os?)(?![a-z])/gi, "$1i$2")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w.() -]+/g, "_");
