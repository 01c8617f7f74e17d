import { groupedLists } from "../../catalogue/dspace-fields";
import type { FieldMap } from "../../catalogue/field-map";
import { isFieldName } from "../../record/field-names";
import { fileAccess, publishedFiles } from "../../record/files";
import { valueAt } from "../../record/paths";
import type { Entry, MetadataRecord } from "../../record/record";
import { citationParts, plainLists, plainValues, thesisParts } from "../../vocab/terms";
import type { Memory } from "../memory";
import type { Loss } from "../output";
import { placeDetails } from "./place-details";
import { placeGroups, placeSubjectUris } from "./place-groups";
import { placeIdentifier, placeList, placeTitles } from "./place-lists";
import { placeRights, placeTypes } from "./place-terms";
import { type PlacedValue, Placement } from "./placement";

function placeFiles(record: MetadataRecord, placement: Placement) {
  for (const [index, file] of publishedFiles(record)) {
    const { right } = fileAccess(file, record);
    const isPlain = !right || (!file.access && file.origin?.field === placement.map.fields.files);
    const field = placement.map.fields[isPlain ? "files" : `files.${right}`];
    const entry = { value: file.url ?? "", lang: file.origin?.lang, origin: file.origin };
    placement.put(field, entry, [`files.${index}.url`, `files.${index}.access.right`]);
  }
}

/** The Record as DSpace's flat list: values that were read in their order, then new ones in the form's. */
export function toDspaceValues(
  record: MetadataRecord,
  map: FieldMap,
  { isNewItem = false, memory }: { isNewItem?: boolean; memory?: Memory } = {},
): { values: PlacedValue[]; mapped: Loss[] } {
  const placement = new Placement(map, memory);
  const lists = (...slots: string[]) => {
    for (const slot of slots) placeList(record, placement, slot);
  };
  const singles = (...paths: string[]) => {
    for (const path of paths) placement.entry(path, undefined, valueAt(record, path) as Entry, path);
  };
  placeTypes(record, placement);
  placeTitles(record, placement);
  lists("creators", "contributors");
  placeDetails(record, placement, isNewItem);
  singles("issued");
  lists("dates");
  placeRights(record, placement);
  lists("languages", "publishers", "descriptions", "subjects");
  placeSubjectUris(record, placement);
  placeIdentifier(record, placement);
  lists("alternateIdentifiers", "relatedIdentifiers", "localTypes", ...plainLists, "coverage", "audiences");
  singles(
    "contentType",
    "versionName",
    ...plainValues,
    ...thesisParts.map((part) => `thesis.${part}`),
    ...citationParts.map((part) => `citation.${part}`),
  );
  for (const slot of groupedLists) placeGroups(record, placement, slot);
  placeFiles(record, placement);
  for (const [index, other] of record.otherFields.entries())
    if (isFieldName(other.field)) placement.put(other.field, other, [`otherFields.${index}`]);

  const values: PlacedValue[] = map.form?.spell(record, placement.values, isNewItem) ?? placement.values;
  // A small integer, which engines compare faster than the largest safe one.
  const last = 2 ** 30 - 1;
  return {
    values: values.sort((a, b) => (a.position ?? last) - (b.position ?? last)),
    mapped: placement.mapped,
  };
}
