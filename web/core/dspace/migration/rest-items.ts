import * as z from "zod/mini";
import { Problem } from "../../rules/problem";
import { LIMITS } from "../../syntax/limits";
import type { Item } from "./cells";

const text = z.nullish(z.string());
const restValue = {
  value: text,
  language: text,
  authority: text,
  confidence: z.nullish(z.number()),
  place: z.nullish(z.number()),
};

const restItem = z.object({
  uuid: text,
  id: z.nullish(z.union([z.string(), z.number()])),
  // A list until DSpace 6, a map by field since.
  metadata: z.union([
    z.array(z.object({ key: z.string(), ...restValue })),
    z.record(z.string(), z.array(z.object(restValue))),
  ]),
});

function itemFrom(candidate: object): Item | Problem {
  const { data } = restItem.safeParse(candidate);
  if (!data) return new Problem("migrate.item-invalid");
  const listed = Array.isArray(data.metadata)
    ? data.metadata
    : Object.entries(data.metadata).flatMap(([key, values]) =>
        values.toSorted((a, b) => (a.place ?? 0) - (b.place ?? 0)).map((value) => ({ key, ...value })),
      );
  const values = listed.map(({ key, value, language, authority, confidence }) => ({
    field: key,
    value: value?.trim() ?? "",
    lang: language ?? undefined,
    authority: authority || undefined,
    confidence: authority ? confidence?.toString() : undefined,
  }));
  return {
    id: String(data.uuid ?? data.id ?? ""),
    values: values.filter(({ value }) => value),
    // Only administrators are shown it.
    hidden: ["dc.description.provenance"],
  };
}

/** Items stand alone, in lists or deep in a search reply; collections and bitstreams have metadata too. */
function* itemsIn(value: unknown, depth: number): Generator<Item | Problem> {
  if (typeof value !== "object" || value === null || depth > LIMITS.depth) return;
  const isItem = "metadata" in value && (!("type" in value) || value.type === "item");
  if (isItem) yield itemFrom(value);
  else for (const child of Object.values(value)) yield* itemsIn(child, depth + 1);
}

/** Unlike reading a record, this keeps every value and language exactly, since the CSV writes them back. */
export function restItems(json: string): Generator<Item | Problem> {
  const parse = (document: string, line: number): unknown => {
    try {
      return JSON.parse(document);
    } catch {
      throw new Problem("errors.json-malformed", { line });
    }
  };
  const isJsonLines = /^\s*\{.*\}\s*\n\{/.test(json);
  const documents = isJsonLines ? json.split("\n") : [json];
  return itemsIn(
    documents.map((document, index) => document.trim() && parse(document, index + 1)),
    0,
  );
}
