import { accessRightNames } from "../vocab/access-rights";
import { activeEmbargo } from "./access";
import { isDay } from "./dates";
import type { AccessTerms, MetadataRecord, RecordFile } from "./record";

export const fileUses = ["main", "annex", "administrative"] as const;

export type FileUse = (typeof fileUses)[number];

export const termsOf = (right: AccessTerms["right"], start = "", end = ""): AccessTerms => ({
  right,
  embargo: { start, end },
});

/** A row of the form that names nothing yet. */
export const isBlankFile = ({ id, name, url }: RecordFile) => url?.trim() === "" && !id && !name?.trim();

/** Whether its bytes are the user's to give, as against a file that is only described, by its address. */
export const isAttached = ({ id, name, url }: RecordFile) => !!id || (!!name && !url);

export const fileLabel = ({ name, url }: RecordFile) => name?.trim() || url || "";

/** DSpace shows every file's name, and a letter's often holds an identity number. */
export const administrativeName = ({ name = "" }: RecordFile, number: number) =>
  `documento-administrativo-${number}${/\.[a-z][a-z\d]{0,4}$/i.exec(name.trim())?.[0].toLowerCase() ?? ""}`;

/** One that comes back from a repository is known by the name that it was given there. */
export const isAdministrative = ({ use, main, name = "" }: RecordFile) =>
  use ? use === "administrative" : !main && /^documento-administrativo-\d+(?:\.\w+)?$/i.test(name);

/** The marked file, else the first full text, else the first that has no other use; -1 if there is none. */
export function mainFileIndex(files: RecordFile[]): number {
  const free = files.filter((file) => !isBlankFile(file) && !file.use && !isAdministrative(file));
  const main = free.find((file) => file.main) ?? free.find((file) => file.objectType === "fulltext") ?? free[0];
  return main ? files.indexOf(main) : -1;
}

export function fileUseAt(files: RecordFile[], index: number): FileUse {
  if (isAdministrative(files[index] ?? {})) return "administrative";
  return index === mainFileIndex(files) ? "main" : "annex";
}

const [UNKNOWN, RESTRICTED] = [termsOf(""), termsOf("restricted")];

export function fileAccess(file: RecordFile, { access }: Pick<MetadataRecord, "access">): AccessTerms {
  if (isAdministrative(file)) return RESTRICTED;
  if (file.access?.right) return file.access;
  return file.accessUnknown && (access.right === "open" || access.right === "embargoed") ? UNKNOWN : access;
}

/** An attached file that goes to no repository, because there is access to metadata only. */
export const isWithheld = (file: RecordFile, record: MetadataRecord) =>
  isAttached(file) &&
  !isAdministrative(file) &&
  [record.access, fileAccess(file, record)].some(({ right }) => right === "metadata-only");

/** The files that a public format may name, each with its index. */
export const publishedFiles = (record: MetadataRecord) =>
  [...record.files.entries()].filter(
    ([, file]) =>
      !isBlankFile(file) && !isAdministrative(file) && !(isAttached(file) && record.access.right === "metadata-only"),
  );

/** A record with no files is its own copy. */
export function hasOpenCopy(record: MetadataRecord): boolean {
  const terms = publishedFiles(record).map(([, file]) => fileAccess(file, record));
  return (terms.length > 0 ? terms : [record.access]).some(({ right }) => right === "open");
}

/** Whether these terms let readers in where the others do not, or on an earlier day. */
export function isMoreOpen(terms: AccessTerms, than: AccessTerms): boolean {
  if (!terms.right || !than.right) return false;
  if (terms.right !== than.right) return accessRightNames.indexOf(terms.right) < accessRightNames.indexOf(than.right);
  const [own = "", other = ""] = [terms, than].map((one) => activeEmbargo(one).end);
  return terms.right === "embargoed" && isDay(own) && isDay(other) && own < other;
}
