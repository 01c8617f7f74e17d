import type { AccessTerms, Embargo, MetadataRecord, RecordFile, TypedEntry } from "./record";
import { clean } from "./text";

export const takesEmbargo = (right: AccessTerms["right"]) => right === "embargoed" || right === "restricted";

export const hasContent = (right: AccessTerms["right"]) => right === "open" || takesEmbargo(right);

/** The embargo as every output sees it: empty while the access right hides it. */
export function activeEmbargo({ right, embargo }: AccessTerms): Embargo {
  return takesEmbargo(right) ? { start: clean(embargo.start), end: clean(embargo.end) } : { start: "", end: "" };
}

const UNKNOWN: AccessTerms = { right: "", embargo: { start: "", end: "" } };

export function fileAccess(file: RecordFile, { access }: MetadataRecord): AccessTerms {
  if (file.access?.right) return file.access;
  return file.accessUnknown && access.right === "open" ? UNKNOWN : access;
}

/** The marked file, else the first full text, else the first; -1 without files. */
export function mainFileIndex(files: RecordFile[]): number {
  const marked = files.findIndex((file) => file.main);
  if (marked >= 0 || files.length === 0) return marked;
  return Math.max(
    0,
    files.findIndex((file) => file.objectType === "fulltext"),
  );
}

/** Harvesters take Accepted and Available for the embargo pair, so other dates of those types give way to it. */
export function yieldsToEmbargo(date: TypedEntry, access: AccessTerms): boolean {
  if (date.type !== "Accepted" && date.type !== "Available") return false;
  return access.right === "embargoed" || activeEmbargo(access)[date.type === "Accepted" ? "start" : "end"] !== "";
}
