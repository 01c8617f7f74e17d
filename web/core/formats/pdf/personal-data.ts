// What a thesis often has bound in, and a repository should not publish.
import { simplify } from "../../record/text";
import type { Page } from "../../syntax/pdf/lines";

const ID_NUMBER =
  /\b(?:c\. ?c|cc|c\. ?i|t\. ?i|c\. ?e|d\.?n\.?i|rut|cedulas?|(?:documento|tarjeta|carne|numero) de (?:identidad|identificacion)|identificad[oa]s? con|pasaporte)\b[^\d]{0,40}\d(?:[.,' ]?\d){6,10}\b/;
const GRANT =
  /\bautoriz(?:o|amos)\b|\b(?:carta|formato|formulario) de autorizacion|\bcesion de derechos|\bced(?:o|emos) (?:a|los)\b|\bi (?:hereby )?authori[sz]e\b/;
const SIGNED = /\bfirmas?\b|\bsuscrit[oa]s?\b|\batentamente\b|\bcordialmente\b|\bsignature\b|_{8}/;

const textOf = ({ lines }: Page) => simplify(lines.map(({ text }) => text).join(" "));

/** Its signature may be overleaf. */
export const authorisations = (pages: Page[]) =>
  pages.filter(
    (page, at) => GRANT.test(textOf(page)) && pages.slice(at, at + 2).some((one) => SIGNED.test(textOf(one))),
  );

/** The numbers of the pages that hold an identity number or an authorisation to sign. */
export function personalPages(pages: Page[]): number[] {
  const signed = authorisations(pages);
  return pages.filter((page) => signed.includes(page) || ID_NUMBER.test(textOf(page))).map(({ number }) => number);
}
