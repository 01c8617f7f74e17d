import { yieldsToEmbargo } from "../../record/access";
import { doiOf, identifierType, orcidOf, resolvable } from "../../record/identifiers";
import { valueAt } from "../../record/paths";
import type { Agent, MetadataRecord, RelatedIdentifier, TypedEntry } from "../../record/record";
import { clean, isFilled, termIn } from "../../record/text";
import { relatedIdentifierTypes, repositoryRelations } from "../../vocab/terms";
import { mapTerm } from "../output";
import type { Placement } from "./placement";

/** DSpace has no field for a subtitle: the guideline appends it to the title in its language. */
export function placeTitles({ titles }: MetadataRecord, placement: Placement) {
  const mains = titles.filter((title) => !title.type && isFilled(title));
  const byLanguage = new Map(mains.toReversed().map((title) => [title.lang, title]));
  const subtitles = new Map(mains.map((title): [TypedEntry, number[]] => [title, []]));
  const isAppended = titles.map((title, index) => {
    const main = title.type === "Subtitle" && isFilled(title) && (byLanguage.get(title.lang) ?? mains[0]);
    return main && subtitles.get(main)?.push(index);
  });
  placement.list(() => {
    for (const [index, title] of titles.entries()) {
      if (isAppended[index]) continue;
      const own = subtitles.get(title) ?? [];
      const value = [index, ...own].map((at) => clean(titles[at]?.value)).join(" : ");
      const placed = placement.entry("titles", title.type, { ...title, value }, `titles.${index}`);
      for (const at of placed ? own : []) {
        placed?.source.push(`titles.${at}`);
        mapTerm(placement.mapped, `titles.${at}`, "Subtitle", placed?.field);
      }
    }
  });
}

export function placeIdentifier({ identifier }: MetadataRecord, placement: Placement) {
  const { fields, accepts } = placement.map;
  const [value, home] = [clean(identifier.value), identifier.origin];
  const [doi, doiField] = [doiOf(value), fields["alternateIdentifiers.DOI"]];
  if (home?.value === value && accepts(home.field)) placement.put(home.field, identifier, ["identifier"]);
  else if (doi && doiField) placement.put(doiField, identifier, ["identifier"], doi);
  else placement.put(fields.identifier, identifier, ["identifier"], resolvable(value));
}

type EntryPlacer = (placement: Placement, slot: string, entry: Agent & RelatedIdentifier, path: string) => unknown;

/** An ORCID that came after the name or as its authority goes back only while it is still the person's. */
const placeAgent: EntryPlacer = (placement, slot, agent, path) => {
  const { origin, nameType, identifiers = [] } = agent;
  const orcid = origin && orcidOf(origin.text?.split("|||")[1] ?? origin.authority ?? "");
  const at = orcid ? identifiers.findIndex(({ value }) => orcidOf(value) === orcid) : -1;
  const entry = origin && orcid && at < 0 ? { ...agent, origin: { ...origin, value: "" } } : agent;
  const placed = placement.entry(slot, slot === "creators" ? nameType : agent.role, entry, path);
  if (!placed) return;
  if (at >= 0 && origin?.value === clean(agent.value)) placed.source.push(`${path}.identifiers.${at}`);
  for (const part of ["givenName", "familyName"] as const)
    if (agent[part] && placed.value.includes(clean(agent[part]))) placed.source.push(`${path}.${part}`);
  // A contributor's field tells the role alone, and a name is taken for a person's.
  if (slot !== "creators" && nameType !== "Personal") mapTerm(placement.mapped, path, nameType, placed.field);
};

/** The guideline puts a related identifier's type before it, as in `DOI:10.1234/5`. */
const placeRelated: EntryPlacer = (placement, slot, related, path) => {
  const { origin, relation = "" } = related;
  const [value, type] = [clean(related.value), termIn(relatedIdentifierTypes, related.type)];
  const isRepository = repositoryRelations.includes(relation);
  // These types show in the value itself, if at all.
  const isPlain = !type || /^(?:URL|URN|ARK|OTHER)$/.test(type);
  const prefix = isRepository ? relation : isPlain ? "" : type;
  const starts = (text: string) => text.toLowerCase().startsWith(`${prefix.toLowerCase()}:`);
  const typeIn = (text: string) =>
    termIn(relatedIdentifierTypes, /^[\w-]+(?=:)/.exec(text)?.[0]) ??
    termIn(relatedIdentifierTypes, identifierType(value));
  const isRetyped = origin && !isRepository && typeIn(origin.text ?? origin.value) !== type;
  const entry = isRetyped ? { ...related, origin: { ...origin, value: "" } } : related;
  const placed = placement.entry(slot, relation, entry, path, prefix && !starts(value) ? `${prefix}:${value}` : value);
  if (placed && related.type !== "OTHER" && typeIn(placed.value) !== related.type)
    mapTerm(placement.mapped, path, related.type, placed.field);
};

const placeTyped: EntryPlacer = (placement, slot, entry, path) => {
  const kind = entry.type || (slot === "dates" ? "Other" : undefined);
  const home = entry.origin?.field;
  // A second dc.identifier.uri is read as an alternate identifier, and goes back.
  if (home && !kind && placement.map.keyOf(home) === "identifier") placement.put(home, entry, [path]);
  else placement.entry(slot, kind, entry, path);
};

const PLACERS: Record<string, EntryPlacer> = {
  creators: placeAgent,
  contributors: placeAgent,
  relatedIdentifiers: placeRelated,
};

export function placeList(record: MetadataRecord, placement: Placement, slot: string) {
  const place = PLACERS[slot] ?? placeTyped;
  placement.list(() => {
    for (const [index, entry] of (valueAt(record, slot) as TypedEntry[]).entries())
      if (slot === "creators") placement.once(entry, index, () => place(placement, slot, entry, `${slot}.${index}`));
      else if (slot !== "dates" || !yieldsToEmbargo(entry, record.access))
        place(placement, slot, entry, `${slot}.${index}`);
  });
}
