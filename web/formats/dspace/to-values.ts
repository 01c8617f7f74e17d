import { activeEmbargo, fileAccess, yieldsToEmbargo } from "../../record/access";
import { isFieldName } from "../../record/field-names";
import { doiOf, resolvable } from "../../record/identifiers";
import {
  citationParts,
  type Entry,
  type MetadataRecord,
  type Origin,
  type RelatedIdentifier,
  type TypedEntry,
  thesisParts,
} from "../../record/record";
import { clean, isFilled, lookUp } from "../../record/text";
import { valueAt } from "../../record/values";
import { accessRights, accessUri, legacyUri } from "../../vocab/access-rights";
import { productTypeUri, resourceTypes, resourceTypeUri } from "../../vocab/resource-types";
import { versions, versionUri } from "../../vocab/versions";
import { type Loss, mapTerm } from "../output";
import type { FieldMap, MapKey } from "./field-map";
import { groupedLists, kindProperties } from "./fields";
import { type PlacedValue, Placement, SUBJECT_URI_FIELD } from "./placement";

function placeTerms(
  record: MetadataRecord,
  placement: Placement,
  terms: [key: MapKey, path: string, value: string | undefined, lang?: string][],
) {
  const { fields, name } = placement.map;
  for (const [key, path, value = "", lang] of terms) {
    const field = fields[key];
    // An override may put a term in its OpenAIRE 3 twin's field, which then holds the term alone.
    if (key.endsWith("Legacy") && field === fields[key.replace("Legacy", "")]) continue;
    const origin: Origin | undefined = record.origins[key];
    const stayed = origin?.field === field ? origin : undefined;
    const entry = {
      value,
      lang: (name === "redcol" && lang) || stayed?.lang,
      origin: stayed ?? (origin && { ...origin, value: "" }),
    };
    placement.put(field, entry, [path]);
  }
}

function placeTypes(record: MetadataRecord, placement: Placement) {
  const [type, version] = [lookUp(resourceTypes, record.resourceType), lookUp(versions, record.version)];
  // Stock DSpace shows dc.type to readers, and its crosswalks know the English labels.
  const typeTerm =
    type && (placement.map.fields.resourceType === "dc.type" ? type.label : resourceTypeUri(record.resourceType));
  placeTerms(record, placement, [
    ["resourceType", "resourceType", typeTerm],
    ["resourceTypeLegacy", "resourceType", type?.legacy && legacyUri(type.legacy)],
    ["productType", "productType", record.productType && productTypeUri(record.productType)],
    ["version", "version", version && versionUri(record.version)],
    ["versionLegacy", "version", version?.legacy && legacyUri(version.legacy)],
  ]);
}

function placeRights(record: MetadataRecord, placement: Placement) {
  const { access, license } = record;
  const { right } = access;
  const embargo = activeEmbargo(access);
  placeTerms(record, placement, [
    ["embargoStart", "access.embargo.start", embargo.start],
    ["embargoEnd", "access.embargo.end", embargo.end],
    ["access", "access.right", right && accessUri(right), "spa"],
    ["accessLegacy", "access.right", right && legacyUri(accessRights[right].legacy), "spa"],
    ["licenseName", "license.name", license.name],
    ["licenseUrl", "license.url", license.url],
    ["licenseStart", "license.startDate", license.startDate],
  ]);
  placement.entry("access.note", undefined, access.note, "access.note");
  placement.list(() => {
    for (const [index, statement] of record.rightsStatements.entries()) {
      const { field } = statement.origin ?? {};
      const path = `rightsStatements.${index}`;
      placement.put(field && placement.map.accepts(field) ? field : placement.map.fields.rightsStatements, statement, [
        path,
      ]);
      placement.put(placement.map.fields.licenseUrl, { value: statement.uri ?? "" }, [`${path}.uri`]);
    }
  });
}

/** DSpace has no field for a subtitle: the guideline appends it to the title. */
function placeTitles({ titles }: MetadataRecord, placement: Placement) {
  const main = (subtitle: TypedEntry) => {
    const candidates = titles.filter((title) => !title.type && isFilled(title));
    return candidates.find((title) => title.lang === subtitle.lang) ?? candidates[0];
  };
  const subtitles = [...titles.entries()].filter(
    ([, title]) => title.type === "Subtitle" && isFilled(title) && main(title),
  );
  placement.list(() => {
    for (const [index, title] of titles.entries()) {
      if (subtitles.some(([at]) => at === index)) continue;
      const own = subtitles.filter(([, subtitle]) => main(subtitle) === title);
      const value = [title, ...own.map(([, subtitle]) => subtitle)].map((part) => clean(part.value)).join(" : ");
      placement.entry("titles", title.type, { ...title, value }, `titles.${index}`);
      for (const [at] of own) {
        placement.values.at(-1)?.source.push(`titles.${at}`);
        mapTerm(placement.mapped, `titles.${at}`, "Subtitle", "dc.title");
      }
    }
  });
}

function placeIdentifier({ identifier }: MetadataRecord, placement: Placement) {
  const [value, home] = [clean(identifier.value), identifier.origin];
  const doi = doiOf(value);
  if (home?.value === value && placement.map.accepts(home.field)) placement.put(home.field, identifier, ["identifier"]);
  else if (doi) placement.put(placement.map.fields["alternateIdentifiers.DOI"], identifier, ["identifier"], doi);
  else placement.put(placement.map.fields.identifier, identifier, ["identifier"], resolvable(value));
}

/** The guideline puts a related identifier's type before it, as in `DOI:10.1234/5`. */
function prefixed({ value, type, relation = "" }: RelatedIdentifier): string {
  const prefix = /^(?:instname|reponame|repourl)$/.test(relation)
    ? relation
    : type === "URL" || type === "OTHER"
      ? ""
      : type;
  return prefix && !clean(value).toLowerCase().startsWith(`${prefix.toLowerCase()}:`)
    ? `${prefix}:${clean(value)}`
    : clean(value);
}

function placeList(record: MetadataRecord, placement: Placement, slot: string) {
  const entries = valueAt(record, slot) as TypedEntry[];
  const kindProperty = (kindProperties[slot] ?? "type") as "type";
  placement.list(() => {
    for (const [index, entry] of entries.entries()) {
      if (slot === "dates" && yieldsToEmbargo(entry, record.access)) continue;
      const kind = entry[kindProperty] || (slot === "dates" ? "Other" : undefined);
      const path = `${slot}.${index}`;
      const home = entry.origin?.field;
      // A second dc.identifier.uri is read as an alternate identifier, and goes back.
      if (home === "dc.identifier.uri" && !kind) placement.put(home, entry, [path]);
      else placement.entry(slot, kind, entry, path, slot === "relatedIdentifiers" ? prefixed(entry) : undefined);
    }
  });
}

function placeSubjectUris({ subjects }: MetadataRecord, placement: Placement) {
  for (const [index, { type, uri }] of subjects.entries()) {
    if (uri && SUBJECT_URI_FIELD.test(`dc.subject.${type}uri`))
      placement.put(`dc.subject.${type}uri`, uri, [`subjects.${index}.uri`]);
  }
}

/** Fields are separate lists, so a part that some items lack no longer says whose it is. */
function placeGroups(record: MetadataRecord, placement: Placement, slot: (typeof groupedLists)[number]) {
  const groups = (record[slot] as Record<string, TypedEntry>[]).map((group) =>
    Object.entries(group).filter(([, entry]) => isFilled(entry)),
  );
  const filled = groups.filter((parts) => parts.length > 0);
  for (const [index, parts] of groups.entries()) {
    for (const [part, entry] of parts) {
      const path = `${slot}.${index}.${part}`;
      placement.entry(`${slot}.${part}`, entry.type, entry, path);
      if (!filled.every((other) => other.some(([name]) => name === part)))
        mapTerm(placement.mapped, path, entry.value, placement.map.fields[`${slot}.${part}`] ?? undefined);
    }
  }
}

function placeFiles(record: MetadataRecord, placement: Placement) {
  for (const [index, file] of record.files.entries()) {
    const { right } = fileAccess(file, record);
    const isPlain = !right || (!file.access && file.origin?.field === placement.map.fields.files);
    const field = placement.map.fields[isPlain ? "files" : `files.${right}`];
    placement.put(field, { value: file.url ?? "", lang: file.origin?.lang, origin: file.origin }, [
      `files.${index}.url`,
      `files.${index}.access.right`,
    ]);
  }
}

/** The Record as DSpace's flat list: values that were read in their order, then new ones in the form's. */
export function toDspaceValues(record: MetadataRecord, map: FieldMap): { values: PlacedValue[]; mapped: Loss[] } {
  const placement = new Placement(map);
  const lists = (...slots: string[]) => {
    for (const slot of slots) placeList(record, placement, slot);
  };
  const singles = (...paths: string[]) => {
    for (const path of paths) placement.entry(path, undefined, valueAt(record, path) as Entry, path);
  };
  placeTypes(record, placement);
  placeTitles(record, placement);
  lists("creators", "contributors");
  singles("issued");
  lists("dates");
  placeRights(record, placement);
  lists("languages", "publishers", "descriptions", "subjects");
  placeSubjectUris(record, placement);
  placeIdentifier(record, placement);
  lists(
    "alternateIdentifiers",
    "relatedIdentifiers",
    "localTypes",
    "formats",
    "sizes",
    "sources",
    "coverage",
    "audiences",
  );
  singles(
    "contentType",
    "versionName",
    "publisherPlace",
    ...thesisParts.map((part) => `thesis.${part}`),
    ...citationParts.map((part) => `citation.${part}`),
  );
  for (const slot of groupedLists) placeGroups(record, placement, slot);
  placeFiles(record, placement);
  for (const [index, other] of record.otherFields.entries())
    if (isFieldName(other.field)) placement.put(other.field, other, [`otherFields.${index}`]);

  const last = Number.MAX_SAFE_INTEGER;
  return {
    values: placement.values.sort((a, b) => (a.position ?? last) - (b.position ?? last)),
    mapped: placement.mapped,
  };
}
