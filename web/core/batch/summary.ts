import { activeEmbargo } from "../record/access";
import { addMonths } from "../record/dates";
import type { MetadataRecord } from "../record/record";
import { isEmbargoDay } from "../rules/access";
import type { Finding, Severity } from "../rules/finding";
import { type AccessRight, accessRightNames } from "../vocab/access-rights";

/** An embargo ends soon if it ends within this many months. */
export const SOON_MONTHS = 3;

/** How many embargoes of each state a summary names; it counts them all. */
const NAMED = 10;

export const statuses = ["clean", "warning", "error"] as const;
export const accessKinds = [...accessRightNames, "unknown"] as const;
export const embargoStates = ["ended", "soon"] as const;

export type Status = (typeof statuses)[number];
export type AccessKind = AccessRight | "unknown";
export type EmbargoState = (typeof embargoStates)[number];

/** What a review needs to know of one record. */
export interface Verdict {
  id: string;
  title: string;
  status: Status;
  access: AccessKind;
  embargoEnd: string;
  embargo?: EmbargoState;
  /** Each kind of finding once, as `severity rule`. */
  kinds: string[];
}

export function judge(id: string, { access, titles }: MetadataRecord, findings: Finding[], today: string): Verdict {
  const has = (severity: Severity) => findings.some((finding) => finding.severity === severity);
  const { end } = activeEmbargo(access);
  const embargoEnd = access.right === "embargoed" && isEmbargoDay(end) ? end : "";
  const isNear = embargoEnd && embargoEnd <= addMonths(today, SOON_MONTHS);
  return {
    id,
    title: (titles.find((title) => !title.type) ?? titles[0])?.value ?? "",
    status: has("error") ? "error" : has("warning") ? "warning" : "clean",
    access: access.right || "unknown",
    embargoEnd,
    embargo: isNear ? (embargoEnd <= today ? "ended" : "soon") : undefined,
    kinds: [...new Set(findings.map(({ severity, rule }) => `${severity} ${rule}`))],
  };
}

export const splitKind = (kind: string) => kind.split(" ") as [severity: Severity, rule: string];

/** Its size does not grow with the number of records. */
export interface Summary {
  records: number;
  status: Record<Status, number>;
  access: Record<AccessKind, number>;
  /** How many records have each kind of finding. */
  kinds: Record<string, number>;
  embargoes: Record<EmbargoState, { count: number; earliest: Verdict[] }>;
}

const zeros = <K extends string>(keys: readonly K[]) =>
  Object.fromEntries(keys.map((key) => [key, 0])) as Record<K, number>;

export const emptySummary = (): Summary => ({
  records: 0,
  status: zeros(statuses),
  access: zeros(accessKinds),
  kinds: {},
  embargoes: { ended: { count: 0, earliest: [] }, soon: { count: 0, earliest: [] } },
});

export function tally(summary: Summary, verdict: Verdict): Summary {
  summary.records++;
  summary.status[verdict.status]++;
  summary.access[verdict.access]++;
  for (const kind of verdict.kinds) summary.kinds[kind] = (summary.kinds[kind] ?? 0) + 1;
  if (verdict.embargo) {
    const list = summary.embargoes[verdict.embargo];
    const later = list.earliest.findIndex((other) => other.embargoEnd > verdict.embargoEnd);
    list.count++;
    list.earliest.splice(later < 0 ? NAMED : later, 0, verdict);
    list.earliest.splice(NAMED);
  }
  return summary;
}

/** A record complies if it has no error. */
export const complying = ({ records, status }: Summary) => records - status.error;

/** The kinds of finding, by how many records they touch. Notes ask nothing of anybody, so they stand apart. */
export function rankFindings({ kinds }: Summary) {
  const ranked = Object.entries(kinds)
    .sort(([a, first], [b, second]) => second - first || a.localeCompare(b))
    .map(([kind, count]) => {
      const [severity, rule] = splitKind(kind);
      return { kind, severity, rule, count };
    });
  return {
    faults: ranked.filter(({ severity }) => severity !== "note"),
    notes: ranked.filter(({ severity }) => severity === "note"),
  };
}
