// What each DataCite or OpenAIRE element adds to the Record.

import { recogniseAccess } from "../../interpret/access-spellings";
import type { Claim } from "../../interpret/claim";
import type { Pending } from "../../interpret/reading";
import { recogniseVersion, typeByLabel, typeByUri } from "../../interpret/types";
import { termsOf } from "../../record/files";
import { identifierType } from "../../record/identifiers";
import type { Element, Entry, MetadataRecord } from "../../record/record";
import { isFilled, termIn } from "../../record/text";
import { note } from "../../rules/finding";
import { resourceTypes } from "../../vocab/resource-types";
import {
  alternateIdentifierTypes,
  citationParts,
  dateTypes,
  descriptionTypes,
  objectTypes,
  relatedIdentifierTypes,
  relationTypes,
  subjectSchemes,
  titleTypes,
} from "../../vocab/terms";
import { agentOf, compact, entryOf, fundingOf, geoLocationOf, splitAgents, typedEntryOf } from "./read-parts";
import { citationElement } from "./schemas";

export interface State extends Pending {
  rights: Claim[];
  markers: Entry[];
  types: Entry[];
}

type ElementReader = (element: Element, state: State) => unknown;

type ListName = { [K in keyof MetadataRecord]-?: MetadataRecord[K] extends Entry[] ? K : never }[keyof MetadataRecord];

const into =
  (list: ListName, read: (element: Element) => Entry = entryOf): ElementReader =>
  (element, { record }) => {
    const entry = read(element);
    if (entry.value) (record[list] as Entry[]).push(entry);
  };

const intoAgents =
  (list: "creators" | "contributors"): ElementReader =>
  (element, state) => {
    for (const agent of splitAgents(element)) into(list, agentOf)(agent, state);
  };

function readDate(element: Element, { record, markers }: State) {
  const { type, ...date } = typedEntryOf(element, "dateType", [...dateTypes, "Issued"]);
  if (/^embargo(?:ed|End)?$/i.test(type ?? "")) markers.push(date);
  else if (type === "Issued" && !isFilled(record.issued)) record.issued = date;
  else record.dates.push({ ...date, type: type === "Issued" || !type ? "Other" : type });
}

function readRights(element: Element, { rights }: State) {
  const { rightsURI, rightsUri, uri = rightsURI ?? rightsUri } = element.attributes;
  const expects = element.name === "licenseCondition" ? "license" : undefined;
  if (element.text || uri)
    rights.push({ ...entryOf(element, "rightsURI", "rightsUri", "uri"), ...compact({ uri, expects }) });
}

/** OpenAIRE gives a COAR URI. The kernel gives a general type and free text, kept beside the type they suggest. */
function readType(element: Element, { record, types, notes }: State) {
  const { text, attributes } = element;
  const { resourceTypeGeneral: general = "" } = attributes;
  const uri = Object.values(attributes).find((value) => /^https?:/.test(value));
  if (uri) types.push({ value: uri });
  if (uri && typeByUri(uri)) return;
  const code = typeByLabel(text) ?? typeByLabel(general) ?? "";
  const type = resourceTypes[code];
  if (type?.label === text && type.general === general) return types.push({ value: text });
  if (!text && general === "Other") return;
  record.localTypes.push({ value: text, ...(general && { attributes: { resourceTypeGeneral: general } }) });
  if (!type) return;
  types.push({ value: type.label });
  record.origins.resourceType = { field: element.name, position: 0, value: code };
  notes.push(note("type-inferred", "resourceType", { value: [general, text].filter(Boolean).join(": "), type: code }));
}

function readVersion({ text, attributes: { uri } }: Element, { record, types }: State) {
  const term = [uri ?? "", text].find(recogniseVersion);
  if (term) types.push({ value: term });
  if (!recogniseVersion(text)) record.versionName = { value: text };
}

function readFile({ text, attributes }: Element, { record, rights }: State) {
  const { accessRightsURI: term = "" } = attributes;
  const right = recogniseAccess(term);
  // The file will follow the record, which must then not be taken for open.
  if (term && !right) rights.push({ value: term, expects: "access" });
  const access = right && termsOf(right);
  record.files.push(
    compact({
      url: text,
      mediaType: attributes.mimeType,
      objectType: termIn(objectTypes, attributes.objectType),
      access,
    }),
  );
}

function readIdentifier(element: Element, { record }: State) {
  const { type, ...entry } = typedEntryOf(element, "identifierType", alternateIdentifierTypes);
  if (isFilled(record.identifier)) record.alternateIdentifiers.push({ ...entry, ...compact({ type }) });
  else record.identifier = identifierType(entry.value) ? entry : { ...entry, ...compact({ type }) };
}

export const READERS: Record<string, ElementReader> = {
  title: into("titles", (element) => typedEntryOf(element, "titleType", titleTypes)),
  creator: intoAgents("creators"),
  contributor: intoAgents("contributors"),
  publisher: into("publishers"),
  language: into("languages"),
  format: into("formats"),
  size: into("sizes"),
  source: into("sources"),
  coverage: into("coverage"),
  audience: into("audiences"),
  description: into("descriptions", (element) => ({
    type: "abstract",
    ...typedEntryOf(element, "descriptionType", descriptionTypes),
  })),
  subject: into("subjects", (element) => {
    const { valueURI } = element.attributes;
    return {
      ...typedEntryOf(element, "subjectScheme", [], subjectSchemes, "valueURI"),
      ...(valueURI && { uri: { value: valueURI } }),
    };
  }),
  alternateIdentifier: into("alternateIdentifiers", (element) =>
    typedEntryOf(
      element,
      "identifierType" in element.attributes ? "identifierType" : "alternateIdentifierType",
      alternateIdentifierTypes,
    ),
  ),
  relatedIdentifier: into("relatedIdentifiers", (element) => {
    const { relationType } = element.attributes;
    return {
      ...typedEntryOf(element, "relatedIdentifierType", relatedIdentifierTypes, {}, "relationType"),
      ...compact({ relation: termIn(relationTypes, relationType) ?? relationType }),
    };
  }),
  fundingReference: (element, { record }) => record.funding.push(fundingOf(element)),
  geoLocation: (element, { record }) => record.geoLocations.push(geoLocationOf(element)),
  identifier: readIdentifier,
  date: readDate,
  rights: readRights,
  licenseCondition: readRights,
  resourceType: readType,
  version: readVersion,
  file: readFile,
  ...Object.fromEntries(
    citationParts.map((part): [string, ElementReader] => [
      citationElement(part),
      (element, { record }) => Object.assign(record.citation, { [part]: entryOf(element) }),
    ]),
  ),
};
