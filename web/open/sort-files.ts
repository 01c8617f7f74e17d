import type { ReadOptions, RecordEvent } from "../core/interpret/reading";
import { isAttached } from "../core/record/files";
import type { MetadataRecord } from "../core/record/record";
import { LIMITS } from "../core/rules/limits";
import { blobBytes } from "../core/syntax/decode";
import { attach } from "../works/attachments";
import { type Contents, readFile } from "./read-file";

/** If one of these holds no record, something is wrong with it. Pasted text has no name. */
const METADATA_FILE = /\.(?:(?:marc)?xml|jsonl?)$|^$/i;
const SHEET = /\.(?:[ct]sv|xlsx?)$/i;

/** Beside other files, a bibliography is an annex. */
const RECORD_IF_ALONE = /\.(?:[ct]sv|xlsx?|ris|bib(?:tex)?)$|^[^.]*$/i;

/** These may hold a record, or be the work's own. */
const EITHER = /\.(?:zip|txt)$|^[^.]*$/i;

export interface Sorted {
  /** The file that holds the record, or that should have. */
  source?: { file: File; contents: Contents };
  /** The work's own files. */
  documents: File[];
  /** Further files of records: the form holds one. */
  untaken: File[];
}

/** Tells the record from the work's own files, among those that came together. */
export async function sortFiles(files: File[], options: ReadOptions, takesDocuments: boolean): Promise<Sorted> {
  const sorted: Sorted = { documents: [], untaken: [] };
  const isMetadata = ({ name }: File) =>
    METADATA_FILE.test(name) || !takesDocuments || (files.length === 1 && RECORD_IF_ALONE.test(name));
  for (const file of files.toSorted((a, b) => +METADATA_FILE.test(b.name) - +METADATA_FILE.test(a.name))) {
    const contents =
      (isMetadata(file) || SHEET.test(file.name) || EITHER.test(file.name)) && (await readFile(file, options));
    if (!contents || !(contents.records.length > 0 || isMetadata(file))) sorted.documents.push(file);
    else if (sorted.source) sorted.untaken.push(file);
    else sorted.source = { file, contents };
  }
  return sorted;
}

/** A SAF item's record, with the bytes that its zip holds of its files. */
export async function withPackedFiles(
  { record, folder }: Pick<RecordEvent, "record" | "folder">,
  zip?: Blob,
): Promise<MetadataRecord> {
  if (folder === undefined || !zip || !record.files.some(isAttached)) return record;
  const { gathered, openZip } = await import("../core/syntax/unzip");
  const { sizeOf, unpack } = await openZip(blobBytes(zip));
  const files = [];
  for (const file of record.files) {
    const [name = "", path] = [file.name, folder + file.name?.normalize()];
    // The row of a file that is too large to unpack asks for it.
    const fits = ((await sizeOf(path)) ?? Infinity) <= LIMITS.pageFileBytes;
    const bytes = fits && (await gathered(unpack(path)).catch(() => undefined));
    files.push(bytes ? { ...file, id: attach(new File([bytes], name)).id } : file);
  }
  return { ...record, files };
}
