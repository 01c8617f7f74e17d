import { takesEmbargo } from "./access";
import type { Element, MetadataRecord } from "./record";

/** Keys that qualify a value or keep its books, rather than being one. */
const QUALIFIERS = new Set([
  "radica",
  "origin",
  "origins",
  "lang",
  "type",
  "role",
  "nameType",
  "relation",
  "field",
  "doubts",
  "id",
  "main",
  "use",
  "aside",
  "accessUnknown",
  "size",
  "registered",
  "route",
]);
const ELEMENT_LISTS = new Set(["otherElements", "shapes"]);

type Visitor = (value: string, path: () => string) => void;

/**
 * Visits each value that an output should carry. An entry's path is its own (`titles.0`), not its text's.
 * The path is built on request, since most visits never need it.
 */
export function visitValues(record: MetadataRecord, visit: Visitor): void {
  const trail: (string | number)[] = [];
  const path = () => trail.join(".");
  const walk = (node: Record<string, unknown>) => {
    for (const key in node) {
      const child = node[key];
      if (!child || QUALIFIERS.has(key)) continue;
      if (key === "value") visit(child as string, path);
      else if (key !== "embargo" || takesEmbargo(node.right as MetadataRecord["access"]["right"])) step(key, child);
    }
  };
  const step = (key: string | number, child: unknown) => {
    trail.push(key);
    if (typeof child === "string") visit(child, path);
    else if (!Array.isArray(child)) walk(child as Record<string, unknown>);
    else
      for (let index = 0; index < child.length; index++)
        step(index, ELEMENT_LISTS.has(key as string) ? (child[index] as Element).name : child[index]);
    trail.pop();
  };
  walk(record as unknown as Record<string, unknown>);
}

/** Every text in a part of a Record. */
export function textsOf(part: unknown): string[] {
  const texts: string[] = [];
  visitValues({ part } as never, (text) => text.trim() && texts.push(text.trim()));
  return texts;
}

export const isBlank = (part: unknown) => textsOf(part).length === 0;

/** A short stand-in for a record, to notice that it has changed (FNV-1a). Neither key order nor empty texts count. */
export function fingerprint(record: MetadataRecord): number {
  const ordered = (_: string, value: unknown) =>
    value instanceof Object && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value || undefined;
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify(record, ordered))
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x1000193);
  return hash;
}
