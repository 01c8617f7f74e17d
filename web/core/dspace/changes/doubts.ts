import type { FieldMap } from "../../catalogue/field-map";
import { isTimestamp } from "../../record/dates";
import { recogniseLicense } from "../../record/licenses";
import { type Finding, warning } from "../../rules/finding";
import type { TermReading } from "./terms";
import type { Topic } from "./topics";

/** Notes of what reading did for certain, and gaps that hold nothing back. */
const HARMLESS = /^(?:value-moved|date-read|license-completed|license-missing|product-type-missing|issued-future)$/;

/** These are listed, but what the record does say is certain and is written all the same. */
const NOT_HOLDING = /^embargo-(?:start-missing|end-missing|expired|too-long)$/;

export const holdsBack = ({ rule }: Finding) => !NOT_HOLDING.test(rule);

/** Reading takes any short text in a licence's field for its name, and any time stamp for its day. */
function unsureValue({ name }: Topic, { record, terms }: TermReading): string | undefined {
  if (name === "license") return [record.license.name, record.license.url].find((t) => t && !recogniseLicense(t));
  if (name !== "embargo") return undefined;
  return terms.find(({ origin, value }) => origin?.field === "dc.date.available" && isTimestamp(value))?.value;
}

function strayValue({ isStray }: Topic, { record }: TermReading, map: FieldMap): string | undefined {
  const { rightsStatements, localTypes, otherFields } = record;
  const lists = { "dc.rights": rightsStatements, "dc.type": localTypes, "": otherFields };
  for (const [home, entries] of Object.entries(lists)) {
    for (const { value, origin } of entries) {
      const field = origin?.field ?? home;
      if (isStray?.({ field, value }, map.keyOf(field) ?? "", record)) return value;
    }
  }
}

/** Why a topic is for a person to look at. With none that `holdsBack`, Radica is certain of what it says. */
export function doubtsOn(topic: Topic, reading: TermReading, findings: Finding[], map: FieldMap): Finding[] {
  const found = findings.filter(
    ({ rule, path }) => (topic.paths.test(path) || topic.heldBy?.test(rule)) && !HARMLESS.test(rule),
  );
  if (found.some(holdsBack)) return found;
  const value = strayValue(topic, reading, map) ?? unsureValue(topic, reading);
  return value ? [...found, warning("migrate-unclear", "", { topic: topic.name, value })] : found;
}
