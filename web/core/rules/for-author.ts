// What is asked of somebody who hands in their own work, besides the profile's rules.
import { isBlankFile, mainFileIndex } from "../record/files";
import type { MetadataRecord } from "../record/record";
import { isFilled } from "../record/text";
import { error } from "./finding";

/** The rules about fields that an author is not shown. */
export const FOR_STAFF = ["identifier-missing", "product-type-missing"];

export function* workAttached({ files, access }: MetadataRecord) {
  const hasOthers = files.some((file) => !isBlankFile(file));
  if (access.right !== "metadata-only" && mainFileIndex(files) < 0)
    yield error("work-missing", "files", { context: hasOthers ? "unmarked" : undefined });
}

export const isEmbargoed = ({ access, files }: MetadataRecord) =>
  [access, ...files.map((file) => file.access)].some((terms) => terms?.right === "embargoed");

export function* embargoExplained(record: MetadataRecord) {
  // In a work that the repository has returned, the reason comes back as a plain description.
  const wasGiven = record.descriptions.some(({ origin }) => origin?.field === "dc.description");
  if (isEmbargoed(record) && !isFilled(record.access.note) && !wasGiven)
    yield error("embargo-reason-missing", "access.note");
}
