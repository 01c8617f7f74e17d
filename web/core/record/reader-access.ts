// What a reader can download on a given day.
import { activeEmbargo } from "./access";
import { isDay } from "./dates";
import { fileAccess, isWithheld, mainFileIndex, publishedFiles } from "./files";
import type { AccessTerms, MetadataRecord } from "./record";

export interface ReaderAccess {
  /** Empty while nobody has chosen. */
  right: AccessTerms["right"];
  /** The day an embargo ends, where it is known. */
  opens?: string;
}

/** Only an embargo opens by itself: a restriction stays after its planned end. */
export function accessOn(day: string, terms: AccessTerms): ReaderAccess {
  const { end } = activeEmbargo(terms);
  if (terms.right !== "embargoed" || !isDay(end)) return { right: terms.right };
  return end <= day ? { right: "open" } : { right: "embargoed", opens: end };
}

/** The files on the item's page, the main one first. */
export function filesOn(day: string, record: MetadataRecord) {
  const main = mainFileIndex(record.files);
  return publishedFiles(record)
    .filter(([, file]) => !isWithheld(file, record))
    .sort(([a], [b]) => Number(b === main) - Number(a === main))
    .map(([index, file]) => ({ index, file, ...accessOn(day, fileAccess(file, record)) }));
}

/** The day the last of the work's running embargoes ends. */
export const lastOpening = (today: string, record: MetadataRecord) =>
  [accessOn(today, record.access), ...filesOn(today, record)]
    .flatMap(({ opens }) => opens ?? [])
    .sort()
    .at(-1);
