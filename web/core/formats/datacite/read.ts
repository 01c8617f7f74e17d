import { isEmbargoMarker } from "../../interpret/embargo";
import type { Reading, ReadOptions } from "../../interpret/reading";
import { settleRights } from "../../interpret/rights";
import { settleTypes } from "../../interpret/types";
import { type Element, emptyRecord, type MetadataRecord } from "../../record/record";
import { isFilled, lookUp } from "../../record/text";
import { childNamed } from "../../syntax/xml-elements";
import { termList } from "../../vocab/terms";
import type { Readers } from "../descriptor";
import { readPublishedIn } from "./published-in";
import { READERS, type State } from "./readers";
import { promoteAlternate, publicationYear } from "./registration";
import { spdxAttributes } from "./rights-list";

const WRAPPERS = new Set(
  termList(`titles creators contributors subjects dates alternateIdentifiers relatedIdentifiers sizes formats rightsList
    descriptions geoLocations fundingReferences relatedItems`),
);

/** These say something by their attributes alone. */
const SPEAK_EMPTY = new Set(["rights", "licenseCondition", "resourceType", "version"]);

/** A mandatory element with one of DataCite's codes for "no value", which the kernel's writer puts back. */
const isPlaceholder = ({ name, text, children }: Element) =>
  /^(?:identifier|creator|title|publisher)$/.test(name) &&
  children.length <= 1 &&
  /^\(:(?:tba|unav|unas)\)$/.test(children[0]?.text ?? text);

function readChildren(parent: Element, state: State) {
  for (const element of parent.children) {
    const { name, text, children } = element;
    const isBlank = children.length === 0 && !text && !SPEAK_EMPTY.has(name);
    // Some repositories name a list as they do its members.
    if (WRAPPERS.has(name) || childNamed(element, name)) readChildren(element, state);
    else if (isEmbargoMarker(text)) state.markers.push({ value: text });
    else if (isBlank || isPlaceholder(element)) continue;
    else (lookUp(READERS, name) ?? (() => state.record.otherElements.push(element)))(element, state);
  }
}

/** The year is kept apart only where it differs from the one that would be written. */
function settlePublicationYear(record: MetadataRecord, year: Element) {
  const isNews = /^\d{4}$/.test(year.text) && year.text !== publicationYear(record);
  if (isNews) record.origins.publicationYear = { field: year.name, position: 0, value: record.issued.value };
  else record.otherElements = record.otherElements.filter((element) => element !== year);
}

/** Attributes that the writer derives from the licence are not kept, so that no format lists them as left out. */
function settleLicenseAttributes({ license, origins }: MetadataRecord) {
  const [kept, derived] = [Object.entries(license.attributes ?? {}), spdxAttributes(license) ?? {}];
  if (kept.every(([name, value]) => derived[name] === value)) delete license.attributes;
  else origins.rightsIdentifier = { field: "rights", position: 0, value: license.url || license.name };
}

const TELLTALES = new Set([...WRAPPERS, "licenseCondition", "resourceType", "publicationYear"]);
const TELLTALE_ATTRIBUTES = ["rightsURI", "uri", "dateType", "identifierType", "titleType"];

const isOwn = ({ name }: Element) => TELLTALES.has(name) || name in READERS;

/** Many formats have <titles> or <dates>, so under another name most of the elements must be DataCite's. */
const isResource = ({ name, children }: Element) =>
  (name === "resource" || children.filter(isOwn).length > 0.75 * children.length) &&
  children.some(
    ({ name, attributes }) =>
      TELLTALES.has(name) || (name in READERS && TELLTALE_ATTRIBUTES.some((attribute) => attribute in attributes)),
  );

/** `known` is what the document around the resource says of access. */
export function readResource(
  resource: Element,
  options: ReadOptions,
  known?: Partial<Pick<State, "rights" | "markers">>,
): Reading {
  const record = emptyRecord();
  const state: State = { record, notes: [], options, rights: [], markers: [], types: [], ...known };
  readChildren(resource, state);
  const year = record.otherElements.find((element) => element.name === "publicationYear");
  if (year && !isFilled(record.issued)) record.issued = { value: year.text };
  record.localTypes.push(...settleTypes(state, state.types));
  settleRights(state, state.rights, state.markers);
  if (year) settlePublicationYear(record, year);
  if (resource.children.some((child) => child.name === "identifier" && isPlaceholder(child))) promoteAlternate(record);
  readPublishedIn(record);
  settleLicenseAttributes(record);
  return state;
}

export const xml: Readers["xml"] = { roots: ["resource"], holds: isResource, read: readResource };
