import { fromDspaceValues } from "../../formats/dspace/from-values";
import { ADMINISTRATIVE_BUNDLE } from "../../formats/saf/contents";
import type { Reading, ReadOptions } from "../../interpret/reading";
import { fileAccess, isAdministrative, mainFileIndex } from "../../record/files";
import type { MetadataRecord, RecordFile } from "../../record/record";
import { asOf, NEVER, openingOf, termsFor } from "./opening";
import type { HeldFile, Standing } from "./standing";

/** A file that people put there, as against what DSpace derives from one. */
export const isOwnFile = ({ bundle }: HeldFile) => bundle === "ORIGINAL" || bundle === ADMINISTRATIVE_BUNDLE;

/** A row of the form is tied to its file by the address, which holds the file's UUID. */
export const heldAs = ({ files }: Standing, { url, origin }: RecordFile) =>
  origin ? undefined : files.find(({ uuid }) => url?.includes(`/bitstreams/${uuid}/`));

function rowFor({ uuid, name, sizeBytes: size, mediaType, primary, bundle }: HeldFile, site: string): RecordFile {
  return {
    name,
    // As DSpace's OAI-PMH gives it.
    url: `${site}/bitstreams/${uuid}/download`,
    size,
    ...(mediaType && { mediaType }),
    ...(bundle === ADMINISTRATIVE_BUNDLE
      ? { use: "administrative" }
      : primary && !isAdministrative({ name }) && { main: true }),
  };
}

/**
 * The item as a Record: the metadata says what it says, and each file has its real access, so that the rules show
 * where the two disagree. `site` is where readers see the repository.
 */
export function itemRecord(standing: Standing, options: ReadOptions, site = standing.api): Reading {
  const { record, notes } = fromDspaceValues(standing.values, options);
  const held = standing.files.filter(isOwnFile);
  const rows = held.map((file) => rowFor(file, site));
  const [main, stated] = [mainFileIndex(rows), openingOf(record.access, options.today)];
  for (const [index, row] of rows.entries()) {
    const known = held[index]?.opens;
    const opens = known && asOf(known, options.today);
    // An annex that is shut for good may be shut for its own reasons, so it does not open with the work.
    const follows = opens ? opens === stated && (index === main || opens !== NEVER) : true;
    if (opens && !follows && !isAdministrative(row)) row.access = termsFor(opens);
  }
  // Files that only the metadata names come last, and their notes with them.
  const shifted = notes.map((note) => ({
    ...note,
    path: note.path.replace(/(?<=^files\.)\d+/, (index) => String(+index + rows.length)) as typeof note.path,
  }));
  return { record: { ...record, files: [...rows, ...record.files] }, notes: shifted };
}

/** The main and administrative files that readers get sooner than the record says. An annex may well be meant to. */
export function exposedFiles(record: MetadataRecord, standing: Standing, today: string): HeldFile[] {
  const main = record.files[mainFileIndex(record.files)];
  return record.files.flatMap((row) => {
    const file = heldAs(standing, row);
    if (!file?.opens || !(row === main || isAdministrative(row))) return [];
    const terms = row === main ? record.access : fileAccess(row, record);
    // An embargo with no end still says “not yet”, and so does a doubt.
    const promised = openingOf(terms, today) ?? (terms.right || record.access.doubts.length > 0 ? today : "");
    return asOf(file.opens, today) < promised ? file : [];
  });
}
