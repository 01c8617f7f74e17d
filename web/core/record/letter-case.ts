// Capitals hide which words are names or acronyms, and often their accents. A work's own text shows both.
import { simplify } from "./text";

const WORD = /[\p{L}\p{N}]+(?:['’.][\p{L}\p{N}]+)*/gu;
const SMALL = /^(?:de|del|el|la|las|los|y|e|en|con|para|a|al|da|das|do|dos|van|von|der|of|and|in|for|the|with)$/;

export const isCapitals = (text: string) =>
  (text.match(/\p{Lu}/gu)?.length ?? 0) > 4 * (text.match(/\p{Ll}/gu)?.length ?? 0);

export const capitalise = (text: string) => text.replace(/\p{L}/u, (letter) => letter.toUpperCase());

const ACCENTS: [bare: RegExp, accented: string][] = [
  [/(?<=\p{L}{2}ci)o(?=n(?!\p{L}))/gu, "ó"],
  [/(?<=\p{L}{2}(?:log|nom|sof|graf|ier|dur|estr))i(?=as?(?!\p{L}))/gu, "í"],
];

/** Capitals are often typed without accents. These Spanish endings always have one. */
export const withUsualAccents = (text: string) => ACCENTS.reduce((mended, rule) => mended.replace(...rule), text);

/** How often each spelling occurs, by the simplified word, or by two in a row. */
export type Spellings = Map<string, Map<string, number>>;

/** The spellings in running text. A sentence's first word says nothing of its case. */
export function spellingsIn(lines: string[]): Spellings {
  const spellings: Spellings = new Map();
  const count = (key: string, word: string) => {
    const known = spellings.get(key) ?? new Map<string, number>();
    spellings.set(key, known.set(word, (known.get(word) ?? 0) + 1));
  };
  // A heading, or a title that runs over every page, has capitals of its own.
  const isRunning = (line: string) => (line.match(/(?<!\p{L})\p{Ll}{4}/gu)?.length ?? 0) > 1;
  for (const clause of [...new Set(lines)].filter(isRunning).flatMap((line) => line.split(/[.:?!] /))) {
    const words = clause.match(WORD) ?? [];
    const keys = words.map(simplify);
    for (const [at, word] of words.entries()) {
      if (at === 0) continue;
      count(`${keys[at]}`, word);
      count(`${keys[at - 1]} ${keys[at]}`, word);
    }
  }
  return spellings;
}

const isLower = (word: string) => word === word.toLowerCase();

/** Whether the text has it as an ordinary word, in lower case. */
export const isOrdinary = (spellings: Spellings, word: string) =>
  [...(spellings.get(simplify(word))?.keys() ?? [])].some(isLower);

/** Authors capitalise ordinary words far more often than they lower a name, so lower case counts for more. */
function usual(spellings: Spellings, key: string): string | undefined {
  const weighed = [...(spellings.get(key) ?? [])].map(([word, count]) => ({
    word,
    weight: count * (isLower(word) ? 3 : 1),
  }));
  return weighed.sort((a, b) => b.weight - a.weight)[0]?.word;
}

/** A code, initials, a Roman numeral, or letters that cannot be pronounced. */
const looksLikeAcronym = (word: string) => /\d.*\p{L}|\p{L}.*\d|\.|^[IVX]{2,}$|^[^AEIOUYÁÉÍÓÚ]{2,}$/u.test(word);

/** Text in capitals as a sentence. Without `spellings`, only what looks like an acronym keeps its capitals. */
export function sentenceCase(text: string, spellings: Spellings = new Map()): string {
  let before = "";
  const lowered = text.replace(WORD, (word) => {
    const key = simplify(word);
    const inContext = usual(spellings, `${before} ${key}`);
    const known = inContext ?? usual(spellings, key);
    before = key;
    if (SMALL.test(key)) return key === word.toLowerCase() && inContext ? inContext : word.toLowerCase();
    if (!known) return looksLikeAcronym(word) ? word : withUsualAccents(word.toLowerCase());
    // An accent that the title has is kept; one that it lacks is taken from the text.
    if (key === word.toLowerCase() || known.toLowerCase() === word.toLowerCase()) return known;
    return isLower(known) ? word.toLowerCase() : isCapitals(known) ? word : capitalise(word.toLowerCase());
  });
  return lowered.replace(/(?:^|(?<=\p{L}{4})[.?!] )[^\p{L}\p{N}]*\p{L}/gu, (start) => start.toUpperCase());
}

/** A proper name, of a person, a university or a degree, with a capital to each word that takes one. */
export const nameCase = (text: string) =>
  capitalise(
    text.replace(/\p{L}+\.?/gu, (word) => {
      const lower = word.toLowerCase();
      return SMALL.test(lower)
        ? lower
        : word !== lower && looksLikeAcronym(word.toUpperCase()) && !word.endsWith(".")
          ? word
          : capitalise(lower);
    }),
  );
