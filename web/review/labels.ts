import type { Translate } from "../rules/wording";
import type { AccessKind } from "./summary";

/** A rule's heading in a list. Its message speaks of one record; this speaks of many. */
export const ruleTitle = (t: Translate, rule: string) => t(`review.rules.${rule}`, { defaultValue: rule });

export const accessLabel = (t: Translate, kind: AccessKind) =>
  t(kind === "unknown" ? "review.accessUnknown" : `vocab.access.${kind}`);

/** Never 100 while any record is missing from the part, nor 0 while any is in it. */
export function percentage(part: number, whole: number): number {
  if (part === 0 || part === whole) return part && 100;
  return Math.min(99, Math.max(1, Math.round((100 * part) / whole)));
}
