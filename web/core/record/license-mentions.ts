import { type KnownLicense, licensesAgree, recogniseLicense } from "./licenses";
import { remembering, simplify } from "./text";

const ADDRESS = /creativecommons\.org\/(?:licen[sc]es|publicdomain)\/[\w./-]+/g;

/** Creative Commons' own formula, as in "Esta obra está bajo una licencia…". */
const FORMULA =
  /^(?:(?:this|est[ae]) (?:\S+ ){1,6}?(?:under|by|bajo|sob|com|con)|(?:distribu|licen[cs]|publi)\w+ (?:\S+ ){0,9}?(?:under|bajo|sob))(?: the terms of| los terminos de| os termos d[ae])?(?: an?| the| una| uma| la)? (.+)$/;

/** A licence that covers only a part of the work, or that the text denies, is not the record's. */
const HEDGED = /\b(?:except\w*|excep\w+|exceto|salvo|not|nao|no (?:esta|se|es)|metada\w+|figur\w+|imag\w+)\b/;

/** Creative Commons' own footer has an exception that is none. */
const FOOTER = /except where otherwise noted|excepto si se senala otra cosa/;

/** Words that a licence without that condition cannot be described in. */
const CONDITIONS = [
  ["nc", /\b(?:non?|nao)[ -]?comm?er|-nc\b/],
  ["nd", /\b(?:no|sin|sem)[ -]?(?:obras? ?)?deriv|-nd\b/],
  ["sa", /share[ -]?alike|compart\w+[ -]?igual|-sa\b/],
] as const;

/** Whether a short note, such as "CC No comercial", names a condition that this Creative Commons licence lacks. */
export function addsCondition(text: string, { code }: KnownLicense): boolean {
  if (text.length > 200 || !/^(?:by|CC)/.test(code) || mentionedLicense(text)) return false;
  const words = simplify(text);
  const speaksOfCommons = /commons|\bcc\b|^\W*(?:atribu|attribut|reconoc|non?[ -]?comm?er|sin (?:obras? )?deriv)/.test(
    words,
  );
  return speaksOfCommons && CONDITIONS.some(([own, said]) => said.test(words) && !code.includes(own));
}

/** The one licence that a pasted badge, or a sentence granting it, names. */
export const mentionedLicense = remembering((text): KnownLicense | undefined => {
  const whole = recogniseLicense(text);
  if (whole) return whole;
  if (text.length > 3000 || !/commons|\bcc\b/i.test(text)) return undefined;
  const folded = simplify(text).replace(/\s+/g, " ");
  const isBadge = /\brel=["']license/.test(folded);
  if (!isBadge && HEDGED.test(folded.replace(FOOTER, ""))) return undefined;
  const words = folded.replace(/\S*creativecommons\.org\S*/g, "");
  const names = [...(folded.match(ADDRESS) ?? []), FORMULA.exec(words)?.[1] ?? words];
  const [first, ...others] = names.flatMap((name) => recogniseLicense(name) ?? []);
  if (!first || !others.every((other) => licensesAgree(first, other))) return undefined;
  return CONDITIONS.every(([code, said]) => first.code.includes(code) || !said.test(words)) ? first : undefined;
});
