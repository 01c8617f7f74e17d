import type { DspaceValue } from "../../catalogue/field-map";
import { recogniseAccess } from "../../interpret/access-spellings";
import { attemptRecord, type ReadEvent, type Reading, type ReadOptions } from "../../interpret/reading";
import { resolvable } from "../../record/identifiers";
import type { RecordFile } from "../../record/record";
import { LIMITS } from "../../syntax/limits";
import { compact } from "../datacite/read-parts";
import { followRecord } from "../saf/contents";
import { fromDspaceValues } from "./from-values";

// A reply's shape varies with the release and with what was embedded, so each part is taken if it is there.
const at = (node: unknown, ...path: string[]): unknown =>
  path.reduce((parent, key) => (parent as Record<string, unknown> | null | undefined)?.[key], node);

function textAt(node: unknown, ...path: string[]): string {
  const value = at(node, ...path);
  return typeof value === "object" ? "" : String(value ?? "").trim();
}

const listOf = (node: unknown): unknown[] => (Array.isArray(node) ? node : []);

/** An embedded list, paged or bare. */
const embedded = (node: unknown, name: string) =>
  listOf(at(node, "_embedded", name, "_embedded", name) ?? at(node, "_embedded", name));

function restValue(field: string, entry: unknown): DspaceValue {
  const [authority, confidence] = [textAt(entry, "authority"), textAt(entry, "confidence")];
  return {
    field,
    value: textAt(entry, "value") || textAt(entry),
    lang: textAt(entry, "language").replace("*", ""),
    authority,
    // Without an authority, -1 only says that there is none.
    confidence: authority || confidence !== "-1" ? confidence : "",
  };
}

/** DSpace 7 and later group the values by field; the legacy API lists them, each with its `key`. */
function valuesOf(item: unknown): DspaceValue[] {
  const metadata = at(item, "metadata") ?? {};
  if (Array.isArray(metadata))
    return metadata.map((entry) => restValue(textAt(entry, "key"), entry)).filter(({ field }) => field);
  const place = (entry: unknown) => Number(textAt(entry, "place")) || 0;
  return Object.entries(metadata).flatMap(([field, entries]) =>
    [entries]
      .flat()
      .sort((a, b) => place(a) - place(b))
      .map((entry) => restValue(field, entry)),
  );
}

/** What the policies enforce, from DSpace 7.3 on. */
function accessStatus(node: unknown) {
  const status = at(node, "_embedded", "accessStatus");
  const right = recogniseAccess(textAt(status, "status"));
  return right && { right, embargo: { start: "", end: right === "embargoed" ? textAt(status, "embargoDate") : "" } };
}

function fileOf(bitstream: unknown): RecordFile {
  return compact({
    name: textAt(bitstream, "name"),
    url: textAt(bitstream, "_links", "content", "href"),
    size: Number(textAt(bitstream, "sizeBytes")) || undefined,
    mediaType: textAt(bitstream, "mimeType") || textAt(bitstream, "_embedded", "format", "mimetype"),
    access: accessStatus(bitstream),
  });
}

function filesOf(item: unknown): RecordFile[] {
  const originals = embedded(item, "bundles").filter((bundle) => textAt(bundle, "name") === "ORIGINAL");
  const legacy = listOf(at(item, "bitstreams")).filter((file) => textAt(file, "bundleName") === "ORIGINAL");
  return [...originals.flatMap((bundle) => embedded(bundle, "bitstreams")), ...legacy].map(fileOf);
}

function readItem(item: unknown, options: ReadOptions): Reading {
  const enforced = accessStatus(item);
  const reading = fromDspaceValues(valuesOf(item), options, {
    files: filesOf(item),
    rights: enforced && [{ value: enforced.right, expects: "access", fromPolicy: true }],
    markers: enforced?.embargo.end ? [{ value: enforced.embargo.end, fromPolicy: true }] : [],
  });
  reading.record.identifier.value ||= resolvable(textAt(item, "handle"));
  followRecord(reading.record);
  return reading;
}

function isItem(node: unknown): boolean {
  const [type, metadata] = [textAt(node, "type"), at(node, "metadata")];
  if (typeof metadata !== "object" || !metadata) return false;
  const fields = Array.isArray(metadata) ? metadata.map((entry) => textAt(entry, "key")) : Object.keys(metadata);
  return type === "item" || (!type && fields.some((field) => field.startsWith("dc.")));
}

/** Items alone, in a page, in search results or in a submission; but not those that an item links to. */
function itemsIn(node: unknown, depth = 0): unknown[] {
  if (typeof node !== "object" || !node || depth > LIMITS.depth) return [];
  return isItem(node) ? [node] : Object.values(node).flatMap((child) => itemsIn(child, depth + 1));
}

/** The items in a reply of DSpace's REST API. A withdrawn one counts as deleted, as it does in OAI-PMH. */
export function restEvents(reply: unknown, options: ReadOptions): ReadEvent[] {
  return itemsIn(reply).map((item) => {
    const id = textAt(item, "uuid") || textAt(item, "id");
    if (textAt(item, "withdrawn") === "true") return { kind: "deleted", id };
    return attemptRecord(id, "rest", () => readItem(item, options));
  });
}
