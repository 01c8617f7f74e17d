import { recogniseAccess } from "../../interpret/access-spellings";
import { notesClosure } from "../../interpret/closure-notes";
import { dateReadings, meansNoEnd } from "../../record/date-spellings";
import { termsOf } from "../../record/files";
import type { AccessTerms, Element, RecordFile } from "../../record/record";
import { lookUp } from "../../record/text";
import { type Finding, note } from "../../rules/finding";
import type { AccessRight } from "../../vocab/access-rights";
import { compact } from "../datacite/read-parts";
import { elementsAt, fieldText } from "./tree";

const dayIn = (text: string) => dateReadings(text)[0] ?? text;

const embargoUntil = (end: string) => (meansNoEnd(end) ? termsOf("restricted") : termsOf("embargoed", "", dayIn(end)));

/** What the policies let an anonymous reader do; undefined where the repository does not publish them. */
function policyAccess(bitstream: Element, today: string): AccessTerms | undefined {
  if (elementsAt(bitstream, "resourcePolicies").length === 0) return undefined;
  const isOver = (end: string) => end !== "" && !meansNoEnd(end) && dayIn(end) < today;
  const starts = elementsAt(bitstream, "resourcePolicies", "resourcePolicy")
    .filter((policy) => fieldText(policy, "group") === "Anonymous" && fieldText(policy, "action") === "READ")
    .filter((policy) => !isOver(fieldText(policy, "end-date")))
    .map((policy) => fieldText(policy, "start-date"));
  if (starts.includes("")) return termsOf("open");
  const [first] = starts.filter((start) => !meansNoEnd(start)).sort();
  return first ? embargoUntil(first) : termsOf("restricted");
}

/** Where policies are not published, some installations give an embargo's end, and cataloguers note a closure. */
function hintedAccess(bitstream: Element, today: string): AccessTerms | undefined {
  const end = fieldText(bitstream, "embargo");
  if (meansNoEnd(end) || dateReadings(end).length > 0) return embargoUntil(end);
  const description = fieldText(bitstream, "description");
  return !recogniseAccess(description) && notesClosure(description, today) ? termsOf("restricted") : undefined;
}

function fileOf(bitstream: Element, today: string, notes: Finding[]): RecordFile {
  const text = (name: string) => fieldText(bitstream, name);
  // The guideline puts a file's access right in its description. Policies outrank it, but know one way of being shut.
  const described = recogniseAccess(text("description"));
  const enforced = policyAccess(bitstream, today) ?? hintedAccess(bitstream, today);
  const agrees = !enforced || (enforced.right === "restricted" && described !== "open");
  const file = compact({
    name: text("name") || text("originalName"),
    url: text("url"),
    mediaType: text("format"),
    main: text("primary") === "true",
    access: described && agrees ? termsOf(described) : enforced,
  });
  if (text("description") && !described)
    notes.push(note("part-skipped", "files", { value: text("description"), context: "description" }));
  return /^\d+$/.test(text("size")) ? { ...file, size: Number(text("size")) } : file;
}

/** The work's files are those of the ORIGINAL bundle; the others hold thumbnails, extracted text and the like. */
export function readFiles(metadata: Element, today: string): { files: RecordFile[]; notes: Finding[] } {
  const [files, notes]: [RecordFile[], Finding[]] = [[], []];
  for (const bundle of elementsAt(metadata, "bundles", "bundle")) {
    const [name, bitstreams] = [fieldText(bundle, "name"), elementsAt(bundle, "bitstreams", "bitstream")];
    if (name === "ORIGINAL") for (const bitstream of bitstreams) files.push(fileOf(bitstream, today, notes));
    else if (bitstreams.length > 0) notes.push(note("part-skipped", "files", { value: name, context: "bundle" }));
  }
  return { files, notes };
}

const STATUSES: Record<string, AccessRight> = {
  "open.access": "open",
  embargo: "embargoed",
  restricted: "restricted",
  "metadata.only": "metadata-only",
};

/** DSpace's own verdict on the main file's policies, since version 7.6. */
export function accessStatus(metadata: Element): AccessTerms | undefined {
  const [status] = elementsAt(metadata, "others", "access-status");
  const right = lookUp(STATUSES, fieldText(status, "value"));
  return right === "embargoed" ? embargoUntil(fieldText(status, "embargo")) : right && termsOf(right);
}
