// A correction is kept as the parts of the record that a person changed, so that it fits any later reading of its item.
import type { Corrected } from "../dspace/migration/plan-item";
import { activeEmbargo } from "../record/access";
import { certainProduct } from "../record/certain-product";
import { isMoreOpen } from "../record/files";
import { type Path, setAt, valueAt } from "../record/paths";
import type { MetadataRecord } from "../record/record";
import { isBlank, textsOf } from "../record/values";
import { type Finding, note } from "../rules/finding";
import { findingsOf, type ReviewOptions, type Subject } from "./subject";

/** A value that reading only inferred, and that a person may confirm as it is. */
export type Confirmable = "resourceType" | "access.right";

export interface Correction {
  /** The file that it was made on. */
  basis: string;
  /** By path: what the item said there, and the person's value. */
  parts: Record<string, { was: string; value: unknown }>;
  confirms: Confirmable[];
}

const ACCESS_PARTS = ["access.right", "access.embargo.start", "access.embargo.end", "access.note"];
const BOOKKEEPING = ["radica", "origins", "aside", "access"];

function essence(key: string, value: unknown): unknown {
  if (key === "origin" || key === "id") return undefined;
  if (Array.isArray(value))
    return value.some((one) => !isBlank(one)) ? value.filter((one) => !isBlank(one)) : undefined;
  if (!(value instanceof Object)) return typeof value === "string" ? value.trim() || undefined : value || undefined;
  return isBlank(value) ? undefined : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** What a part says: neither where it came from, nor blank rows, nor the dates that its right hides. */
function said(record: MetadataRecord, path: string): string {
  const { access } = record;
  if (path === "access.right") return `${access.right}${access.doubts.length > 0 ? "?" : ""}`;
  if (path.startsWith("access.embargo")) return activeEmbargo(access)[path.endsWith("start") ? "start" : "end"];
  return JSON.stringify(valueAt(record, path), essence) ?? "";
}

const isUnconfirmed = ({ notes }: Subject, path: string) =>
  notes.some((finding) => finding.rule === "term-unconfirmed" && finding.path === path);

/** No change is no correction. */
export function correctionOf(subject: Subject, record: MetadataRecord, basis: string, confirmed: Confirmable[] = []) {
  const before = subject.record;
  const keys = Object.keys(record).filter(
    (key) => !BOOKKEEPING.includes(key) && valueAt(before, key) !== valueAt(record, key),
  );
  const changed = [...keys, ...ACCESS_PARTS].filter((path) => said(before, path) !== said(record, path));
  const confirms = [...new Set(confirmed)].filter((path) => isUnconfirmed(subject, path));
  const paths = [...new Set([...changed, ...confirms])];
  const parts = Object.fromEntries(
    paths.map((path) => [path, { was: said(before, path), value: valueAt(record, path) }]),
  );
  return paths.length > 0 ? ({ basis, parts, confirms } satisfies Correction) : undefined;
}

function withParts(record: MetadataRecord, parts: [string, { value: unknown }][]): MetadataRecord {
  const set = parts.reduce((now, [path, { value }]) => setAt(now, path as Path, value as never), record);
  return parts.some(([path]) => path === "access.right") ? setAt(set, "access.doubts", []) : set;
}

export interface Rebased extends Corrected {
  /** `arrived` once the item says it all; `superseded` if the item has changed otherwise, and nothing else is left. */
  state: "pending" | "arrived" | "superseded";
  /** The paths that are pending. */
  paths: string[];
  /** Some part was dropped, because the item has changed there since. */
  isOvertaken: boolean;
}

/** A correction on the item as it is read now, from the file that `basis` names. */
export function rebase(subject: Subject, correction: Correction, basis: string): Rebased {
  const fresh = subject.record;
  const all = Object.entries(correction.parts);
  const meant = withParts(fresh, all);
  const confirms = correction.confirms.filter((path) => isUnconfirmed(subject, path));
  const texts = (record: MetadataRecord, path: string) => `${textsOf(valueAt(record, path))}`;
  const moved = all.filter(([path, { was }]) => said(fresh, path) !== was).map(([path]) => path);
  const hasArrived = (path: string) =>
    !confirms.includes(path as Confirmable) &&
    (said(fresh, path) === said(meant, path) ||
      (moved.includes(path) && !path.startsWith("access") && texts(fresh, path) === texts(meant, path)));
  const rivals = moved.filter((path) => !hasArrived(path));
  // Whatever has come to light since, an old correction may close a work, and never opens one.
  const opens = isMoreOpen(meant.access, fresh.access) || (meant.access.right === "open" && !fresh.access.right);
  const isAccess = (path: string) => /^access\.(?:right|embargo)/.test(path);
  const isOvertaken = (path: string) =>
    isAccess(path) ? opens && rivals.some(isAccess) : rivals.includes(path) && basis !== correction.basis;
  const waiting = all.filter(([path]) => !hasArrived(path));
  const pending = waiting.filter(([path]) => !isOvertaken(path));
  return {
    before: confirms.reduce((record, path) => setAt(record, path, ""), fresh),
    record: withParts(fresh, pending),
    state: pending.length > 0 ? "pending" : waiting.length > 0 ? "superseded" : "arrived",
    paths: pending.map(([path]) => path),
    isOvertaken: pending.length < waiting.length,
  };
}

/** What would be left to say of a subject once its correction has arrived. */
export function findingsAfter(subject: Subject, { record, paths }: Rebased, options: ReviewOptions): Finding[] {
  const isRetyped = paths.includes("resourceType");
  const isSettled = ({ path }: Finding) => paths.includes(path) || (isRetyped && path === "productType");
  const notes = subject.notes.filter((finding) => !isSettled(finding));
  const product = isRetyped && !record.productType && certainProduct(record);
  if (product && subject.isPublished) notes.push(note("product-certain", "productType", { value: product }));
  return findingsOf({ ...subject, notes }, options, record);
}
