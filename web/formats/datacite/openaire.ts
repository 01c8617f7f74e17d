import { fileAccess } from "../../record/access";
import { isDay } from "../../record/dates";
import { doiOf, identifierType, isWebUrl, resolvable } from "../../record/identifiers";
import { languageCode } from "../../record/languages";
import { recogniseLicense } from "../../record/licenses";
import { citationParts, type Entry, type MetadataRecord, type TypedEntry } from "../../record/record";
import { clean, isFilled, lookUp, termIn } from "../../record/text";
import { accessRights, accessUri } from "../../vocab/access-rights";
import { resourceTypes, resourceTypeUri } from "../../vocab/resource-types";
import { objectTypes, words } from "../../vocab/terms";
import { versions, versionUri } from "../../vocab/versions";
import { mapTerm, type Writer } from "../output";
import { type Children, leaf, root, XSI, xmlOutput } from "../xml/build";
import { type Context, each, langOf } from "./context";
import * as shared from "./elements";
import { citationElement, openaire } from "./schemas";

const OAIRE = "http://namespace.openaire.eu/schema/oaire/";

const NAMESPACES = {
  "xmlns:oaire": OAIRE,
  "xmlns:datacite": "http://datacite.org/schema/kernel-4",
  "xmlns:dc": "http://purl.org/dc/elements/1.1/",
  "xmlns:dcterms": "http://purl.org/dc/terms/",
  "xmlns:xsi": XSI,
  "xsi:schemaLocation": `${OAIRE} https://www.openaire.eu/schema/repo-lit/4.0/openaire.xsd`,
};

/** Article types that only the 4.1 schema knows. */
const NEWER_TYPES = words("c_998f c_7acd c_7bab");
const NOT_LITERATURE = words("Audiovisual Image InteractiveResource Other Sound Workflow");

function resourceType({ record, mapped }: Context) {
  const code = NEWER_TYPES.includes(record.resourceType) ? "c_6501" : record.resourceType;
  const type = lookUp(resourceTypes, code);
  if (!type) return undefined;
  mapTerm(mapped, "resourceType", resourceTypes[record.resourceType]?.label, type.label);
  const general =
    termIn(["dataset", "software"], type.general) ??
    (NOT_LITERATURE.includes(type.general) ? "other research product" : "literature");
  return leaf("oaire:resourceType", type.label, "resourceType", {
    resourceTypeGeneral: general,
    uri: resourceTypeUri(code),
  });
}

function identifier({ identifier: entry }: MetadataRecord) {
  const value = clean(entry.value);
  const type = identifierType(value);
  return type && leaf("datacite:identifier", resolvable(doiOf(value) ?? value), "identifier", { identifierType: type });
}

function licenseConditions({ license, rightsStatements }: MetadataRecord): Children {
  const startDate = isDay(clean(license.startDate)) ? license.startDate : undefined;
  const carried = ["license", "license.name", "license.url", ...(startDate ? ["license.startDate"] : [])];
  return [
    leaf("oaire:licenseCondition", clean(license.name) || license.url, carried, { startDate, uri: license.url }),
    rightsStatements.map(({ value, uri }, index) => {
      const path = `rightsStatements.${index}`;
      const isLicense = uri || recogniseLicense(value);
      return (
        isLicense &&
        leaf("oaire:licenseCondition", clean(value) || uri, [path, `${path}.uri`], {
          uri: uri ?? (isWebUrl(value) ? value : undefined),
        })
      );
    }),
  ];
}

const files = (record: MetadataRecord) =>
  record.files.map((file, index) => {
    const { right } = fileAccess(file, record);
    const carried = words("url mediaType objectType access.right").map((part) => `files.${index}.${part}`);
    const attributes = {
      accessRightsURI: right && accessUri(right),
      mimeType: file.mediaType,
      objectType: termIn(objectTypes, file.objectType),
    };
    return leaf("oaire:file", file.url, carried, attributes);
  });

export const write: Writer = (record) => {
  const context: Context = { record, schema: openaire, mapped: [] };
  const { access, version, citation } = record;
  /** Dublin Core elements have no types; `plain` is the type that one is read back as. */
  const literal = (name: string, entry: Entry, path: string, type?: string, plain?: string) => {
    if (type !== plain && isFilled(entry)) mapTerm(context.mapped, path, type ?? entry.value, name);
    return leaf(name, entry.value, path, langOf(entry));
  };
  const literals = (name: string, entries: TypedEntry[], list: string, plain?: string) =>
    each(entries, list, (entry, path) => literal(name, entry, path, entry.type, plain));

  const elements: Children = [
    resourceType(context),
    shared.titles(context),
    shared.agents(context, "creator"),
    shared.agents(context, "contributor"),
    shared.dates(context),
    access.right &&
      leaf("datacite:rights", accessRights[access.right].label, "access.right", { rightsURI: accessUri(access.right) }),
    licenseConditions(record),
    files(record),
    each(record.languages, "languages", ({ value }, path) =>
      leaf("dc:language", mapTerm(context.mapped, path, languageCode(value) && value, languageCode(value)), path),
    ),
    literals("dc:publisher", record.publishers, "publishers"),
    literals("dc:description", record.descriptions, "descriptions", "abstract"),
    literal("dc:description", access.note, "access.note", undefined, "abstract"),
    shared.subjects(context),
    identifier(record),
    shared.alternateIdentifiers(context),
    shared.relatedIdentifiers(context),
    shared.fundingReferences(context),
    lookUp(versions, version) && leaf("oaire:version", version, "version", { uri: versionUri(version) }),
    !version && leaf("oaire:version", record.versionName.value, "versionName"),
    citationParts.map((part) => leaf(`oaire:${citationElement(part)}`, citation[part].value, `citation.${part}`)),
    literals("dc:format", record.formats, "formats"),
    shared.sizes(context),
    literals("dc:source", record.sources, "sources"),
    literals("dc:coverage", record.coverage, "coverage"),
    shared.geoLocations(context),
    literals("dcterms:audience", record.audiences, "audiences"),
  ];
  return xmlOutput(root("oaire:resource", elements, NAMESPACES), context.mapped);
};
