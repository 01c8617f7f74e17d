import type { Translate } from "../rules/finding";
import type { AccessKind } from "./summary";

export const accessLabel = (t: Translate, kind: AccessKind) =>
  t(kind === "unknown" ? "review.accessUnknown" : `vocab.access.${kind}`);

/** Never 100 while any record is missing from the part, nor 0 while any is in it. */
export function percentage(part: number, whole: number): number {
  if (part === 0 || part === whole) return part && 100;
  return Math.min(99, Math.max(1, Math.round((100 * part) / whole)));
}
