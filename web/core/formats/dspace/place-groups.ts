import { type groupedLists, SUBJECT_URI_FIELD } from "../../catalogue/dspace-fields";
import { fieldMapKeys } from "../../catalogue/field-map";
import type { MetadataRecord, TypedEntry } from "../../record/record";
import { groupBy } from "../../record/tables";
import { clean, isFilled } from "../../record/text";
import { mapTerm } from "../output";
import type { PlacedValue, Placement } from "./placement";

interface Part {
  entry?: TypedEntry;
  path: string;
}

/** One part of every item. Where some lack it, the rest no longer say whose they are. */
function placeColumn(
  placement: Placement,
  parts: Part[],
  place: (entry: TypedEntry, path: string) => PlacedValue | undefined,
) {
  const isWhole = parts.every(({ entry }) => isFilled(entry));
  placement.list(() => {
    for (const { entry, path } of parts) {
      const placed = entry && place(entry, path);
      if (placed && !isWhole) mapTerm(placement.mapped, path, placed.value, placed.field);
    }
  });
}

export function placeSubjectUris({ subjects }: MetadataRecord, placement: Placement) {
  const filled = [...subjects.entries()].filter(([, subject]) => isFilled(subject));
  for (const [field, own] of groupBy(filled, ([, { type }]) => `dc.subject.${type}uri`)) {
    if (!SUBJECT_URI_FIELD.test(field)) continue;
    const parts = own.map(([index, { uri }]) => ({ entry: uri, path: `subjects.${index}.uri` }));
    placeColumn(placement, parts, (uri, path) => placement.put(field, uri, [path]));
  }
}

type Group = { path: string; parts: Record<string, TypedEntry> };

/** A repository without funding fields has one for a sponsorship note, which takes the whole reference. */
function placeAsProse(placement: Placement, field: string, { path, parts }: Group) {
  const { fields, leavesOut } = placement.map;
  const names = ["funder", "stream", "awardTitle", "awardNumber", "awardUri", "funderIdentifier"].filter(
    (name) =>
      isFilled(parts[name]) && (name === "funder" || !(fields[`funding.${name}`] || leavesOut(`funding.${name}`))),
  );
  const value = names.map((name) => clean(parts[name]?.value)).join("; ");
  placement.put(
    field,
    { value, lang: parts.funder?.lang },
    names.map((name) => `${path}.${name}`),
  );
  for (const name of names) mapTerm(placement.mapped, `${path}.${name}`, parts[name]?.value, field);
}

export function placeGroups(record: MetadataRecord, placement: Placement, slot: (typeof groupedLists)[number]) {
  if (record[slot].length === 0) return;
  const { fields, keyOf } = placement.map;
  const groups = (record[slot] as Group["parts"][])
    .map((parts, index) => ({ parts, path: `${slot}.${index}` }))
    .filter(({ parts }) => Object.values(parts).some(isFilled));
  // In the table's order, so that the bytes do not depend on the order of a record's keys.
  const names = new Set(fieldMapKeys.flatMap((key) => (key.startsWith(`${slot}.`) && key.split(".")[1]) || []));
  const prose = fields["funding.funder"];
  if (slot === "funding" && prose && keyOf(prose) !== "funding.funder") {
    for (const group of groups) placeAsProse(placement, prose, group);
    for (const name of names) if (name === "funder" || !fields[`funding.${name}`]) names.delete(name);
  }
  for (const name of names) {
    const column = groups.map(({ parts, path }) => ({ entry: parts[name], path: `${path}.${name}` }));
    placeColumn(placement, column, (entry, path) => placement.entry(`${slot}.${name}`, entry.type, entry, path));
  }
}
