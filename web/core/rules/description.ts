import { isFieldName } from "../record/field-names";
import { coordinateGroups, isCoordinate } from "../record/geo-locations";
import { languageCode } from "../record/languages";
import type { GeoLocation, MetadataRecord } from "../record/record";
import { forbiddenCharacter, isFilled, lookUp } from "../record/text";
import { visitValues } from "../record/values";
import { resourceTypes } from "../vocab/resource-types";
import { error, type Finding, note, warning } from "./finding";

export function* essentials({ resourceType, titles, creators }: MetadataRecord) {
  if (!lookUp(resourceTypes, resourceType)) yield error("type-missing", "resourceType");
  if (!titles.some(isFilled)) yield error("title-missing", "titles.0");
  if (!creators.some(isFilled)) yield error("creator-missing", "creators.0");
}

export function* languages(record: MetadataRecord) {
  if (!record.languages.some(isFilled)) yield warning("language-missing", "languages.0");
  for (const [index, language] of record.languages.entries()) {
    if (isFilled(language) && !languageCode(language.value))
      yield warning("language-invalid", `languages.${index}`, { value: language.value });
  }
}

export function* thesisDetails({ resourceType, contributors, thesis }: MetadataRecord) {
  if (lookUp(resourceTypes, resourceType)?.family !== "thesis") return;
  const advised = contributors.some(
    (person) => isFilled(person) && ["Advisor", "Supervisor"].includes(person.role ?? ""),
  );
  if (!advised) yield warning("advisor-missing", "contributors");
  if (!isFilled(thesis.level)) yield warning("degree-level-missing", "thesis.level");
}

export function* funders({ funding }: MetadataRecord) {
  for (const [index, reference] of funding.entries()) {
    if (!isFilled(reference.funder) && Object.values(reference).some(isFilled))
      yield error("funder-missing", `funding.${index}.funder`);
  }
}

function* coordinateFindings(location: GeoLocation, path: string) {
  for (const group of Object.values(coordinateGroups)) {
    if (!group.some((part) => isFilled(location[part]))) continue;
    for (const part of group.filter((name) => !isCoordinate(location, name)))
      yield error("coordinate-invalid", `${path}.${part}`);
  }
}

export function* coordinates({ geoLocations }: MetadataRecord) {
  for (const [index, location] of geoLocations.entries()) yield* coordinateFindings(location, `geoLocations.${index}`);
}

export function* fieldNames({ otherFields }: MetadataRecord) {
  for (const [index, other] of otherFields.entries()) {
    if (isFilled(other) && !isFieldName(other.field))
      yield error("field-name-invalid", `otherFields.${index}.field`, { value: other.field });
  }
}

export function forbiddenCharacters(record: MetadataRecord) {
  const findings: Finding[] = [];
  visitValues(record, (value, path) => {
    const code = forbiddenCharacter(value)?.charCodeAt(0).toString(16).toUpperCase();
    if (code) findings.push(note("character-removed", path(), { character: `U+${code.padStart(4, "0")}` }));
  });
  return findings;
}
