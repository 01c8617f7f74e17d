// How each format's text is told at a glance. `embed.js` uses it too, so it imports nothing.

/** The name of its root, or `{`, and a mark that tells it from other formats with that root. */
const SIGNS: Record<string, [root: string, mark: RegExp]> = {
  dim: ["dim", /^/],
  openaire: ["resource", /schema\/oaire/],
  datacite: ["resource", /^(?!.*schema\/oaire).*kernel-4/s],
  xoai: ["metadata", /xoai/],
  oai_dc: ["dc", /^/],
  marcxml: ["record", /MARC21/],
  raid: ["{", /"schemaUri"/],
  json: ["{", /"radica"/],
  rest: ["{", /"metadata"/],
};

/** Whether a record in this format may be in the text, alone or in a reply. */
export const mayHold = (text: string, format: string) => !!SIGNS[format]?.[1]?.test(text);

export function isWrittenIn(text: string, format: string): boolean {
  const [, brace, root] = /^\s*(\{)|<(?:[\w-]+:)?([\w-]+)[\s>]/.exec(text) ?? [];
  return mayHold(text, format) && SIGNS[format]?.[0] === (brace ?? root);
}
