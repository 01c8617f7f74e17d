// DSpace has no place for a person's ORCID iD or affiliation beside the name, so they go in fields of their own.

import type { FieldMap } from "../../catalogue/field-map";
import { orcidOf } from "../../record/identifiers";
import type { Agent, MetadataRecord } from "../../record/record";
import { groupBy } from "../../record/tables";
import { clean } from "../../record/text";

export type DetailKind = "orcid" | "affiliation";

/** DSpace-CRIS fills the gaps in grouped fields with this. */
export const PLACEHOLDER = "#PLACEHOLDER_PARENT_METADATA_VALUE#";

/** Its nth value is the nth creator's. */
const BY_POSITION = "oairecerif.author.affiliation";
const OF_ADVISORS = "renati.advisor.orcid";

export function detailKindOf(field: string, { keyOf }: FieldMap): DetailKind | undefined {
  const key = keyOf(field);
  return key === "orcid" || key === "affiliation" ? key : undefined;
}

/** How Radica writes one: it repeats the name, since a position would not outlast a reordering. */
export const namedDetail = (agent: Agent, detail: string) => `${clean(agent.value)} [${detail}]`;

/** Each way to cut a text into a name and the rest: `Name [detail]`, or Argentina's `Fil: Name. Institution`. */
function* cuts(text: string): Iterable<[name: string, detail: string]> {
  if (text.endsWith("]"))
    for (const { index } of text.matchAll(/ \[/g)) yield [text.slice(0, index), text.slice(index + 2, -1)];
  const filiation = /^Fil:\s*(.+)/is.exec(text)?.[1] ?? "";
  for (const { index } of filiation.matchAll(/\. /g))
    for (const end of [index, index + 1]) yield [filiation.slice(0, end), filiation.slice(index + 2)];
}

export interface Owned {
  agent: Agent;
  detail: string;
}

/** Tells whose each of a field's values is, where that is certain. */
export function createMatcher(record: Pick<MetadataRecord, "creators" | "contributors">) {
  const [creators = [], contributors = []] = [record.creators, record.contributors].map((list) =>
    list.filter(({ value }) => clean(value)),
  );
  const byName = groupBy([...creators, ...contributors], ({ value }) => clean(value));
  const only = (agents: Agent[] = []) => (agents.length === 1 ? agents[0] : undefined);

  function byItsName(text: string): Owned | undefined {
    for (const [name, detail] of cuts(text)) {
      const agent = only(byName.get(name));
      if (agent) return { agent, detail: detail.trim() };
    }
    return undefined;
  }

  function unnamed(field: string, kind: DetailKind, texts: string[], index: number): Agent | undefined {
    if (field === BY_POSITION) return texts.length === creators.length ? creators[index] : undefined;
    if (kind !== "orcid" || texts.length > 1) return undefined;
    if (field === OF_ADVISORS) return only(contributors.filter(({ role }) => role === "Advisor"));
    return only([...creators, ...contributors].filter(({ nameType = "Personal" }) => nameType === "Personal"));
  }

  return (field: string, kind: DetailKind, texts: string[]) =>
    texts.map((text, index): Owned | undefined => {
      const { agent, detail } = byItsName(text) ?? { agent: unnamed(field, kind, texts, index), detail: text };
      const value = kind === "orcid" ? orcidOf(detail) : detail;
      return agent && value && value !== PLACEHOLDER ? { agent, detail: value } : undefined;
    });
}
