import { dateOf } from "../../record/dates";
import { doiOf, identifierType } from "../../record/identifiers";
import { languageCode, languageTag } from "../../record/languages";
import { identifyLicense, licenseId, licenseUrl } from "../../record/licenses";
import type { MetadataRecord, RightsStatement } from "../../record/record";
import { clean, isFilled, lookUp, termIn } from "../../record/text";
import { accessRights, accessUri } from "../../vocab/access-rights";
import { resourceTypes } from "../../vocab/resource-types";
import { versions } from "../../vocab/versions";
import { mapTerm, type Writer } from "../output";
import { branch, type Children, leaf, root, verbatim, type XmlNode, XSI, xmlOutput } from "../xml/build";
import { allowedTerm, anyUri, type Context, each, entryElement, keptAttributes, langOf } from "./context";
import * as shared from "./elements";
import { kernel, kernelDescriptionTypes } from "./schemas";

const KERNEL = "http://datacite.org/schema/kernel-4";

const NAMESPACES = {
  xmlns: KERNEL,
  "xmlns:xsi": XSI,
  "xsi:schemaLocation": `${KERNEL} https://schema.datacite.org/meta/kernel-4.7/metadata.xsd`,
};

/** DataCite's codes for a mandatory value that is yet to be assigned, or unavailable. */
const TO_BE_ASSIGNED = "(:tba)";
const UNAVAILABLE = "(:unav)";

function identifier({ identifier: entry }: MetadataRecord) {
  const value = clean(entry.value);
  const type = identifierType(value)?.replace("HANDLE", "Handle") ?? (clean(entry.type) || "Other");
  return leaf("identifier", doiOf(value) ?? (value || TO_BE_ASSIGNED), "identifier", {
    identifierType: value ? type : "DOI",
  });
}

/** What a DataCite record called itself stands until the COAR type is changed; otherwise that type speaks. */
function resourceType({ record }: Context): XmlNode {
  const type = lookUp(resourceTypes, record.resourceType);
  const index = record.localTypes.findIndex(
    (local) => local.attributes?.resourceType === (record.resourceType || "none"),
  );
  const own = record.localTypes[index];
  const general = allowedTerm(kernel, "generalType", own?.attributes?.resourceTypeGeneral) ?? type?.general ?? "Other";
  const carried = own
    ? ["", ".attributes.resourceType", ".attributes.resourceTypeGeneral"].map((part) => `localTypes.${index}${part}`)
    : [];
  return {
    name: "resourceType",
    content: clean(own ? own.value : type?.label),
    attributes: { resourceTypeGeneral: general },
    source: ["resourceType", ...carried],
  };
}

function rights(
  context: Context,
  { value, uri, ...rest }: RightsStatement,
  path: string,
  carries: string[],
  known?: object,
): XmlNode | undefined {
  const kept = keptAttributes(context, "rights", rest, path);
  const rightsURI = anyUri(uri);
  const source = [path, ...carries.slice(0, rightsURI ? undefined : -1), ...kept.paths];
  const attributes = { ...langOf(rest), rightsURI, ...(kept.paths.length > 0 ? kept.attributes : known) };
  return clean(value) || rightsURI ? { name: "rights", content: clean(value), attributes, source } : undefined;
}

function rightsList(context: Context) {
  const { access, license, rightsStatements } = context.record;
  const known = identifyLicense(license);
  const hasSpdxId = known && !known.jurisdiction && known.code !== "InC" && licenseUrl(known);
  const spdx = hasSpdxId
    ? { rightsIdentifier: licenseId(known), rightsIdentifierScheme: "SPDX", schemeURI: "https://spdx.org/licenses/" }
    : undefined;
  return branch("rightsList", [
    access.right &&
      leaf("rights", accessRights[access.right].label, "access.right", { rightsURI: accessUri(access.right) }),
    rights(
      context,
      { ...license, value: license.name, uri: license.url },
      "license",
      ["license.name", "license.url"],
      spdx,
    ),
    rightsStatements.map((statement, index) =>
      rights(context, statement, `rightsStatements.${index}`, [`rightsStatements.${index}.uri`]),
    ),
  ]);
}

function descriptions({ record, mapped }: Context) {
  const description = (entry: MetadataRecord["descriptions"][number], path: string) => {
    const type = termIn(kernelDescriptionTypes, entry.type);
    if (!type && isFilled(entry)) mapTerm(mapped, path, entry.type ?? entry.value, "Other");
    return leaf("description", entry.value, path, { ...langOf(entry), descriptionType: type ?? "Other" });
  };
  return branch("descriptions", [
    each(record.descriptions, "descriptions", description),
    description(record.access.note, "access.note"),
  ]);
}

/** The kernel takes one language and one publisher: the first. */
const first = (nodes: Children) => nodes.find(Boolean);

export const write: Writer = (record) => {
  const context: Context = { record, schema: kernel, mapped: [] };
  const kept = (name: string) =>
    record.otherElements.map(
      (element, index) => element.name === name && verbatim(element, "", `otherElements.${index}`),
    );
  const elements: Children = [
    identifier(record),
    shared.agents(context, "creator") ??
      branch("creators", [branch("creator", [leaf("creatorName", UNAVAILABLE, "creators.0")])]),
    shared.titles(context) ?? branch("titles", [leaf("title", UNAVAILABLE, "titles.0")]),
    first(
      each(record.publishers, "publishers", (publisher, path) =>
        entryElement(context, "publisher", publisher, path, langOf(publisher)),
      ),
    ) ?? leaf("publisher", UNAVAILABLE, "publishers.0"),
    first(kept("publicationYear")) ?? leaf("publicationYear", dateOf(record.issued.value)?.slice(0, 4), "issued"),
    resourceType(context),
    shared.subjects(context),
    shared.agents(context, "contributor"),
    shared.dates(context),
    first(
      each(record.languages, "languages", ({ value }, path) =>
        leaf("language", languageTag(value) ?? languageCode(value), path),
      ),
    ),
    shared.alternateIdentifiers(context),
    shared.relatedIdentifiers(context),
    shared.sizes(context),
    branch(
      "formats",
      each(record.formats, "formats", (format, path) => leaf("format", format.value, path)),
    ),
    leaf("version", record.versionName.value, "versionName") ??
      (lookUp(versions, record.version) && leaf("version", record.version, "version")),
    rightsList(context),
    descriptions(context),
    shared.geoLocations(context),
    shared.fundingReferences(context),
    branch("relatedItems", kept("relatedItem")),
  ];
  return xmlOutput(root("resource", elements, NAMESPACES), context.mapped);
};
