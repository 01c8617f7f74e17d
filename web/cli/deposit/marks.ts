// A sheet's rows have no identity, and between two runs they get corrected, sorted and added to.
import * as z from "zod/mini";
import { isAdministrative, mainFileIndex } from "../../core/record/files";
import type { MetadataRecord } from "../../core/record/record";
import { isFilled, squash } from "../../core/record/text";

export const marksSchema = z.object({
  title: z.string(),
  creators: z.string(),
  issued: z.string(),
  /** The checksum of the main file; empty if there is none. */
  file: z.string(),
  /** The input's name and the record's place in it. */
  place: z.string(),
});

export type Marks = z.infer<typeof marksSchema>;

/** The record's files have their checksums for ids. */
export const marksOf = ({ titles, creators, issued, files }: MetadataRecord, place: string): Marks => ({
  title: squash(titles.find(isFilled)?.value ?? ""),
  creators: creators.map(({ value }) => squash(value)).join(),
  issued: issued.value,
  file: (files[mainFileIndex(files)] ?? files.find((file) => !isAdministrative(file)))?.id ?? "",
  place,
});

/** Equal for two records that describe one work. */
export const identityOf = ({ title, creators, issued, file }: Marks) => [title, creators, issued, file].join("|");

/** Whether it is the same work after a correction: one mark has changed, or any, with its file still in its row. */
function isCorrected(was: Marks, now: Marks): boolean {
  const staysPut = was.place === now.place;
  const sameFile = was.file || now.file ? was.file === now.file : staysPut;
  const same = [sameFile, was.title === now.title, was.creators === now.creators, was.issued === now.issued];
  return same.filter(Boolean).length >= 3 || (!!now.file && sameFile && staysPut);
}

const SAME_WORK: ((was: Marks, now: Marks) => boolean)[] = [
  (was, now) => identityOf(was) === identityOf(now),
  (was, now) => was.title === now.title && isCorrected(was, now),
  (was, now) => was.place === now.place && isCorrected(was, now),
  isCorrected,
];

/** Gives each row the earlier entry that it is, if any. The surest matches go first, and an entry serves one row. */
export function matchEarlier<Entry extends { marks: Marks }>(rows: Marks[], earlier: Entry[]): (Entry | undefined)[] {
  const free = new Set(earlier);
  const matches = rows.map((): Entry | undefined => undefined);
  for (const isSame of SAME_WORK)
    for (const [index, marks] of rows.entries())
      for (const entry of matches[index] ? [] : free) {
        if (!isSame(entry.marks, marks)) continue;
        matches[index] = entry;
        free.delete(entry);
        break;
      }
  return matches;
}
