import { keyed } from "../record/tables";
import { accessRightNames } from "../vocab/access-rights";
import { type AccessKind, type EmbargoState, type Judgement, splitKind, type Verdict, verdicts } from "./judge";
import { type BlindSpot, blindSpots } from "./subject";

/** How many records of a list a summary names; it counts them all. */
const NAMED = 10;

export const accessKinds = [...accessRightNames, "unknown"] as const;

interface Listed {
  count: number;
  first: Judgement[];
}

/** Its size does not grow with the number of records. */
export interface Summary {
  records: number;
  verdicts: Record<Verdict, number>;
  access: Record<AccessKind, number>;
  /** How many records have each kind of finding. */
  kinds: Record<string, number>;
  unseen: Record<BlindSpot, number>;
  products: Record<NonNullable<Judgement["product"]>, number>;
  /** The earliest first. */
  embargoes: Record<EmbargoState, Listed>;
  exposed: Listed;
}

export const zeros = <K extends string>(keys: readonly K[]) => keyed(keys, () => 0);

export const emptySummary = (): Summary => ({
  records: 0,
  verdicts: zeros(verdicts),
  access: zeros(accessKinds),
  kinds: {},
  unseen: zeros(blindSpots),
  products: zeros(["given", "certain", "lacking"]),
  embargoes: { ended: { count: 0, first: [] }, soon: { count: 0, first: [] } },
  exposed: { count: 0, first: [] },
});

function enlist(list: Listed, judgement: Judgement) {
  const later = list.first.findIndex((other) => other.embargoEnd > judgement.embargoEnd);
  list.count++;
  list.first.splice(later < 0 ? NAMED : later, 0, judgement);
  list.first.splice(NAMED);
}

export const EXPOSED = "error file-exposed";

export function tally(summary: Summary, judgement: Judgement): Summary {
  const { verdict, access, kinds, unseen, product, embargo } = judgement;
  summary.records++;
  summary.verdicts[verdict]++;
  summary.access[access]++;
  if (product) summary.products[product]++;
  for (const spot of unseen) summary.unseen[spot]++;
  for (const kind of kinds) summary.kinds[kind] = (summary.kinds[kind] ?? 0) + 1;
  if (embargo) enlist(summary.embargoes[embargo], judgement);
  if (kinds.includes(EXPOSED)) enlist(summary.exposed, judgement);
  return summary;
}

/** A note asks nothing of anybody, but this one is why a record does not comply yet. */
export const isFault = (kind: string) => !kind.startsWith("note") || kind === "note term-unwritten";

/** The kinds of finding, by how many records they touch; but files that leak come first. */
export function rankFindings({ kinds }: Summary) {
  const ranked = Object.entries(kinds)
    .sort(([a, first], [b, second]) => +(b === EXPOSED) - +(a === EXPOSED) || second - first || a.localeCompare(b))
    .map(([kind, count]) => {
      const [severity, rule] = splitKind(kind);
      return { kind, severity, rule, count };
    });
  return { faults: ranked.filter(({ kind }) => isFault(kind)), notes: ranked.filter(({ kind }) => !isFault(kind)) };
}
