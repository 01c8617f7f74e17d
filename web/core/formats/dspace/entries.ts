// One DSpace value as an entry of the Record.

import type { DspaceValue } from "../../catalogue/field-map";
import { identifierType, orcidOf } from "../../record/identifiers";
import { namesOrganisation } from "../../record/organisations";
import type { Agent, MetadataRecord, Origin, RelatedIdentifier, TypedEntry } from "../../record/record";
import { termIn } from "../../record/text";
import { relatedIdentifierTypes } from "../../vocab/terms";

export type Sourced = TypedEntry & { origin: Origin };

export function entryFrom({ field, value, lang, authority, confidence }: DspaceValue, position: number): Sourced {
  const origin: Origin = { field, position, value };
  if (lang) origin.lang = lang;
  if (authority) origin.authority = authority;
  if (confidence) origin.confidence = confidence;
  return lang ? { value, lang, origin } : { value, origin };
}

/** Takes a part of the text as the value, and remembers the whole for as long as that is not edited. */
export function narrow(entry: Sourced, value: string) {
  if (value !== entry.value) Object.assign(entry.origin, { text: entry.value, value });
  entry.value = value;
}

/** LA Referencia appends an ORCID to the name, and some repositories use it as the authority. */
function readAgent(agent: Sourced & Agent) {
  const [name = "", appended] = agent.value.split("|||");
  // DSpace's author field takes bodies too, so standing in it makes nobody a person.
  if (agent.nameType === "Personal" && namesOrganisation(name)) delete agent.nameType;
  const orcid =
    (appended || agent.origin.authority?.includes("-")) && orcidOf(appended || (agent.origin.authority ?? ""));
  if (!orcid) return;
  narrow(agent, name.trim() || agent.value);
  agent.identifiers = [{ type: "ORCID", value: orcid }];
}

function readRelated(related: Sourced & RelatedIdentifier) {
  const [, prefix = "", rest = ""] = /^([\w-]+):\s*(\S.*)$/s.exec(related.value) ?? [];
  const declared = termIn(relatedIdentifierTypes, prefix);
  if ((declared && declared !== "URN" && declared !== "ARK") || prefix === related.relation) narrow(related, rest);
  const type = declared ?? termIn(relatedIdentifierTypes, identifierType(related.value));
  if (type) related.type = type;
}

export const REFINERS: Record<string, (entry: Sourced) => void> = {
  creators: readAgent,
  contributors: readAgent,
  relatedIdentifiers: readRelated,
};

export const keepAsOther = (record: MetadataRecord, entry: Sourced) =>
  record.otherFields.push(Object.assign(entry, { field: entry.origin.field }));
