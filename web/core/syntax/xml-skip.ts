import type { Resumption } from "./xml-parse";

/** Longer than any tag's name, so that one cut in two is still found. */
const OVERLAP = 200;

/**
 * Passes over the rest of a broken record, the one open at `depth`, as plain text: up to the next record
 * of its list, or to the list's end. Returns a function that takes text until it finds that place.
 */
export function createSkipper({ open, tags, line, column }: Resumption, depth: number) {
  const [list, record] = tags.slice(depth - 2, depth).map((tag) => tag.replace(/[^\w:-]/g, "."));
  const boundary = new RegExp(`<(${record})[\\s>]|</${list}\\s*>|<(?:\\w+:)?resumptionToken[\\s>/]`);
  const listElement = open[depth - 1];
  if (listElement) listElement.children = listElement.children.filter((child) => child !== open[depth]);
  let held = "";

  return (text: string) => {
    held += text;
    const found = boundary.exec(held);
    const lines = held.slice(0, found?.index ?? Math.max(0, held.length - OVERLAP)).split("\n");
    held = held.slice(lines.join("\n").length);
    line += lines.length - 1;
    column = (lines.length > 1 ? 0 : column) + (lines.at(-1)?.length ?? 0);
    if (!found) return undefined;
    const from: Resumption = { open: open.slice(0, depth), tags: tags.slice(0, depth - 1), line, column };
    return { from, rest: held, isLast: !found[1] };
  };
}
