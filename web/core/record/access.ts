import type { AccessTerms, Embargo, TypedEntry } from "./record";
import { clean } from "./text";

export const takesEmbargo = (right: AccessTerms["right"]) => right === "embargoed" || right === "restricted";

export const hasContent = (right: AccessTerms["right"]) => right === "open" || takesEmbargo(right);

/** The embargo as every output sees it: empty while the access right hides it. */
export function activeEmbargo({ right, embargo }: AccessTerms): Embargo {
  return takesEmbargo(right) ? { start: clean(embargo.start), end: clean(embargo.end) } : { start: "", end: "" };
}

/** Harvesters take Accepted and Available for the embargo pair, so other dates of those types give way to it. */
export function yieldsToEmbargo(date: TypedEntry, access: AccessTerms): boolean {
  if (date.type !== "Accepted" && date.type !== "Available") return false;
  return access.right === "embargoed" || activeEmbargo(access)[date.type === "Accepted" ? "start" : "end"] !== "";
}
