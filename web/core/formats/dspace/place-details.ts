import { orcidOf } from "../../record/identifiers";
import type { Agent, Entry, MetadataRecord } from "../../record/record";
import { clean, isFilled } from "../../record/text";
import { mapTerm } from "../output";
import { createMatcher, type DetailKind, namedDetail } from "./person-details";
import type { Placement } from "./placement";

interface Detail {
  kind: DetailKind;
  agent: Agent;
  entry: Entry;
  text: string;
  path: string;
}

function* detailsOf(record: MetadataRecord): Iterable<Detail> {
  for (const slot of ["creators", "contributors"] as const) {
    for (const [index, agent] of record[slot].entries()) {
      if (!(agent.identifiers || agent.affiliations) || !isFilled(agent)) continue;
      for (const [at, entry] of (agent.identifiers ?? []).entries()) {
        const text = /^(?:ORCID)?$/i.test(entry.type ?? "") && orcidOf(entry.value);
        if (text) yield { kind: "orcid", agent, entry, text, path: `${slot}.${index}.identifiers.${at}` };
      }
      for (const [at, entry] of (agent.affiliations ?? []).entries()) {
        const text = clean(entry.value);
        if (text) yield { kind: "affiliation", agent, entry, text, path: `${slot}.${index}.affiliations.${at}` };
      }
    }
  }
}

/**
 * People's ORCID iDs and affiliations. A field's values go back as they were read only while every one of them
 * would be read as the same person's again.
 */
export function placeDetails(record: MetadataRecord, placement: Placement, isNewItem: boolean) {
  const all = [...detailsOf(record)];
  if (all.length === 0) return;
  const { map } = placement;
  // An iD may have come with the name. As its authority key, it would not reach a new item.
  const withName = new Set(
    placement.values.flatMap(({ value, source }) => (isNewItem && !value.includes("|||") ? [] : source)),
  );
  const details = all.filter(({ kind, entry, path }) => !map.leavesOut(kind) && (entry.origin || !withName.has(path)));
  const match = createMatcher(record);

  function isUnchanged(field: string, kind: DetailKind): boolean {
    const held = [
      ...details.filter(({ entry }) => entry.origin?.field === field),
      ...record.otherFields.filter((other) => other.field === field).map((entry) => ({ entry })),
    ].sort((a, b) => (a.entry.origin?.position ?? 0) - (b.entry.origin?.position ?? 0));
    const texts = held.map(({ entry: { origin, value } }) => origin?.text ?? value);
    const owners = match(field, kind, texts);
    return held.every(
      (one, at) => !("agent" in one) || (owners[at]?.agent === one.agent && owners[at].detail === one.text),
    );
  }

  const homes = new Map<string, boolean>();
  for (const { kind, agent, entry, text, path } of details) {
    const home = entry.origin?.field;
    if (home && !homes.has(home)) homes.set(home, map.accepts(home) && isUnchanged(home, kind));
    if (home && homes.get(home)) {
      placement.put(home, { ...entry, value: text }, [path]);
      continue;
    }
    const placed = placement.put(map.fields[kind], { value: namedDetail(agent, text) }, [path]);
    // Of namesakes, nobody reading it can tell whose it is.
    if (placed && !match(placed.field, kind, [placed.value])[0]) mapTerm(placement.mapped, path, text, placed.field);
  }
}
