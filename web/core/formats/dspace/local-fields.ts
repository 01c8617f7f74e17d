// Repositories add fields of their own. Their names and values tell which bear on access and licence.

import type { DspaceValue } from "../../catalogue/field-map";
import { hintsAtClosure, saysNothing } from "../../interpret/access-hints";
import { recogniseAccess } from "../../interpret/access-spellings";
import { endsInEmbargoMarker, isEmbargoMarker } from "../../interpret/embargo";
import { dateReadings, meansNoEnd } from "../../record/date-spellings";
import { isDay } from "../../record/dates";
import { recogniseLicense } from "../../record/licenses";
import { remembering, simplify } from "../../record/text";

/** The first that a field's or a column's name matches. */
const TOPICS = [
  [/embargo.*(?:start|begin|inici|desde|from)|(?:start|begin|inici).*embargo/, "embargoStart"],
  [/embargo.*(?:reason|motivo|note|description)/, "embargoNote"],
  [/embargo.*(?:type|period|length|months|duration)/, "embargoTerms"],
  [/embargo|\.lift_?date$|^datacite\.available$/, "embargoEnd"],
  [/holder|accession/, undefined],
  [/^(?:dc|dcterms|rcaap)\.rights?\b|\.(?:ac+es+_?rights?|licen[cs]e|licencia)$/, "rights"],
  [/restri|confiden|reserva|grantfulltext/, "restriction"],
  [/rights|ac+es|licen|visib|permis|availab|disponib|observa|^dc\.date/, "aside"],
] as const;

export const topicOf = remembering((name) => TOPICS.find(([pattern]) => pattern.test(simplify(name)))?.[1]);

export function marksEmbargoEnd({ field, value }: DspaceValue): boolean {
  if (isEmbargoMarker(value)) return true;
  const topic = topicOf(field);
  // A field for the embargo's length may hold its last day instead.
  if (topic === "embargoTerms") return isDay(value);
  if (topic !== "embargoEnd" || saysNothing(value)) return false;
  return (
    field.startsWith("dc.date.") || endsInEmbargoMarker(value) || meansNoEnd(value) || dateReadings(value).length > 0
  );
}

/** The field-map key for a term or a licence in a rights field that no map lists, such as dc.rights.use. */
export function localRightsKey({ field, value }: DspaceValue): string | undefined {
  if (topicOf(field) !== "rights") return undefined;
  const right = recogniseAccess(value);
  // Open is believed only of a field that is named for access, or that Colombia or Portugal keeps it in.
  const counts = right ? right !== "open" || /ac+es|\.local$|^rcaap\./i.test(field) : recogniseLicense(value);
  return counts ? "rightsStatements" : undefined;
}

/**
 * The first of the values that the Record has no place for to speak against open access.
 * An embargo's length or reason does, unless the record also says when the embargo ends.
 */
export function findWarning(values: DspaceValue[], hasEmbargoEnd: boolean): string | undefined {
  const found = values.find(({ field, value }) => {
    const topic = topicOf(field);
    if (!topic || saysNothing(value)) return false;
    const right = recogniseAccess(value);
    if (topic.startsWith("embargo")) return !hasEmbargoEnd && right !== "open";
    if (right) return right !== "open";
    return (
      hintsAtClosure(value) || (topic === "restriction" && /^(?:s[ií]m?|yes|true|verdadero|x|1|reserved)$/i.test(value))
    );
  });
  // A bare "yes" or "2 years" needs its field's name.
  return found && (hintsAtClosure(found.value) ? found.value : `${found.field}: ${found.value}`);
}
