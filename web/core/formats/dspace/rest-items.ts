// A reply's shape varies with the release and with what was embedded, so each part is taken if it is there.
import type { DspaceValue } from "../../catalogue/field-map";
import { LIMITS } from "../../rules/limits";

export const at = (node: unknown, ...path: string[]): unknown =>
  path.reduce((parent, key) => (parent as Record<string, unknown> | null | undefined)?.[key], node);

export function textAt(node: unknown, ...path: string[]): string {
  const value = at(node, ...path);
  return typeof value === "object" ? "" : String(value ?? "").trim();
}

export const idOf = (item: unknown) => textAt(item, "uuid") || textAt(item, "id");

/** DSpace 7 and later group the values by field; the legacy API lists them, each with its `key`. */
export function entriesOf(item: unknown): [field: string, entry: unknown][] {
  const metadata = at(item, "metadata") ?? {};
  if (Array.isArray(metadata)) return metadata.map((entry) => [textAt(entry, "key"), entry]);
  const place = (entry: unknown) => Number(textAt(entry, "place")) || 0;
  return Object.entries(metadata).flatMap(([field, entries]) =>
    [entries]
      .flat()
      .sort((a, b) => place(a) - place(b))
      .map((entry): [string, unknown] => [field, entry]),
  );
}

/** An item's values just as DSpace holds them: an empty language is not an absent one. */
export const valuesOf = (item: unknown): DspaceValue[] =>
  entriesOf(item).flatMap(([field, entry]) => {
    const [value, language] = [textAt(entry, "value") || textAt(entry), at(entry, "language")];
    const [authority, confidence] = [textAt(entry, "authority"), textAt(entry, "confidence")];
    const lang = typeof language === "string" ? language : undefined;
    // Without an authority, -1 only says that there is none.
    const key = authority || confidence !== "-1" ? { authority, confidence } : {};
    return field ? { field, value, lang, ...key } : [];
  });

function isItem(node: unknown): boolean {
  const [type, metadata] = [textAt(node, "type"), at(node, "metadata")];
  if (typeof metadata !== "object" || !metadata) return false;
  return type === "item" || (!type && entriesOf(node).some(([field]) => field.startsWith("dc.")));
}

/** Items alone, in a page, in search results or in a submission; but not those that an item links to. */
export function itemsIn(node: unknown, depth = 0): unknown[] {
  if (typeof node !== "object" || !node || depth > LIMITS.depth) return [];
  return isItem(node) ? [node] : Object.values(node).flatMap((child) => itemsIn(child, depth + 1));
}
