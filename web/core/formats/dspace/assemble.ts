// Puts together what DSpace's flat list keeps in separate fields.

import { groupedLists, SUBJECT_URI_FIELD } from "../../catalogue/dspace-fields";
import type { Pending } from "../../interpret/reading";
import { doiOf, identifierType } from "../../record/identifiers";
import type { Entry, MetadataRecord, OtherField } from "../../record/record";
import { note } from "../../rules/finding";
import { resourceTypes } from "../../vocab/resource-types";
import { keepAsOther, narrow, type Sourced } from "./entries";
import { createMatcher, detailKindOf, PLACEHOLDER } from "./person-details";
import { DIRECTOR } from "./placement";

/** Parts are matched by rank, which is certain only where every item has one; the others are kept apart. */
export function assembleGroups(record: MetadataRecord, parts: Map<string, Sourced[]>) {
  for (const slot of groupedLists) {
    const own = [...parts].filter(([key]) => key.startsWith(slot));
    const count = parts.get("funding.funder")?.length;
    const size = slot === "funding" ? (count ?? 0) : Math.max(0, ...own.map(([, entries]) => entries.length));
    const groups = Array.from({ length: size }, (): Record<string, Entry> => ({}));
    for (const [key, entries] of own) {
      for (const [index, entry] of entries.entries()) {
        if (entries.length === size) Object.assign(groups[index] ?? {}, { [key.slice(slot.length + 1)]: entry });
        else keepAsOther(record, entry);
      }
    }
    record[slot] = groups;
  }
}

export function pairSubjectUris(record: MetadataRecord) {
  for (const field of new Set(
    record.otherFields.map((other) => other.field).filter((name) => SUBJECT_URI_FIELD.test(name)),
  )) {
    const subjects = record.subjects.filter((subject) => `dc.subject.${subject.type}uri` === field);
    const uris = record.otherFields.filter((other) => other.field === field);
    if (uris.length !== subjects.length) continue;
    for (const [index, { field: _, ...uri }] of uris.entries()) Object.assign(subjects[index] ?? {}, { uri });
    record.otherFields = record.otherFields.filter((other) => other.field !== field);
  }
}

const isHandle = ({ value }: Entry) =>
  !doiOf(value) && /^(?:hdl:|https?:\/\/(?:hdl\.handle\.net|\S+\/handle)\/\d[\d.]*\/[^/]+\/?$)/.test(value);

/** The primary identifier must resolve: dc.identifier.uri if it does, else a DOI, else any. A handle outranks a plain address. */
export function chooseIdentifier({ record, notes }: Pending) {
  const all = [record.identifier, ...record.alternateIdentifiers].filter((entry) => entry.value);
  const type = identifierType(record.identifier.value);
  const handle = type === "URL" && !isHandle(record.identifier) ? all.find(isHandle) : undefined;
  if (type && !handle) return;
  if (handle)
    notes.push(note("identifier-chosen", "identifier", { value: handle.value, other: record.identifier.value }));
  const usable = all.filter((entry) => identifierType(entry.value));
  const chosen =
    handle ??
    usable.find((entry) => entry.origin?.field === "dc.identifier.uri") ??
    usable.find((entry) => entry.type === "DOI") ??
    usable[0];
  const { type: _, ...primary } = chosen ?? { value: "" };
  record.identifier = primary;
  record.alternateIdentifiers = all.filter((entry) => entry !== chosen);
}

/** Gives people the ORCID iDs and affiliations that stand in fields of their own. One in doubt stays there. */
export function attachDetails({ record, notes, options }: Pending) {
  const kindOf = (field: string) => detailKindOf(field, options.fieldMap);
  const fields = new Set(record.otherFields.map(({ field }) => field).filter(kindOf));
  if (fields.size === 0) return;
  const match = createMatcher(record);
  const attached = new Set<OtherField>();
  for (const field of fields) {
    const [kind = "orcid", held] = [kindOf(field), record.otherFields.filter((other) => other.field === field)];
    const owners = match(
      field,
      kind,
      held.map(({ value }) => value),
    );
    for (const [index, other] of held.entries()) {
      const { field: _, ...entry } = other;
      const { agent, detail = "" } = owners[index] ?? {};
      if (!agent) {
        if (entry.value !== PLACEHOLDER)
          notes.push(note("person-unmatched", "otherFields", { value: entry.value, from: field }));
        continue;
      }
      narrow(entry as Sourced, detail);
      attached.add(other);
      if (kind === "affiliation") agent.affiliations = [...(agent.affiliations ?? []), entry];
      else {
        // The same iD may have come with the name.
        const rest = agent.identifiers?.filter(({ value, origin }) => origin || value !== detail) ?? [];
        agent.identifiers = [...rest, { ...entry, type: "ORCID" }];
      }
    }
  }
  record.otherFields = record.otherFields.filter((other) => !attached.has(other));
}

/** Outside a thesis, a director stays in its field and takes no role. */
export function settleDirectors({ record, options }: Pending) {
  if (resourceTypes[record.resourceType]?.family === "thesis") return;
  const isDirector = ({ origin }: Entry) =>
    origin && DIRECTOR.test(origin.field) && !options.fieldMap.keyOf(origin.field);
  for (const { value, lang, origin } of record.contributors.filter(isDirector))
    keepAsOther(record, { value, ...(lang && { lang }), origin } as Sourced);
  record.contributors = record.contributors.filter((agent) => !isDirector(agent));
}
