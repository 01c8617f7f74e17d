import { fieldLabel, type Translate } from "../../rules/wording";

/** Field-map keys that are not named after their place in the Record. */
const PATHS: Record<string, string> = {
  embargoStart: "access.embargo.start",
  embargoEnd: "access.embargo.end",
  licenseName: "license.name",
  licenseUrl: "license.url",
  licenseStart: "license.startDate",
};

/** The lists whose entries come in kinds, and the vocabulary that names those. */
const KINDS: Record<string, string> = {
  titles: "titleTypes",
  creators: "nameTypes",
  contributors: "contributorRoles",
  dates: "dateTypes",
  descriptions: "descriptionTypes",
  subjects: "subjectSchemes",
  alternateIdentifiers: "identifierTypes",
  relatedIdentifiers: "relationTypes",
  "funding.funderIdentifier": "funderIdentifierTypes",
  coverage: "coverageTypes",
  audiences: "audienceTypes",
  files: "access",
};

/** A term's name; the term itself where it has none, as with ISBN. */
export const termLabel = (t: Translate, list: string, term: string) =>
  t([`vocab.${list}.${term}`, `lists.${list}.${term}`], { defaultValue: term });

/** `contributors.Editor` is the kind `Editor` of the list `contributors`. */
export function splitKey(key: string): { slot: string; kind?: string } {
  const slot = key.replace(/\.[^.]*$/, "");
  return slot !== key && slot in KINDS ? { slot, kind: key.slice(slot.length + 1) } : { slot: key };
}

export function slotLabel(t: Translate, slot: string): string {
  if (slot === "orcid" || slot === "affiliation") return t(`cli.dspaceConfig.${slot}`);
  const current = slot.replace(/Legacy$/, "");
  const label = fieldLabel(t, PATHS[current] ?? current);
  return current === slot ? label : `${label} (OpenAIRE 3)`;
}

export function kindLabel(t: Translate, key: string): string {
  const { slot, kind = "" } = splitKey(key);
  return termLabel(t, KINDS[slot] ?? "", kind);
}

export function keyLabel(t: Translate, key: string): string {
  const { slot, kind } = splitKey(key);
  const [whole, own] = [slotLabel(t, slot), kind && kindLabel(t, key)];
  if (!own) return whole;
  return own.includes(whole) ? own : `${whole}: ${own}`;
}
