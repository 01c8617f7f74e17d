import { clean, lookUp } from "../record/text";

const BLOCKS = "p|div|br|li|ul|ol|h[1-6]|tr|blockquote|sec|title|list-item";
const INLINE = "a|b|i|u|em|strong|span|font|img|sub|sup|scp|sc|tt|code|italic|bold|table|tbody|td|th";

/** Only known or prefixed names with well-formed attributes, so that `p<0.05` and `List<T>` stay. */
const tag = (names: string) =>
  new RegExp(`</?(?:${names})(?:\\s+[\\w:-]+=(?:"[^"]*"|'[^']*'|[^\\s<>"']+))*\\s*/?>`, "gi");
const BLOCK_TAG = tag(`(?:jats:)?(?:${BLOCKS})`);
const OTHER_TAG = tag(`${INLINE}|[a-z]+:[\\w-]+`);

const UNREAD = /<(script|style)\b[^<>]*>.*?<\/\1>|<!--.*?-->/gis;
const HEADING = /^(?:abstract|summary|resumen|resumo)[.:]?\n+/i;

/** Without these, 10³ would become 103. */
const SHIFTED: Record<string, string> = { sup: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻", sub: "₀₁₂₃₄₅₆₇₈₉₊₋₋" };
const shift = (_: string, kind: string, digits: string) =>
  digits.replace(/./g, (digit) => SHIFTED[kind]?.["0123456789+-−".indexOf(digit)] ?? digit);

const SIGNS: Record<string, string> = {
  ...{ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " ", iquest: "¿", iexcl: "¡", deg: "°" },
  ...{ ndash: "–", mdash: "—", lsquo: "‘", rsquo: "’", ldquo: "“", rdquo: "”", laquo: "«", raquo: "»" },
};
const ACCENTS: Record<string, string> = {
  grave: "\u0300",
  acute: "\u0301",
  circ: "\u0302",
  tilde: "\u0303",
  uml: "\u0308",
  cedil: "\u0327",
};

function character(entity: string, name: string): string {
  const point = name.startsWith("#") ? Number(name.replace("#", "0")) : Number.NaN;
  if (point <= 0x10ffff) return String.fromCodePoint(point);
  const accent = lookUp(ACCENTS, name.slice(1));
  return accent ? (name[0] + accent).normalize() : (lookUp(SIGNS, name) ?? entity);
}

function unmark(text: string): string {
  // Between tags, a line break is only the XML's layout.
  return (text.search(BLOCK_TAG) < 0 ? text : text.replace(/\s+/g, " "))
    .replace(UNREAD, "")
    .replace(/<(?:jats:)?(su[bp])>([\d+−-]+)<\/(?:jats:)?\1>/g, shift)
    .replace(BLOCK_TAG, "\n\n")
    .replace(OTHER_TAG, "")
    .replace(/&(#?\w+);/g, character);
}

/** JATS or HTML as text. Twice over, since many journals deposit their markup escaped. */
export function plainText(markup: string): string {
  return clean(unmark(unmark(markup)))
    .replace(/[^\S\n]+/g, " ")
    .replace(/ ?\n ?/g, "\n")
    .replace(/\n{3,}/g, "\n\n")
    .replace(HEADING, "");
}
