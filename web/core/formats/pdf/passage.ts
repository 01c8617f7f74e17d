// Lines put back together as text, with the place where they stand.
import type { Spellings } from "../../record/letter-case";
import { simplify } from "../../record/text";
import type { Line, Page } from "../../syntax/pdf/lines";

/** A value as read, and where. `box` is left, top, right and bottom, as shares of the page. */
export interface Passage {
  value: string;
  lang?: string;
  page: number;
  box?: number[];
}

export function passage(value: string, { number, width, height }: Page, lines: Line[]): Passage {
  const box = [
    Math.min(...lines.map(({ left }) => left)) / width,
    Math.min(...lines.map(({ baseline, size }) => baseline - size)) / height,
    Math.max(...lines.map(({ right }) => right)) / width,
    Math.max(...lines.map(({ baseline, size }) => baseline + size / 3)) / height,
  ];
  return { value, page: number, box: box.map((share) => +share.toFixed(3)) };
}

/** A hyphen at a line's end splits a word, unless the work has both halves as words and never the whole. */
export function joinLines(texts: string[], spellings: Spellings): string {
  const has = (word: string) => [...(spellings.get(simplify(word))?.values() ?? [])].reduce((a, b) => a + b, 0);
  return texts.reduce((text, next) => {
    if (!/\S[-‐]$/.test(text.slice(-2))) return text ? `${text} ${next}` : next;
    const [head = "", tail = ""] = [/\p{L}*(?=.$)/u.exec(text.slice(-40))?.[0], /^\p{L}*/u.exec(next)?.[0]];
    const isCompound = head.length > 3 && has(head) > 1 && has(tail) > 0 && !has(head + tail);
    const isSplit = head.length > 1 && tail && /\p{Lu}/u.test(tail[0] ?? "") === /\p{Lu}$/u.test(head) && !isCompound;
    return (isSplit ? text.slice(0, -1) : text) + next;
  }, "");
}

const COMMON_WORDS = {
  spa: /\b(?:el|la|los|las|del|y|en|con|una|por|para|que|se|es|al)\b/g,
  eng: /\b(?:the|of|and|to|in|is|that|for|with|this|are|on|an|through)\b/g,
  por: /\b(?:do|da|dos|das|em|com|uma|para|que|se|nao|os|na|ao|por)\b/g,
};

/** The language whose commonest words clearly lead, as an ISO 639-3 code. */
export function languageOf(text: string): string | undefined {
  const simple = simplify(text);
  const counts = Object.entries(COMMON_WORDS).map(([code, words]) => ({
    code,
    count: simple.match(words)?.length ?? 0,
  }));
  const [first, second] = counts.sort((a, b) => b.count - a.count);
  return first && first.count > (second?.count ?? 0) * 1.3 ? first.code : undefined;
}

export const isOneLanguage = (...texts: string[]) => new Set(texts.flatMap((text) => languageOf(text) ?? [])).size < 2;
