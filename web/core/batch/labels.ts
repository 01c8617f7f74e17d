import { lookUp, remembering } from "../record/text";
import type { Translate } from "../rules/finding";
import { resourceTypes } from "../vocab/resource-types";
import type { AccessKind } from "./judge";
import { blindSpots } from "./subject";
import type { Summary } from "./summary";

export const accessLabel = (t: Translate, kind: AccessKind) =>
  t(kind === "unknown" ? "review.accessUnknown" : `vocab.access.${kind}`);

/** Never 100 while any record is missing from the part, nor 0 while any is in it. */
export function percentage(part: number, whole: number): number {
  if (part === 0 || part === whole) return part && 100;
  return Math.min(99, Math.max(1, Math.round((100 * part) / whole)));
}

export const typeLabel = (t: Translate, code: string) =>
  lookUp(resourceTypes, code) ? t(`vocab.resourceTypes.${code}`) : code;

/** What stands beside the verdicts: what the input cannot show, each said once. */
export const caveatsOf = (t: Translate, { unseen, records }: Summary) =>
  blindSpots
    .filter((spot) => unseen[spot] > 0)
    .map((spot) => t(`review.unseen.${spot}`, { count: unseen[spot], records }));

/** For a long sheet, whose rows ask for the same few labels. */
export function rememberingWords(t: Translate): Translate {
  const label = remembering((key) => t(key));
  return (key, values) => (values || typeof key !== "string" ? t(key, values) : label(key));
}
