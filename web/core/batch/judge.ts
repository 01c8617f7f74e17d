import { activeEmbargo } from "../record/access";
import { addMonths } from "../record/dates";
import { type ItemName, itemName } from "../record/handle";
import type { MetadataRecord } from "../record/record";
import { isEmbargoDay } from "../rules/access";
import { type Finding, hasErrors, type Severity } from "../rules/finding";
import type { AccessRight } from "../vocab/access-rights";
import type { BlindSpot, Subject } from "./subject";

/** As it stands; by changes that Radica is certain of; only with a person. */
export const verdicts = ["complies", "fixable", "fails"] as const;

export type Verdict = (typeof verdicts)[number];
export type AccessKind = AccessRight | "unknown";

export const embargoStates = ["ended", "soon"] as const;

export type EmbargoState = (typeof embargoStates)[number];

/** An embargo ends soon if it ends within this many months. */
export const SOON_MONTHS = 3;

/** What a review keeps in mind of one record. */
export interface Judgement extends ItemName {
  verdict: Verdict;
  access: AccessKind;
  embargoEnd: string;
  embargo?: EmbargoState;
  year: string;
  type: string;
  collection: string;
  /** Each kind of finding once, as `severity rule`. */
  kinds: string[];
  unseen: BlindSpot[];
  /** Whether it has a MinCiencias product now, once migrated, or not even then; nothing if the profile asks for none. */
  product?: "given" | "certain" | "lacking";
}

export function verdictOf(findings: Finding[]): Verdict {
  const has = (name: string) => findings.some(({ rule }) => rule === name);
  return hasErrors(findings) || has("term-unconfirmed") ? "fails" : has("term-unwritten") ? "fixable" : "complies";
}

const mainTitle = ({ titles }: MetadataRecord) => (titles.find(({ type }) => !type) ?? titles[0])?.value ?? "";

export function judge({ id, record, collection = "", unseen }: Subject, findings: Finding[], today: string): Judgement {
  const { access, identifier, alternateIdentifiers } = record;
  const { end } = activeEmbargo(access);
  const embargoEnd = access.right === "embargoed" && isEmbargoDay(end) ? end : "";
  const isNear = embargoEnd && embargoEnd <= addMonths(today, SOON_MONTHS);
  const kinds = [...new Set(findings.map(({ severity, rule }) => `${severity} ${rule}`))];
  const lacking = kinds.includes("note product-certain") ? "certain" : "lacking";
  const addresses = alternateIdentifiers.filter(({ origin }) => origin?.field === "dc.identifier.uri");
  const identifiers = [identifier, ...addresses].map(({ value }) => value);
  // Node 20 is many times slower to add keys to an object that begins with a spread.
  const { title, handle, link } = itemName(id, mainTitle(record), identifiers);
  return {
    id,
    title,
    handle,
    link,
    verdict: verdictOf(findings),
    access: access.right || "unknown",
    embargoEnd,
    embargo: isNear ? (embargoEnd <= today ? "ended" : "soon") : undefined,
    year: /^\d{4}/.exec(record.issued.value)?.[0] ?? "",
    type: record.resourceType,
    collection,
    kinds,
    unseen,
    product: kinds.includes("warning product-type-missing") ? lacking : record.productType ? "given" : undefined,
  };
}

export const splitKind = (kind: string) => kind.split(" ") as [severity: Severity, rule: string];
