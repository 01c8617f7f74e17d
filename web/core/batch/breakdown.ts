import type { Translate } from "../rules/finding";
import type { AccessKind, Judgement } from "./judge";
import { typeLabel } from "./labels";
import { accessKinds, zeros } from "./summary";

export const dimensions = ["year", "type", "collection"] as const;

export type Dimension = (typeof dimensions)[number];

export interface Group {
  label: string;
  total: number;
  access: Record<AccessKind, number>;
}

/** Access rights by year, the latest first; or by type or collection, the largest first. Those with none come last. */
export function accessBy(t: Translate, rows: Judgement[], dimension: Dimension): Group[] {
  const groups = new Map<string, Group>();
  const labelOf = (value: string) => (dimension === "type" ? typeLabel(t, value) : value) || t("review.breakdown.none");
  for (const { access, [dimension]: value } of rows) {
    const group = groups.get(value) ?? { label: labelOf(value), total: 0, access: zeros(accessKinds) };
    group.total++;
    group.access[access]++;
    groups.set(value, group);
  }
  return [...groups]
    .sort(([a, first], [b, second]) => +!a - +!b || (dimension === "year" ? +b - +a : second.total - first.total))
    .map(([, group]) => group);
}
