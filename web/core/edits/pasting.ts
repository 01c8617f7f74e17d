// Most text arrives from a PDF or from Word, with the line breaks of its page.

const joinLines = (text: string) => text.replace(/[^\S\n]*\n\s*/g, " ");

/** What the control would hold with nothing mended. In a single line, a break still parts two words. */
export function asPasted(text: string, keepsLines: boolean): string {
  const lines = text.replace(/\r\n?|[\v\f\u2028]/g, "\n");
  return keepsLines ? lines : joinLines(lines);
}

/** Joins lines and the words that they broke, and spells out ligatures. A blank line still parts paragraphs. */
export function mended(text: string, keepsLines: boolean): string {
  const whole = asPasted(text, true)
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC"))
    .replace(/\u00ad(?: *\n *)?/g, "")
    .replace(/(?<=\p{L})[-\u2010] *\n *(?=\p{Ll})/gu, "")
    // Before a capital or a digit, the hyphen is the word's own.
    .replace(/(?<=[\p{L}\d][-\u2010]) *\n *(?=[\p{L}\d])/gu, "");
  return whole
    .split(/ *\n\s*\n */)
    .map(joinLines)
    .join(keepsLines ? "\n\n" : " ");
}

const HEADING = /^\s*(?:palabras?[ -]claves?|palavras[ -]chave|key ?words|descriptores|autor(?:es|as?)?|authors?)\s*:/i;

/** Not the comma of “2,4-D”, nor one in brackets. */
const KEYWORD_COMMA = /,(?!\d)(?![^()]*\))/;

/** The items of a list. Beside a semicolon nothing else separates, and a comma never separates people. */
export function listItems(text: string, areKeywords: boolean): string[] {
  const body = text.replace(HEADING, "");
  const separator = body.includes(";") ? ";" : areKeywords && KEYWORD_COMMA.test(body) && KEYWORD_COMMA;
  const items = separator
    ? mended(body, false).split(separator)
    : asPasted(body, true)
        .split(/(?<![-\u2010\u00ad] *)\n/)
        .map((line) => mended(line, false));
  // A name may end in an initial, and a keyword in an abbreviation.
  return items.map((item) => (areKeywords ? item.replace(/^([^.]*)\.\s*$/, "$1") : item).trim()).filter(Boolean);
}
