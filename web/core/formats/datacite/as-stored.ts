// A stock DSpace has no field for much that the OpenAIRE profile can say, and a harvester gets only what was stored.
import { kindProperties } from "../../catalogue/dspace-fields";
import { createFieldMap, type FieldMap } from "../../catalogue/field-map";
import { setAt, type TextPath, valueAt } from "../../record/paths";
import type { MetadataRecord } from "../../record/record";
import { entryFrom, REFINERS } from "../dspace/entries";
import { type PlacedValue, unlistedKey } from "../dspace/placement";
import { toDspaceValues } from "../dspace/to-values";
import { type Loss, mapTerm } from "../output";

/** An entry whose type, role or scheme is told by nothing but its field. */
const KIND_IN_FIELD = /^(titles|creators|contributors|subjects|alternateIdentifiers|relatedIdentifiers)\.\d+$/;

/** DSpace publishes an item's files, and its terms, whatever fields it has. */
const ALWAYS_PUBLISHED = /^(?:files|access|resourceType|productType|version)\b/;

const GUIDELINE_MAP = createFieldMap();

const pathsIn = (values: PlacedValue[]) => new Set(values.flatMap(({ source }) => source));

function kindReadFrom(placed: PlacedValue, slot: string, map: FieldMap) {
  const [, kind] = (map.keyOf(placed.field) ?? unlistedKey(placed.field) ?? "").split(".");
  const entry = Object.assign(entryFrom(placed, 0), { [kindProperties[slot] ?? "type"]: kind });
  REFINERS[slot]?.(entry);
  return valueAt(entry, kindProperties[slot] ?? "type") as string | undefined;
}

/**
 * The record as a repository with the `dspace` map hands it back, with every entry still at its path.
 * `notes` are the funding references, which it keeps as prose.
 */
export function asStored(typed: MetadataRecord, map: FieldMap) {
  let record = typed;
  const [mapped, notes]: [Loss[], PlacedValue[]] = [[], []];
  if (map.name !== "dspace") return { record, mapped, notes };
  const put = (path: string, text: string | undefined) => {
    record = setAt(record, path as TextPath, text);
  };
  const { values } = toDspaceValues(typed, map);
  for (const placed of values) {
    const [path = ""] = placed.source;
    if (path.endsWith(".funder") && map.keyOf(placed.field) !== "funding.funder") notes.push(placed);
    const slot = KIND_IN_FIELD.exec(path)?.[1];
    const at = `${path}.${kindProperties[slot ?? ""] ?? "type"}`;
    const kind = slot && (valueAt(typed, at) as string | undefined);
    const stored = kind && kindReadFrom(placed, slot, map);
    if (stored === kind) continue;
    mapTerm(mapped, path, kind, stored ?? placed.field);
    put(at, stored);
  }
  for (const { source, value } of notes) mapTerm(mapped, source[0] ?? "", value, "dc:description");
  const kept = pathsIn(values.filter((placed) => !notes.includes(placed)));
  for (const path of pathsIn(toDspaceValues(typed, GUIDELINE_MAP).values))
    if (!kept.has(path) && !ALWAYS_PUBLISHED.test(path))
      put(typeof valueAt(typed, path) === "string" ? path : `${path}.value`, "");
  return { record, mapped, notes };
}
