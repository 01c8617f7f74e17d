// What a host must set on a file in DSpace. The list is never empty, since a file with no condition is usually open.
import { activeEmbargo } from "../record/access";
import { fileAccess, isAdministrative } from "../record/files";
import type { AccessTerms, MetadataRecord } from "../record/record";
import { isEmbargoDay } from "../rules/access";

/** In DSpace an embargo is a permission to read that starts on the day the embargo ends. */
export interface AccessCondition {
  name: "openaccess" | "embargo" | "administrator";
  startDate?: string;
}

export const CLOSED: AccessCondition = { name: "administrator" };

function conditionFor(terms: AccessTerms, today: string): AccessCondition {
  const { start, end } = activeEmbargo(terms);
  if (terms.right === "open") return { name: "openaccess" };
  // An embargo that is over or half typed opens nothing.
  const isRunning = terms.right === "embargoed" && isEmbargoDay(end) && end > today && end > start;
  return isRunning ? { name: "embargo", startDate: end } : CLOSED;
}

/** The first day on which visitors can read, as text that sorts. Any other condition counts as never. */
export const opensOn = ({ name, startDate }: { name: string; startDate?: string | null }) =>
  name === "openaccess" ? "" : (name === "embargo" && startDate) || "never";

/** For the work's files, or for the one with this name if the record closes that further. */
export function accessConditions(record: MetadataRecord, today: string, name?: string): [AccessCondition] {
  if (record.access.doubts.length > 0 || isAdministrative({ name })) return [CLOSED];
  const own = record.files.filter((file) => name && file.name === name).map((file) => fileAccess(file, record));
  const conditions = [record.access, ...own].map((terms) => conditionFor(terms, today));
  return [conditions.reduce((strictest, next) => (opensOn(next) > opensOn(strictest) ? next : strictest))];
}
