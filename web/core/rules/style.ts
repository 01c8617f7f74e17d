// Names and titles that are not written as a catalogue writes them. `edits/restyle.ts` proposes how.
import { namesOrganisation } from "../record/organisations";
import type { Agent, Entry, MetadataRecord } from "../record/record";
import { warning } from "./finding";

/** Some are surnames too, unless they have their full stop. */
const HONORIFIC = /(?:^|[\s,(])(?:(?:dra?|ph\.? ?d|m\.?sc|mgs|mgtr|mba)(?=$|[\s,.)])|(?:ing|lic|esp|prof|mg)\.)/i;

/** Of several words, since one may be an acronym. */
const isShouted = (text: string, words: number) =>
  !/\p{Ll}/u.test(text) && (text.match(/\p{Lu}{2,}/gu)?.length ?? 0) >= words;

const isControlled = ({ value, origin }: Entry) => !!origin?.authority && origin.value === value;

function faultOf({ value, nameType = "Personal" }: Agent) {
  if (nameType !== "Personal") return undefined;
  if (namesOrganisation(value)) return "name-organisation";
  if (HONORIFIC.test(value)) return "name-honorific";
  if (isShouted(value, 2) || /^[^\p{Lu}]*\p{Ll}{2}[\s,]+\p{Ll}[^\p{Lu}]*$/u.test(value)) return "name-case";
  return /^\p{Lu}[\p{Ll}.]+(?: [\p{L}.'-]+){1,5}$/u.test(value.trim()) ? "name-order" : undefined;
}

export function* style(record: MetadataRecord) {
  for (const [index, title] of record.titles.entries())
    if (isShouted(title.value, 3)) yield warning("title-capitals", `titles.${index}`);
  for (const list of ["creators", "contributors"] as const)
    for (const [index, agent] of record[list].entries()) {
      const rule = !isControlled(agent) && faultOf(agent);
      if (rule) yield warning(rule, `${list}.${index}`, { value: agent.value });
    }
}
