// Type, version, access, embargo and licence: the values that always go to the map's fields.

import type { MapKey } from "../../catalogue/field-map";
import { activeEmbargo } from "../../record/access";
import { isWebUrl } from "../../record/identifiers";
import type { MetadataRecord, Origin } from "../../record/record";
import { clean, lookUp } from "../../record/text";
import { accessRights, accessUri, legacyUri } from "../../vocab/access-rights";
import { productTypeUri, resourceTypes, resourceTypeUri } from "../../vocab/resource-types";
import { versions, versionUri } from "../../vocab/versions";
import { mapTerm } from "../output";
import type { Placement } from "./placement";

function placeTerms(
  record: MetadataRecord,
  placement: Placement,
  terms: [key: MapKey, path: string, value: string | undefined, lang?: string][],
) {
  const { fields, name } = placement.map;
  for (const [key, path, value, lang] of terms) {
    if (!value) continue;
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

export function placeTypes(record: MetadataRecord, placement: Placement) {
  const [type, version] = [lookUp(resourceTypes, record.resourceType), lookUp(versions, record.version)];
  // Stock DSpace shows dc.type to readers, and its crosswalks know the English labels.
  const typeTerm =
    type && (placement.map.fields.resourceType === "dc.type" ? type.label : resourceTypeUri(record.resourceType));
  placeTerms(record, placement, [
    ["resourceType", "resourceType", typeTerm],
    ["resourceTypeLegacy", "resourceType", type?.legacy && legacyUri(type.legacy)],
    ["productType", "productType", /^\w+$/.test(record.productType) ? productTypeUri(record.productType) : ""],
    ["version", "version", version && versionUri(record.version)],
    ["versionLegacy", "version", version?.legacy && legacyUri(version.legacy)],
  ]);
}

export function placeRights(record: MetadataRecord, placement: Placement) {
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
  placeStatements(record, placement);
}

/** A further licence's address stands apart from its name, and must not pass for that of the record's licence. */
function placeStatements({ rightsStatements, license }: MetadataRecord, placement: Placement) {
  const { fields, accepts } = placement.map;
  const takesAddress = isWebUrl(clean(license.url)) || !clean(license.name);
  placement.list(() => {
    for (const [index, statement] of rightsStatements.entries()) {
      const [path, home, uri] = [`rightsStatements.${index}`, statement.origin?.field, clean(statement.uri)];
      placement.put(home && accepts(home) ? home : fields.rightsStatements, statement, [path]);
      if (takesAddress && placement.put(fields.licenseUrl, { value: uri }, [`${path}.uri`]))
        mapTerm(placement.mapped, `${path}.uri`, uri, fields.licenseUrl ?? "");
    }
  });
}
