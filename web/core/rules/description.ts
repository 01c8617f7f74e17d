import { familyOf } from "../catalogue/profiles";
import { isFieldName } from "../record/field-names";
import { coordinateGroups, isCoordinate } from "../record/geo-locations";
import { languageCode } from "../record/languages";
import type { Path, RowPath } from "../record/paths";
import type { GeoLocation, MetadataRecord } from "../record/record";
import { forbiddenCharacter, isFilled } from "../record/text";
import { visitValues } from "../record/values";
import { error, type Finding, note, warning } from "./finding";

export function* languages(record: MetadataRecord) {
  for (const [index, language] of record.languages.entries()) {
    if (isFilled(language) && !languageCode(language.value))
      yield warning("language-invalid", `languages.${index}`, { value: language.value });
  }
}

export function* advisor(record: MetadataRecord) {
  if (familyOf(record) !== "thesis") return;
  const advised = record.contributors.some(
    (person) => isFilled(person) && ["Advisor", "Supervisor"].includes(person.role ?? ""),
  );
  if (!advised) yield warning("advisor-missing", "contributors");
}

export function* funders({ funding }: MetadataRecord) {
  for (const [index, reference] of funding.entries()) {
    if (!isFilled(reference.funder) && Object.values(reference).some(isFilled))
      yield error("funder-missing", `funding.${index}.funder`);
  }
}

function* coordinateFindings(location: GeoLocation, path: RowPath<"geoLocations">) {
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

/** An entity that was escaped twice, UTF-8 that was read as Windows-1252, or the mark of a lost character. */
const GARBLED =
  /&(?:#\d+|#x[\da-f]+|amp|[lg]t|quot|apos|nbsp|\w(?:acute|grave|tilde|uml|circ|cedil));|[ÃÂ][\u0080-\u009f\u00a1-\u00bf‘“š]|â€|\ufffd/;

export function faultyCharacters(record: MetadataRecord) {
  const findings: Finding[] = [];
  visitValues(record, (value, path) => {
    const garbled = GARBLED.exec(value)?.[0];
    if (garbled) findings.push(warning("text-garbled", path() as Path, { value: garbled }));
    const code = forbiddenCharacter(value)?.charCodeAt(0).toString(16).toUpperCase();
    if (code) findings.push(note("character-removed", path() as Path, { character: `U+${code.padStart(4, "0")}` }));
  });
  return findings;
}
