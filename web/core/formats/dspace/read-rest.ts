import { recogniseAccess } from "../../interpret/access-spellings";
import { policyClaims } from "../../interpret/claim";
import { attemptRecord, type Reading, type ReadOptions } from "../../interpret/reading";
import { isAdministrative } from "../../record/files";
import { resolvable } from "../../record/identifiers";
import type { RecordFile } from "../../record/record";
import { compact } from "../datacite/read-parts";
import type { Readers } from "../descriptor";
import { followRecord } from "../saf/contents";
import { fromDspaceValues } from "./from-values";
import { at, idOf, itemsIn, textAt, valuesOf } from "./rest-items";

const listOf = (node: unknown): unknown[] => (Array.isArray(node) ? node : []);

/** An embedded list, paged or bare. */
const embedded = (node: unknown, name: string) =>
  listOf(at(node, "_embedded", name, "_embedded", name) ?? at(node, "_embedded", name));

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

/** The item's access status is that of its main file, which the reply does not otherwise mark. */
function withMain(files: RecordFile[], enforced: RecordFile["access"]): RecordFile[] {
  const isAlike = ({ access }: RecordFile) => JSON.stringify(access) === JSON.stringify(enforced);
  const main = enforced && files.find((file) => isAlike(file) && !isAdministrative(file));
  return files.map((file, index) => (file === main && index > 0 ? { ...file, main: true } : file));
}

function readItem(item: unknown, options: ReadOptions): Reading {
  const enforced = accessStatus(item);
  const reading = fromDspaceValues(
    valuesOf(item).map((value) => ({ ...value, lang: value.lang?.trim().replace("*", "") })),
    options,
    {
      files: withMain(filesOf(item), enforced),
      ...(enforced && policyClaims(enforced.right, enforced.embargo.end, enforced.right)),
    },
  );
  reading.record.identifier.value ||= resolvable(textAt(item, "handle"));
  followRecord(reading.record);
  return reading;
}

/** The items in a reply of DSpace's REST API. A withdrawn one counts as deleted, as it does in OAI-PMH. */
export const json: Readers["json"] = (reply, options) =>
  itemsIn(reply).map((item) => {
    if (textAt(item, "withdrawn") === "true") return { kind: "deleted", id: idOf(item) };
    return attemptRecord(idOf(item), "rest", () => readItem(item, options));
  });
