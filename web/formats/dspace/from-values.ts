import { dateReadings } from "../../record/date-spellings";
import { dateOf } from "../../record/dates";
import { identifierType, orcidOf } from "../../record/identifiers";
import {
  type Agent,
  type Entry,
  emptyRecord,
  type MetadataRecord,
  type Origin,
  type RelatedIdentifier,
  type TypedEntry,
} from "../../record/record";
import { remembering, termIn } from "../../record/text";
import type { AccessRight } from "../../vocab/access-rights";
import { relatedIdentifierTypes } from "../../vocab/terms";
import type { Claim } from "../reading/claim";
import type { Draft, Reading, ReadOptions } from "../reading/reading";
import { settleRights } from "../reading/rights";
import { settleTypes } from "../reading/types";
import type { DspaceValue } from "./field-map";
import { groupedLists, kindProperties } from "./fields";
import { findWarning, localRightsKey, marksEmbargoEnd, topicOf } from "./local-fields";
import { SUBJECT_URI_FIELD, unlistedKey } from "./placement";

type Sourced = TypedEntry & { origin: Origin };

/** Values that mean something only beside the others. */
interface Piles {
  rights: Claim[];
  markers: Entry[];
  types: Entry[];
  /** By `funding.funder` and the like. */
  parts: Map<string, Sourced[]>;
}

function entryFrom({ field, value, lang, authority, confidence }: DspaceValue, position: number): Sourced {
  const origin: Origin = { field, position, value };
  if (lang) origin.lang = lang;
  if (authority) origin.authority = authority;
  if (confidence) origin.confidence = confidence;
  return lang ? { value, lang, origin } : { value, origin };
}

/** Takes a part of the text as the value, and remembers the whole for as long as that is not edited. */
function narrow(entry: Sourced, value: string) {
  if (value !== entry.value) Object.assign(entry.origin, { text: entry.value, value });
  entry.value = value;
}

/** LA Referencia appends an ORCID to the name, and some repositories use it as the authority. */
function readAgent(agent: Sourced & Agent) {
  const [name = "", appended] = agent.value.split("|||");
  const orcid =
    (appended || agent.origin.authority?.includes("-")) && orcidOf(appended || (agent.origin.authority ?? ""));
  if (!orcid) return;
  narrow(agent, name.trim() || agent.value);
  agent.identifiers = [{ type: "ORCID", value: orcid }];
}

function readRelated(related: Sourced & RelatedIdentifier) {
  const [, prefix = "", rest = ""] = /^([\w-]+):\s*(\S.*)$/s.exec(related.value) ?? [];
  const declared = termIn(relatedIdentifierTypes, prefix);
  if ((declared && declared !== "URN" && declared !== "ARK") || prefix === related.relation) narrow(related, rest);
  const type = declared ?? termIn(relatedIdentifierTypes, identifierType(related.value));
  if (type) related.type = type;
}

const REFINERS: Record<string, (entry: Sourced) => void> = {
  creators: readAgent,
  contributors: readAgent,
  relatedIdentifiers: readRelated,
};

const RIGHTS_KEYS: Record<string, Claim["expects"]> = {
  access: "access",
  accessLegacy: "access",
  licenseName: "license",
  licenseUrl: "license",
  rightsStatements: undefined,
};
const TYPE_KEYS = new Set([
  "localTypes",
  "resourceType",
  "resourceTypeLegacy",
  "version",
  "versionLegacy",
  "productType",
]);

const keepAsOther = (record: MetadataRecord, entry: Sourced) =>
  record.otherFields.push(Object.assign(entry, { field: entry.origin.field }));

/** DSpace up to 7 stamps dc.date.available at deposit, which is no embargo's end. */
function isDepositStamp(stamp: DspaceValue, values: DspaceValue[]): boolean {
  // A spreadsheet may have rewritten both.
  const dayOf = (text: string) => dateOf(text) ?? dateReadings(text).join();
  const isTwin = ({ field, value }: DspaceValue) =>
    field === "dc.date.accessioned"
      ? dayOf(value) === dayOf(stamp.value)
      : field !== stamp.field && value === stamp.value;
  return /\d:\d\d/.test(stamp.value) && values.some(isTwin);
}

const splitKey = remembering((key) => key.split("."));

function place(record: MetadataRecord, piles: Piles, key: string, entry: Sourced) {
  const [slot = "", kind, subkind] = splitKey(key);
  if (Object.hasOwn(RIGHTS_KEYS, key)) return piles.rights.push({ ...entry, expects: RIGHTS_KEYS[key] });
  if (TYPE_KEYS.has(key)) return piles.types.push(entry);
  if (key === "licenseStart") return Object.assign(record.license, { startDate: entry.value });
  if (slot === "files") {
    const access = kind && { access: { right: kind as AccessRight, embargo: { start: "", end: "" } } };
    return record.files.push({ url: entry.value, origin: entry.origin, ...access });
  }
  if ((groupedLists as readonly string[]).includes(slot)) {
    const part = `${slot}.${kind}`;
    return piles.parts.set(part, [...(piles.parts.get(part) ?? []), subkind ? { ...entry, type: subkind } : entry]);
  }
  const target = record[slot as keyof MetadataRecord];
  if (Array.isArray(target)) {
    if (kind) entry[(kindProperties[slot] ?? "type") as "type"] = kind;
    REFINERS[slot]?.(entry);
    return (target as Entry[]).push(entry);
  }
  const [holder, name] = (kind ? [target, kind] : [record, slot]) as [Record<string, Sourced>, string];
  const rival = holder[name];
  // dc.date stands in for the issue date only until the real one turns up.
  const outranks = /\.issued$/.test(entry.origin.field) && rival?.value && !/\.issued$/.test(rival.origin.field);
  if (rival?.value && !outranks)
    return slot === "identifier" ? record.alternateIdentifiers.push(entry) : keepAsOther(record, entry);
  if (outranks) keepAsOther(record, rival);
  holder[name] = entry;
}

/** Parts are matched by rank, which is certain only where every item has one; the others are kept apart. */
function assembleGroups(record: MetadataRecord, parts: Piles["parts"]) {
  for (const slot of groupedLists) {
    const own = [...parts].filter(([key]) => key.startsWith(slot));
    const count = parts.get("funding.funder")?.length;
    const size = slot === "funding" ? (count ?? 0) : Math.max(0, ...own.map(([, entries]) => entries.length));
    const groups = Array.from({ length: size }, (): Record<string, Entry> => ({}));
    for (const [key, entries] of own) {
      for (const [index, entry] of entries.entries()) {
        if (entries.length === size) Object.assign(groups[index] ?? {}, { [key.slice(slot.length + 1)]: entry });
        else keepAsOther(record, entry);
      }
    }
    record[slot] = groups;
  }
}

function pairSubjectUris(record: MetadataRecord) {
  for (const field of new Set(
    record.otherFields.map((other) => other.field).filter((name) => SUBJECT_URI_FIELD.test(name)),
  )) {
    const subjects = record.subjects.filter((subject) => `dc.subject.${subject.type}uri` === field);
    const uris = record.otherFields.filter((other) => other.field === field);
    if (uris.length !== subjects.length) continue;
    for (const [index, { field: _, ...uri }] of uris.entries()) Object.assign(subjects[index] ?? {}, { uri });
    record.otherFields = record.otherFields.filter((other) => other.field !== field);
  }
}

/** The primary identifier must resolve: dc.identifier.uri if it does, else a DOI, else any that does. */
function chooseIdentifier(record: MetadataRecord) {
  if (identifierType(record.identifier.value)) return;
  const all = [record.identifier, ...record.alternateIdentifiers].filter((entry) => entry.value);
  const usable = all.filter((entry) => identifierType(entry.value));
  const chosen =
    usable.find((entry) => entry.origin?.field === "dc.identifier.uri") ??
    usable.find((entry) => entry.type === "DOI") ??
    usable[0];
  const { type: _, ...primary } = chosen ?? { value: "" };
  record.identifier = primary;
  record.alternateIdentifiers = all.filter((entry) => entry !== chosen);
}

/** What a format knows besides the flat list, such as xoai's files and access status. */
export interface Extras {
  rights?: Claim[];
  markers?: Entry[];
  files?: MetadataRecord["files"];
  /** Values that the Record does not keep, but that may speak against open access. */
  asides?: DspaceValue[];
}

/** DSpace-CRIS fills the gaps in grouped fields with this. */
const PLACEHOLDER = "#PLACEHOLDER_PARENT_METADATA_VALUE#";

/** DSpace's flat list as a Record. Nothing is dropped but empty values. */
export function fromDspaceValues(values: DspaceValue[], options: ReadOptions, extras: Extras = {}): Reading {
  const record = { ...emptyRecord(), files: extras.files ?? [] };
  const draft: Draft = { record, notes: [], options };
  const piles: Piles = { rights: [], markers: [], types: [], parts: new Map() };
  for (let position = 0; position < values.length; position++) {
    const value = values[position];
    if (!value?.value) continue;
    const entry = entryFrom(value, position);
    const key = options.fieldMap.keyOf(value.field) ?? unlistedKey(value.field) ?? localRightsKey(value);
    if (marksEmbargoEnd(value)) piles.markers.push(entry);
    else if (!key || value.value === PLACEHOLDER || (key === "dates.Available" && isDepositStamp(value, values)))
      keepAsOther(record, entry);
    else place(record, piles, key, entry);
  }
  assembleGroups(record, piles.parts);
  pairSubjectUris(record);
  chooseIdentifier(record);
  for (const entry of settleTypes(draft, piles.types) as Sourced[]) {
    if (options.fieldMap.keyOf(entry.origin.field) === "localTypes") record.localTypes.push(entry);
    else keepAsOther(record, entry);
  }
  const markers = [...piles.markers, ...(extras.markers ?? [])];
  const asides = record.otherFields.filter(({ field }) => topicOf(field));
  settleRights(draft, [...piles.rights, ...(extras.rights ?? [])], markers, {
    warning: findWarning([...asides, ...(extras.asides ?? [])], markers.length > 0),
    texts: asides.filter(({ field }) => topicOf(field) === "rights").map(({ value }) => value),
    embargoStart: asides.find(
      ({ field, value }) => topicOf(field) === "embargoStart" && dateReadings(value).length > 0,
    ),
  });
  return draft;
}
