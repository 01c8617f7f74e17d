// What a repository's own access policies add to a review, where the source shows them.
import { recogniseAccess } from "../interpret/access-spellings";
import { fileLabel, isAdministrative, mainFileIndex } from "../record/files";
import type { AccessTerms, MetadataRecord } from "../record/record";
import { isEmbargoDay } from "../rules/access";
import { error, type Finding, type RuleContext } from "../rules/finding";
import type { Subject } from "./subject";

const isOpenNow = ({ right, embargo: { end } }: AccessTerms, today: string) =>
  right === "open" || (right === "embargoed" && isEmbargoDay(end) && end <= today);

/** A file that opened when its embargo ended contradicts nothing: only the metadata is behind. */
export function withoutSpentConflict(record: MetadataRecord, policy: string, { today }: RuleContext): MetadataRecord {
  const { access, files } = record;
  const others = access.doubts.filter((doubt) => doubt !== policy);
  const isSpent = access.right === "embargoed" && isOpenNow(access, today) && recogniseAccess(policy) === "open";
  if (!isSpent || others.some((doubt) => recogniseAccess(doubt) !== "embargoed")) return record;
  const following = files.map(({ access: own, ...file }) =>
    own && own.right !== "open" ? { ...file, access: own } : file,
  );
  return { ...record, access: { ...access, doubts: [] }, files: following };
}

/** Puts the files that leak first, and has each conflict with a policy name its file and the side that is open. */
export function policyFindings(
  findings: Finding[],
  { policy }: Subject,
  record: MetadataRecord,
  { today }: RuleContext,
) {
  if (!policy) return findings;
  const { access, files } = record;
  const main = mainFileIndex(files);
  const isOpen = recogniseAccess(policy) === "open";
  const isClosed = !!access.right && !isOpenNow(access, today);
  const exposed = [...files.entries()].flatMap(([index, file]) => {
    const downloads = file.access ? isOpenNow(file.access, today) : index === main && isOpen;
    const context = isAdministrative(file) ? "standsLetter" : "stands";
    const leaks = downloads && (isAdministrative(file) || (index === main && isClosed));
    return leaks ? error("file-exposed", `files.${index}.access.right`, { name: fileLabel(file), context }) : [];
  });
  const name = fileLabel(files[main] ?? {});
  const named = findings.map((finding) => {
    const { rule, values } = finding;
    const isOfPolicy = rule === "access-conflict" ? access.doubts.includes(policy) : rule === "file-access-conflict";
    if (!name || !isOfPolicy || values?.context === "end") return finding;
    const isFileOpen = rule === "access-conflict" ? isOpen : values?.context === "open";
    return { ...finding, values: { ...values, name, context: isFileOpen ? "standsOpen" : "standsShut" } };
  });
  // Correcting a record to open does not open its file.
  const staysShut = !isOpen && access.right === "open" && access.doubts.length === 0 && name;
  const shut = staysShut ? [error("file-access-conflict", "access.right", { name, context: "standsShut" })] : [];
  return [...exposed, ...named, ...shut];
}
