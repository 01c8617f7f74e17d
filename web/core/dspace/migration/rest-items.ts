import { at, entriesOf, idOf, itemsIn, valuesOf } from "../../formats/dspace/rest-items";
import { Problem } from "../../rules/problem";
import type { Item } from "./cells";

/** Stricter than reading a record, since the CSV writes these values back. */
function itemFrom(item: unknown): Item | Problem {
  const isSound = ([field, entry]: [string, unknown]) =>
    field && typeof entry === "object" && typeof (at(entry, "value") ?? "") === "string";
  if (!entriesOf(item).every(isSound)) return new Problem("migrate.item-invalid");
  // Only administrators are shown the provenance.
  return { id: idOf(item), values: valuesOf(item).filter(({ value }) => value), hidden: ["dc.description.provenance"] };
}

export function restItems(json: string): (Item | Problem)[] {
  const parse = (document: string, index: number): unknown => {
    try {
      return document.trim() && JSON.parse(document);
    } catch {
      throw new Problem("errors.json-malformed", { line: index + 1 });
    }
  };
  const isJsonLines = /^\s*\{.*\}\s*\n\{/.test(json);
  return itemsIn((isJsonLines ? json.split("\n") : [json]).map(parse)).map(itemFrom);
}
