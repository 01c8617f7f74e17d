import { languageCode, languageTag } from "../../record/languages";
import type { TypedEntry } from "../../record/record";
import { clean, isFilled, lookUp, termIn } from "../../record/text";
import { resourceTypes } from "../../vocab/resource-types";
import { versions } from "../../vocab/versions";
import { mapTerm, type Writer } from "../output";
import { branch, type Children, leaf, root, verbatim, type XmlNode, XSI, xmlOutput } from "../xml/build";
import { agents } from "./agents";
import { allowedTerm, type Context, each, entryElement, langOf } from "./context";
import { dates } from "./dates";
import { sizes, subjects, titles } from "./elements";
import { fundingReferences } from "./funding";
import { geoLocations } from "./geo-locations";
import { relatedIdentifiers } from "./identifiers";
import { publishedIn } from "./published-in";
import { identifiers, publicationYear } from "./registration";
import { rightsList } from "./rights-list";
import { kernel, kernelDescriptionTypes } from "./schemas";

const KERNEL = "http://datacite.org/schema/kernel-4";

const NAMESPACES = {
  xmlns: KERNEL,
  "xmlns:xsi": XSI,
  "xsi:schemaLocation": `${KERNEL} https://schema.datacite.org/meta/kernel-4.7/metadata.xsd`,
};

/** DataCite's code for a mandatory value that is unavailable. */
const UNAVAILABLE = "(:unav)";

/** What a DataCite record called itself stands until the COAR type is changed; otherwise that type speaks. */
function resourceType({ record }: Context): XmlNode {
  const type = lookUp(resourceTypes, record.resourceType);
  const isUnchanged = (record.origins.resourceType?.value ?? "") === record.resourceType;
  const index = isUnchanged ? record.localTypes.findIndex((local) => local.attributes?.resourceTypeGeneral) : -1;
  const own = record.localTypes[index];
  const general = allowedTerm(kernel, "generalType", own?.attributes?.resourceTypeGeneral);
  const path = `localTypes.${index}`;
  return {
    name: "resourceType",
    content: clean(own ? own.value : type?.label),
    attributes: { resourceTypeGeneral: general ?? type?.general ?? "Other" },
    source: [
      type || !record.resourceType ? "resourceType" : path,
      path,
      ...(general ? [`${path}.attributes.resourceTypeGeneral`] : []),
    ],
  };
}

function descriptions({ record, mapped }: Context) {
  const description = (entry: TypedEntry, path: string) => {
    const type = termIn(kernelDescriptionTypes, entry.type);
    if (!type && isFilled(entry)) mapTerm(mapped, path, entry.type || entry.value, "Other");
    return leaf("description", entry.value, path, { ...langOf(entry), descriptionType: type ?? "Other" });
  };
  return branch("descriptions", [
    each(record.descriptions, "descriptions", description),
    description(record.access.note, "access.note"),
  ]);
}

/** The kernel takes one language and one publisher: the first. */
const first = (nodes: Children) => nodes.find(Boolean);

export const write: Writer = (record, { memory, doiPrefixes }) => {
  const context: Context = { record, schema: kernel, mapped: [], memory };
  const kept = (name: string) =>
    record.otherElements.map(
      (element, index) => element.name === name && verbatim(element, "", `otherElements.${index}`),
    );
  const { identifier, alternates, related } = identifiers(context, doiPrefixes);
  const issuedYear = leaf("publicationYear", publicationYear(record), "issued");
  // A year that came from a file stands until the issue date is edited.
  const isEdited = record.origins.publicationYear && record.origins.publicationYear.value !== record.issued.value;
  const elements: Children = [
    identifier,
    agents(context, "creator") ??
      branch("creators", [branch("creator", [leaf("creatorName", UNAVAILABLE, "creators.0")])]),
    titles(context) ?? branch("titles", [leaf("title", UNAVAILABLE, "titles.0")]),
    first(
      each(record.publishers, "publishers", (publisher, path) =>
        entryElement(context, "publisher", publisher, path, langOf(publisher)),
      ),
    ) ?? leaf("publisher", UNAVAILABLE, "publishers.0"),
    first([isEdited && issuedYear, ...kept("publicationYear"), issuedYear]),
    resourceType(context),
    subjects(context),
    agents(context, "contributor"),
    dates(context),
    first(
      each(record.languages, "languages", ({ value }, path) =>
        leaf("language", languageTag(clean(value)) ?? languageCode(clean(value)), path),
      ),
    ),
    alternates,
    relatedIdentifiers(context, related),
    sizes(context),
    branch(
      "formats",
      each(record.formats, "formats", (format, path) => leaf("format", format.value, path)),
    ),
    leaf("version", record.versionName.value, "versionName") ??
      (lookUp(versions, record.version) && leaf("version", record.version, "version")),
    rightsList(context),
    descriptions(context),
    geoLocations(context),
    fundingReferences(context),
    branch("relatedItems", [publishedIn(record), kept("relatedItem")]),
  ];
  return xmlOutput(root("resource", elements, NAMESPACES), context.mapped);
};
