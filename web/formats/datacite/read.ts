// One reader serves the OpenAIRE profile and kernels 3 and 4, which repositories mix freely.
import { recogniseAccess } from "../../record/access-spellings";
import { dateOf, isTimestamp } from "../../record/dates";
import { identifierType } from "../../record/identifiers";
import {
  citationParts,
  type Element,
  type Entry,
  emptyRecord,
  type MetadataRecord,
  type TypedEntry,
} from "../../record/record";
import { isFilled, lookUp, termIn } from "../../record/text";
import { note } from "../../rules/finding";
import { resourceTypes } from "../../vocab/resource-types";
import {
  alternateIdentifierTypes,
  dateTypes,
  descriptionTypes,
  objectTypes,
  relatedIdentifierTypes,
  relationTypes,
  subjectSchemes,
  titleTypes,
  words,
} from "../../vocab/terms";
import type { Claim } from "../reading/claim";
import { isEmbargoMarker } from "../reading/embargo";
import type { Draft, Reading, ReadOptions } from "../reading/reading";
import { settleRights } from "../reading/rights";
import { recogniseVersion, settleTypes, typeByLabel, typeByUri } from "../reading/types";
import { agentOf, compact, entryOf, fundingOf, geoLocationOf, typedEntryOf } from "./read-parts";
import { citationElement } from "./schemas";

interface State extends Draft {
  rights: Claim[];
  markers: Entry[];
  types: Entry[];
}

type ElementReader = (element: Element, state: State) => unknown;

type ListName = { [K in keyof MetadataRecord]: MetadataRecord[K] extends Entry[] ? K : never }[keyof MetadataRecord];

const into =
  (list: ListName, read: (element: Element) => Entry = entryOf): ElementReader =>
  (element, { record }) => {
    const entry = read(element);
    if (entry.value) (record[list] as Entry[]).push(entry);
  };

function readDate(element: Element, { record }: State) {
  const { type, ...date } = typedEntryOf(element, "dateType", [...dateTypes, "Issued"]);
  if (type === "Issued" && !isFilled(record.issued)) record.issued = date;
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
  if (type) types.push({ value: type.label });
  if (type)
    notes.push(
      note("type-inferred", "resourceType", { value: [general, text].filter(Boolean).join(": "), type: code }),
    );
  record.localTypes.push({
    value: text,
    attributes: compact({ resourceTypeGeneral: general, resourceType: code || "none" }),
  });
}

function readVersion({ text, attributes: { uri } }: Element, { record, types }: State) {
  const term = [uri ?? "", text].find(recogniseVersion);
  if (term) types.push({ value: term });
  if (!recogniseVersion(text)) record.versionName = { value: text };
}

function readFile({ text, attributes }: Element, { record }: State) {
  const right = recogniseAccess(attributes.accessRightsURI ?? "");
  const access = right && { right, embargo: { start: "", end: "" } };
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

const READERS: Record<string, ElementReader> = {
  title: into("titles", (element) => typedEntryOf(element, "titleType", titleTypes)),
  creator: into("creators", agentOf),
  contributor: into("contributors", agentOf),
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

const WRAPPERS = new Set(
  words(`titles creators contributors subjects dates alternateIdentifiers relatedIdentifiers sizes formats rightsList
    descriptions geoLocations fundingReferences relatedItems`),
);

/** These say something by their attributes alone. */
const SPEAK_EMPTY = new Set(["rights", "licenseCondition", "resourceType", "version"]);
const PLACEHOLDER = /^\(:(?:tba|unav|unas|unkn|none|null)\)$/;

function readChildren(parent: Element, state: State) {
  for (const element of parent.children) {
    const { name, text, children } = element;
    const isBlank = children.length === 0 && !text && !SPEAK_EMPTY.has(name);
    if (WRAPPERS.has(name)) readChildren(element, state);
    else if (isEmbargoMarker(text)) state.markers.push({ value: text });
    else if (isBlank || PLACEHOLDER.test(text || (children[0]?.text ?? ""))) continue;
    else (lookUp(READERS, name) ?? (() => state.record.otherElements.push(element)))(element, state);
  }
}

/** The year is the issue date where there is no other, and is kept apart only where it differs from it. */
function settlePublicationYear(record: MetadataRecord) {
  const year = record.otherElements.find((element) => element.name === "publicationYear");
  if (year && !isFilled(record.issued)) record.issued = { value: year.text };
  const isNews = year && /^\d{4}$/.test(year.text) && year.text !== dateOf(record.issued.value)?.slice(0, 4);
  if (!isNews) record.otherElements = record.otherElements.filter((element) => element !== year);
}

/** An Available timestamp that another date repeats is DSpace's deposit stamp, and no embargo's end. */
function depositStamps(record: MetadataRecord) {
  const isStamp = (date: TypedEntry) =>
    date.type === "Available" &&
    isTimestamp(date.value) &&
    [record.issued, ...record.dates].some((other) => other !== date && other.value === date.value);
  return record.dates.filter(isStamp);
}

const TELLTALES = new Set([...WRAPPERS, "licenseCondition", "resourceType", "publicationYear"]);
const TELLTALE_ATTRIBUTES = ["rightsURI", "uri", "dateType", "identifierType", "titleType"];

export const isResource = ({ children }: Element) =>
  children.some(
    ({ name, attributes }) =>
      TELLTALES.has(name) || (name in READERS && TELLTALE_ATTRIBUTES.some((attribute) => attribute in attributes)),
  );

export function readResource(resource: Element, options: ReadOptions): Reading {
  const record = emptyRecord();
  const state: State = { record, notes: [], options, rights: [], markers: [], types: [] };
  readChildren(resource, state);
  settlePublicationYear(record);
  record.localTypes.push(...settleTypes(state, state.types));
  const stamps = depositStamps(record);
  record.dates = record.dates.filter((date) => !stamps.includes(date));
  settleRights(state, state.rights, state.markers);
  record.dates.push(...stamps);
  return state;
}
