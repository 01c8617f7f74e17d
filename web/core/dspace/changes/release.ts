import { isTimestamp } from "../../record/dates";
import { setAt } from "../../record/paths";
import type { MetadataRecord } from "../../record/record";
import type { Finding } from "../../rules/finding";

/** Any other sign that the work is closed, or that the date is not its embargo's end. */
const AGAINST = /^(?:access-|available-future|embargo-(?:order|policy)|file-access-conflict)/;

/** Whether an embargo has ended beyond doubt. A time of day in dc.date.available may be the stamp of the deposit. */
export function isReleasable({ origins: { embargoEnd } }: MetadataRecord, findings: Finding[]): boolean {
  const mayBeStamp = embargoEnd?.field === "dc.date.available" && isTimestamp(embargoEnd.value);
  const hasEnded = findings.some(({ rule, path }) => rule === "embargo-expired" && path === "access.embargo.end");
  return hasEnded && !mayBeStamp && !findings.some(({ rule }) => AGAINST.test(rule));
}

export const released = (record: MetadataRecord) => setAt(record, "access.right", "open");
