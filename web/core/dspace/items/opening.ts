import { activeEmbargo } from "../../record/access";
import { meansNoEnd } from "../../record/date-spellings";
import { termsOf } from "../../record/files";
import type { AccessTerms } from "../../record/record";
import { isEmbargoDay } from "../../rules/access";

/** The first day on which anybody may download a file. The lesser of two is the more open. */
export type Opening = string;

export const NOW: Opening = "0000";
export const NEVER: Opening = "9999";

export const asOf = (day: string, today: string): Opening => (day <= today ? NOW : meansNoEnd(day) ? NEVER : day);

/** Any one permission opens a file. */
export const earliest = (openings: Opening[]) => openings.toSorted()[0] ?? NEVER;

/** Nothing, where the terms do not say. */
export function openingOf(terms: AccessTerms, today: string): Opening | undefined {
  if (terms.right !== "embargoed") return terms.right === "open" ? NOW : terms.right ? NEVER : undefined;
  const { end } = activeEmbargo(terms);
  return isEmbargoDay(end) ? asOf(end, today) : undefined;
}

export const termsFor = (opening: Opening) =>
  opening === NOW ? termsOf("open") : opening === NEVER ? termsOf("restricted") : termsOf("embargoed", "", opening);
