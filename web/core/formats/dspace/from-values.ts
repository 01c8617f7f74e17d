import { groupedLists, keptFields, kindProperties } from "../../catalogue/dspace-fields";
import type { DspaceValue } from "../../catalogue/field-map";
import type { Claim } from "../../interpret/claim";
import { isDepositStamp } from "../../interpret/deposit-stamps";
import type { Marker } from "../../interpret/embargo";
import type { Pending, Reading, ReadOptions } from "../../interpret/reading";
import { settleRights } from "../../interpret/rights";
import { settleTypes } from "../../interpret/types";
import { dateReadings } from "../../record/date-spellings";
import { termsOf } from "../../record/files";
import { orcidOf } from "../../record/identifiers";
import { type Entry, emptyRecord, type MetadataRecord } from "../../record/record";
import { remembering } from "../../record/text";
import type { AccessRight } from "../../vocab/access-rights";
import { assembleGroups, attachDetails, chooseIdentifier, pairSubjectUris, settleDirectors } from "./assemble";
import { entryFrom, keepAsOther, REFINERS, type Sourced } from "./entries";
import { findWarning, localRightsKey, marksEmbargoEnd, topicOf } from "./local-fields";
import { detailKindOf, PLACEHOLDER } from "./person-details";
import { unlistedKey } from "./placement";

/** Values that mean something only beside the others. */
interface Piles {
  rights: Claim[];
  markers: Marker[];
  types: Entry[];
  /** By `funding.funder` and the like. */
  parts: Map<string, Sourced[]>;
}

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

/** Of two fields for one value, the table's earlier wins: dc.date.issued over dc.date, the programme over its faculty. */
function outranks(key: string, entry: Sourced, rival: Sourced): boolean {
  const rank = ({ origin }: Sourced) => ` ${keptFields[key]} `.toLowerCase().indexOf(` ${origin.field.toLowerCase()} `);
  return rank(entry) < rank(rival);
}

const splitKey = remembering((key) => key.split("."));

function place(record: MetadataRecord, piles: Piles, key: string, entry: Sourced) {
  const [slot = "", kind, subkind] = splitKey(key);
  if (Object.hasOwn(RIGHTS_KEYS, key)) return piles.rights.push(Object.assign(entry, { expects: RIGHTS_KEYS[key] }));
  if (TYPE_KEYS.has(key)) return piles.types.push(entry);
  if (key === "licenseStart") return Object.assign(record.license, { startDate: entry.value });
  if (slot === "files") {
    const access = kind && { access: termsOf(kind as AccessRight) };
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
  if (rival?.value && !outranks(key, entry, rival))
    return slot === "identifier" ? record.alternateIdentifiers.push(entry) : keepAsOther(record, entry);
  if (rival?.value) keepAsOther(record, rival);
  holder[name] = entry;
}

/** What a format knows besides the flat list, such as xoai's files and access status. */
export interface Extras {
  rights?: Claim[];
  markers?: Marker[];
  files?: MetadataRecord["files"];
  /** Values that the Record does not keep, but that may speak against open access. */
  asides?: DspaceValue[];
  lacksPolicies?: boolean;
  /** Something that leaves access in doubt. */
  warning?: string;
}

/** DSpace's flat list as a Record. Nothing is dropped but empty values. */
export function fromDspaceValues(values: DspaceValue[], options: ReadOptions, extras: Extras = {}): Reading {
  const read = (spelt: DspaceValue[]) => readValues(spelt, options, extras);
  return options.fieldMap.form?.read(values, read) ?? read(values);
}

function readValues(values: DspaceValue[], options: ReadOptions, extras: Extras): Reading {
  const record = Object.assign(emptyRecord(), { files: extras.files ?? [] });
  const pending: Pending = { record, notes: [], options };
  const piles: Piles = { rights: [], markers: [], types: [], parts: new Map() };
  for (let position = 0; position < values.length; position++) {
    const value = values[position];
    if (!value?.value) continue;
    const entry = entryFrom(value, position);
    const orcid = value.orcid && orcidOf(value.orcid);
    if (orcid && /^dc\.(?:contributor|creator)/.test(value.field))
      Object.assign(entry, { identifiers: [{ type: "ORCID", value: orcid }] });
    const key = options.fieldMap.keyOf(value.field) ?? unlistedKey(value.field) ?? localRightsKey(value);
    if (options.fieldMap.form?.keeps(value.field)) keepAsOther(record, entry);
    else if (marksEmbargoEnd(value)) piles.markers.push(entry);
    else if (
      !key ||
      value.value === PLACEHOLDER ||
      detailKindOf(value.field, options.fieldMap) ||
      (key === "dates.Available" && isDepositStamp(value, values))
    )
      keepAsOther(record, entry);
    else place(record, piles, key, entry);
  }
  assembleGroups(record, piles.parts);
  pairSubjectUris(record);
  chooseIdentifier(pending);
  for (const entry of settleTypes(pending, piles.types) as Sourced[]) {
    if (options.fieldMap.keyOf(entry.origin.field) === "localTypes") record.localTypes.push(entry);
    else keepAsOther(record, entry);
  }
  settleDirectors(pending);
  attachDetails(pending);
  const markers = [...piles.markers, ...(extras.markers ?? [])];
  const asides = record.otherFields.filter(({ field }) => topicOf(field));
  settleRights(pending, [...piles.rights, ...(extras.rights ?? [])], markers, {
    lacksPolicies: extras.lacksPolicies,
    warning: extras.warning ?? findWarning([...asides, ...(extras.asides ?? [])], markers.length > 0),
    texts: asides.filter(({ field }) => topicOf(field) === "rights").map(({ value }) => value),
    embargoStart: asides.find(
      ({ field, value }) => topicOf(field) === "embargoStart" && dateReadings(value).length > 0,
    ),
  });
  return pending;
}
