import { accessLabel } from "../core/batch/labels";
import { type AccessKind, SOON_MONTHS, splitKind } from "../core/batch/summary";
import { simplify } from "../core/record/text";
import type { Finding, Translate } from "../core/rules/finding";
import { ruleTitle } from "../core/rules/wording";
import type { Row } from "./worker/jobs";

/** The ways to narrow the list: what a row has of each, and what to call a value. */
const facets = {
  status: { of: (row) => [row.status], label: (t, value) => t(`review.status.${value}`) },
  access: { of: (row) => [row.access], label: (t, value) => accessLabel(t, value as AccessKind) },
  embargo: { of: (row) => [row.embargo], label: (t, value) => t(`review.embargoes.${value}`, { months: SOON_MONTHS }) },
  finding: { of: (row) => row.kinds, label: (t, value) => ruleTitle(t, splitKind(value)[1]) },
  mended: { of: (row) => [row.mended && "yes"], label: (t) => t("review.mendedOnly") },
} satisfies Record<string, { of: (row: Row) => unknown[]; label: (t: Translate, value: string) => string }>;

export type Facet = keyof typeof facets;

export type Filter = Partial<Record<Facet | "text", string>>;

export interface Filtering {
  filter: Filter;
  /** Choosing a facet's value again lifts it. */
  toggle: (facet: Facet, value: string) => void;
}

export const facetLabel = (t: Translate, facet: Facet, value: string) => facets[facet].label(t, value);

export const chosenFacets = ({ text: _, ...chosen }: Filter) =>
  Object.entries(chosen).filter(([, value]) => value) as [Facet, string][];

/** The field to open a record at: the one that the list is narrowed to, else its first error, else its title. */
export function firstConcern(findings: Finding[], filter: Filter): string {
  const sought = findings.find(({ severity, rule }) => `${severity} ${rule}` === filter.finding)?.path;
  const error = findings.find(({ severity }) => severity === "error")?.path;
  return sought || (filter.embargo && "access.embargo.end") || error || "titles";
}

const searchable = new WeakMap<Row, string>();

function searchText(row: Row): string {
  if (!searchable.has(row)) searchable.set(row, simplify(`${row.title} ${row.id} ${row.source}`));
  return searchable.get(row) as string;
}

export function filterRows(rows: Row[], filter: Filter): Row[] {
  const [chosen, words] = [chosenFacets(filter), simplify(filter.text ?? "").match(/\S+/g) ?? []];
  const shown = rows.filter(
    (row) =>
      chosen.every(([facet, value]) => (facets[facet].of(row) as unknown[]).includes(value)) &&
      words.every((word) => searchText(row).includes(word)),
  );
  return filter.embargo ? shown.sort((a, b) => a.embargoEnd.localeCompare(b.embargoEnd)) : shown;
}
