import { doiOf, handleOf, isWebUrl, resolvable } from "./identifiers";

const IN_ADDRESS = /^(?:https?:\/\/)?[^\s/]+\/(?:\S*\/)?handle\/(\d[\d.]*\/[^\s/?#;]+)/i;
const IN_OAI_IDENTIFIER = /^oai:\S+:(\d[\d.]*\/\S+)$/i;

/** The handle in any way that people name an item: bare, at a resolver, as its page's address or its OAI identifier. */
export const handleIn = (text: string) =>
  doiOf(text)
    ? undefined
    : (handleOf(text.replace(/[?#].*|\/$/, "")) ?? IN_ADDRESS.exec(text)?.[1] ?? IN_OAI_IDENTIFIER.exec(text)?.[1]);

/** How an item is named in every list. `link` is empty or a web address. */
export interface ItemName {
  id: string;
  title: string;
  handle: string;
  link: string;
}

/** `identifiers` come in the order in which they are trusted. A harvested record's own name has the last word. */
export function itemName(id: string, title: string, identifiers: string[]): ItemName {
  const own = IN_OAI_IDENTIFIER.exec(id)?.[1];
  const spelt = identifiers.find((text) => (own ? handleIn(text) === own : handleIn(text)));
  const handle = own ?? handleIn(spelt ?? "") ?? "";
  const address = resolvable(spelt ?? (handle || identifiers[0]) ?? "");
  return { id, title, handle, link: isWebUrl(address) ? address : "" };
}
