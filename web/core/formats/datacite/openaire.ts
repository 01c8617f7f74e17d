import { isDay } from "../../record/dates";
import { fileAccess, publishedFiles } from "../../record/files";
import { doiOf, identifierType, isWebUrl, resolvable } from "../../record/identifiers";
import { recogniseLicense } from "../../record/licenses";
import type { Entry, MetadataRecord, TypedEntry } from "../../record/record";
import { clean, isFilled, lookUp, termIn } from "../../record/text";
import { accessRights, accessUri } from "../../vocab/access-rights";
import { resourceTypes, resourceTypeUri } from "../../vocab/resource-types";
import { citationParts, objectTypes, termList } from "../../vocab/terms";
import { versions, versionUri } from "../../vocab/versions";
import { distinctLanguages } from "../languages";
import { mapTerm, type Writer } from "../output";
import { type Children, leaf, root, XSI, xmlOutput } from "../xml/build";
import { agents } from "./agents";
import { asStored } from "./as-stored";
import { type Context, each, langOf, wrapper } from "./context";
import { dates } from "./dates";
import { sizes, subjects, titles } from "./elements";
import { fundingReferences } from "./funding";
import { geoLocations } from "./geo-locations";
import { alternateIdentifier, relatedIdentifiers } from "./identifiers";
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
const NEWER_TYPES = termList("c_998f c_7acd c_7bab");
const NOT_LITERATURE = termList("Audiovisual Image InteractiveResource Other Sound Workflow");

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

function licenseConditions({ record: { license, rightsStatements }, mapped }: Context): Children {
  const startDate = isDay(clean(license.startDate)) ? license.startDate : undefined;
  // Beside a licence that has only a name, a further one would pass for the record's own.
  const isOutranked = !!clean(license.name) && !clean(license.url);
  const carried = ["license", "license.name", "license.url", ...(startDate ? ["license.startDate"] : [])];
  return [
    leaf("oaire:licenseCondition", clean(license.name) || license.url, carried, { startDate, uri: license.url }),
    rightsStatements.map(({ value, uri }, index) => {
      const path = `rightsStatements.${index}`;
      const [address, text] = [
        clean(uri) || (isWebUrl(value) && recogniseLicense(value) ? value : ""),
        clean(value) || clean(uri),
      ];
      if (isOutranked || (!address && !recogniseLicense(text))) return undefined;
      // The profile has one licence, so a harvester may take this for it.
      mapTerm(mapped, path, text, "oaire:licenseCondition");
      return leaf("oaire:licenseCondition", text, [path, `${path}.uri`], { uri: address });
    }),
  ];
}

const files = (record: MetadataRecord) =>
  publishedFiles(record).map(([index, file]) => {
    const { right } = fileAccess(file, record);
    const objectType = termIn(objectTypes, file.objectType);
    const parts = termList(`url mediaType access.right ${objectType ? "objectType" : ""}`);
    const attributes = { accessRightsURI: right && accessUri(right), mimeType: file.mediaType, objectType };
    return leaf(
      "oaire:file",
      file.url,
      parts.map((part) => `files.${index}.${part}`),
      attributes,
    );
  });

export const write: Writer = (typed, { memory, fieldMap }) => {
  const { record, mapped, notes } = asStored(typed, fieldMap);
  const context: Context = { record, schema: openaire, mapped, memory };
  const { access, version, citation } = record;
  /** Dublin Core elements have no types; `plain` is the type that one is read back as. */
  const literal = (name: string, entry: Entry, path: string, type?: string, plain?: string) => {
    if ((type || undefined) !== plain && isFilled(entry)) mapTerm(context.mapped, path, type || entry.value, name);
    return leaf(name, entry.value, path, langOf(entry));
  };
  const literals = (name: string, entries: TypedEntry[], list: string, plain?: string) =>
    each(entries, list, (entry, path) => literal(name, entry, path, entry.type, plain));

  const elements: Children = [
    resourceType(context),
    titles(context),
    agents(context, "creator"),
    agents(context, "contributor"),
    dates(context),
    access.right &&
      leaf("datacite:rights", accessRights[access.right].label, "access.right", { rightsURI: accessUri(access.right) }),
    licenseConditions(context),
    files(record),
    distinctLanguages(record).map(
      ({ entry, code, paths }) =>
        code && leaf("dc:language", mapTerm(context.mapped, paths[0] ?? "", clean(entry.value), code), paths),
    ),
    literals("dc:publisher", record.publishers, "publishers"),
    literals("dc:description", record.descriptions, "descriptions", "abstract"),
    literal("dc:description", access.note, "access.note", undefined, "abstract"),
    notes.map((note) => leaf("dc:description", note.value, note.source, langOf(note))),
    subjects(context),
    identifier(record),
    wrapper(
      context,
      "alternateIdentifiers",
      each(record.alternateIdentifiers, "alternateIdentifiers", (entry, path) =>
        alternateIdentifier(context, entry, path),
      ),
    ),
    relatedIdentifiers(context),
    fundingReferences(context),
    lookUp(versions, version) && leaf("oaire:version", version, "version", { uri: versionUri(version) }),
    !version && leaf("oaire:version", record.versionName.value, "versionName"),
    citationParts.map((part) => leaf(`oaire:${citationElement(part)}`, citation[part].value, `citation.${part}`)),
    literals("dc:format", record.formats, "formats"),
    sizes(context),
    literals("dc:source", record.sources, "sources"),
    literals("dc:coverage", record.coverage, "coverage"),
    geoLocations(context),
    literals("dcterms:audience", record.audiences, "audiences"),
  ];
  return xmlOutput(root("oaire:resource", elements, NAMESPACES), context.mapped);
};
