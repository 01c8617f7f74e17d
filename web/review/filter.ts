import { type AccessKind, SOON_MONTHS, splitKind } from "../core/batch/judge";
import { accessLabel } from "../core/batch/labels";
import { EXPOSED } from "../core/batch/summary";
import { handleIn } from "../core/record/handle";
import { simplify } from "../core/record/text";
import type { Finding, Translate } from "../core/rules/finding";
import { ruleTitle } from "../core/rules/wording";
import type { Entry } from "./use-revised";
import { nameIn, type Row } from "./worker/jobs";

/** The ways to narrow the list: what an entry has of each, and what to call a value. */
const facets = {
  verdict: { of: ({ row }) => [row.verdict], label: (t, value) => t(`review.verdicts.${value}`) },
  access: { of: ({ row }) => [row.access], label: (t, value) => accessLabel(t, value as AccessKind) },
  embargo: {
    of: ({ row }) => [row.embargo],
    label: (t, value) => t(`review.embargoes.${value}`, { months: SOON_MONTHS }),
  },
  finding: { of: ({ row }) => row.kinds, label: (t, value) => ruleTitle(t, splitKind(value)[1]) },
  mended: { of: ({ correction }) => [correction && "yes"], label: (t) => t("review.mendedOnly") },
} satisfies Record<string, { of: (entry: Entry) => unknown[]; label: (t: Translate, value: string) => string }>;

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
  const { title, id, handle, collection, parts, mending } = row;
  if (!searchable.has(row))
    searchable.set(
      row,
      simplify([title, mending?.after.title, id, handle, collection, nameIn(parts[0].source)].join(" ")),
    );
  return searchable.get(row) as string;
}

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;

const nameOf = (word: string) =>
  (handleIn(word) ?? UUID.exec(word)?.[0] ?? (/^(?:oai:|https?:\/\/)./i.test(word) ? word : undefined))?.toLowerCase();

/** The items that a text names, each with its spelling there. A harvester's report has other words between them. */
function namesIn(text: string): Map<string, string> {
  const words = text.match(/[^\s,;"'<>()[\]]+/g)?.map((word) => word.replace(/[.:]$/, "")) ?? [];
  const names = new Map(words.flatMap((word) => (nameOf(word) ? [[nameOf(word) as string, word] as const] : [])));
  const isPlain = names.size === 1 && words.length > 1 && !/^(?:oai|http)/.test([...names.values()][0] ?? "");
  return isPlain ? new Map() : names;
}

const namesOf = ({ id, handle, link, collection }: Row) =>
  [id, handle, link, collection].map((name) => name.toLowerCase());

/** `unknown` are the names in the search that no item of the batch has. */
export function filterEntries(entries: Entry[], filter: Filter): { shown: Entry[]; unknown: string[] } {
  const [chosen, names] = [chosenFacets(filter), namesIn(filter.text ?? "")];
  const words = simplify(filter.text ?? "").match(/\S+/g) ?? [];
  const unknown = new Map(names);
  function isSought({ row }: Entry) {
    if (names.size === 0) return words.every((word) => searchText(row).includes(word));
    const found = namesOf(row).filter((name) => names.has(name));
    for (const name of found) unknown.delete(name);
    return found.length > 0;
  }
  const shown = entries.filter(
    (entry) =>
      isSought(entry) && chosen.every(([facet, value]) => (facets[facet].of(entry) as unknown[]).includes(value)),
  );
  const leaks = ({ row }: Entry) => row.kinds[0] === EXPOSED;
  if (filter.embargo) shown.sort((a, b) => a.row.embargoEnd.localeCompare(b.row.embargoEnd));
  return { shown: [...shown.filter(leaks), ...shown.filter((entry) => !leaks(entry))], unknown: [...unknown.values()] };
}
