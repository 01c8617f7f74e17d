import type { DspaceValue } from "../../catalogue/field-map";
import { headingOf } from "../../formats/sheet/dspace-cells";
import { isUuid } from "../../record/identifiers";
import { type Finding, type MessageValues, warning } from "../../rules/finding";
import { csvRow } from "../../syntax/csv-text";
import { stockFields } from "../../vocab/stock-fields";
import { cellOf, type Item, surveyColumns } from "./cells";
import { type Change, type MigrationOptions, planItem } from "./plan-item";
import { type Mend, planMend } from "./plan-mend";
import { feedsHarvesters, topics } from "./topics";

/** DSpace refuses a longer file. */
const LARGEST_IMPORT = 1000;

/** As DSpace 5 and earlier number their items. */
const LEGACY_ID = /^\d+$/;

export interface Migration {
  items: number;
  changed: number;
  /** Each distinct change, with the items that it is made to; by topic, the commonest first. */
  changes: (Change & { ids: string[] })[];
  doubts: (Finding & { id: string })[];
  /** What to know before importing: keys of `migrate.advice`. */
  advice: [key: string, values?: MessageValues][];
  /** Whether some item has an OpenAIRE 3 term that harvesters go by. */
  hasLegacy: boolean;
  csv: string;
}

/** An import applies each row in turn, so an item must have one row, and one that names it. */
function identified(items: Item[], doubts: Migration["doubts"]): Item[] {
  const byId = new Map<string, Item>();
  const disputed = new Set<string>();
  for (const item of items) {
    const key = item.id.toLowerCase();
    const earlier = byId.get(key);
    if (!isUuid(key) && !LEGACY_ID.test(key)) {
      const title = item.values.find(({ field }) => field === "dc.title")?.value ?? "";
      doubts.push({ ...warning("migrate-id", ""), id: item.id.length > 1 ? item.id : title });
    } else if (!earlier) byId.set(key, item);
    else if (JSON.stringify(earlier.values) !== JSON.stringify(item.values)) disputed.add(key);
  }
  for (const id of disputed) {
    byId.delete(id);
    doubts.push({ ...warning("migrate-repeated", ""), id });
  }
  return [...byId.values()];
}

function adviceFor(ids: string[], added: DspaceValue[], hasMends: boolean, legacy?: string): Migration["advice"] {
  if (ids.length === 0) return [["files"]];
  const unregistered = [...new Set(added.map(({ field }) => field))].filter((field) => !stockFields.has(field));
  const advice: Migration["advice"] = [["files"], ["fresh"]];
  if (legacy) advice.push([legacy]);
  if (hasMends) advice.push(["mends"]);
  if (unregistered.length > 0) advice.push(["register", { fields: unregistered.sort().join(", ") }]);
  if (ids.some((id) => LEGACY_ID.test(id))) advice.push(["legacyIds"]);
  if (ids.length > LARGEST_IMPORT) advice.push(["large", { most: LARGEST_IMPORT }]);
  return advice;
}

interface Extras {
  /** What a person changed in the review, by the item's id. */
  mends?: Map<string, Mend>;
  advance?: (fraction: number) => void;
}

/** The CSV that brings these items to the field map, and all that a person should see of it first. */
export function planMigration(all: Item[], options: MigrationOptions, { mends, advance }: Extras = {}): Migration {
  const doubts: Migration["doubts"] = [];
  const items = identified(all, doubts);
  const columns = surveyColumns(items);
  const groups = new Map<string, Migration["changes"][number]>();
  const rows: { id: string; after: DspaceValue[] }[] = [];
  for (const [index, item] of items.entries()) {
    advance?.(index / items.length);
    const mend = mends?.get(item.id);
    const plan = mend ? planMend(item, mend, columns, options) : planItem(item, columns, options);
    const { id, changes, after, doubts: own } = plan;
    doubts.push(...own.map((doubt) => ({ ...doubt, id })));
    if (changes.length > 0) rows.push({ id, after });
    for (const change of changes) {
      const key = JSON.stringify(change);
      const group = groups.get(key) ?? { ...change, ids: [] };
      group.ids.push(id);
      groups.set(key, group);
    }
  }
  const ranked = [...groups.values()].sort((a, b) => b.ids.length - a.ids.length);
  const changes = ["mended", ...topics.map(({ name }) => name)].flatMap((name) =>
    ranked.filter(({ topic }) => topic === name),
  );
  const added = changes.flatMap((change) => change.added);
  const headings = [...new Set([...added, ...changes.flatMap((change) => change.removed)].map(headingOf))].sort();
  // Every row repeats all that its item has in every column, changed or not: an empty cell would delete it.
  const lines = rows.map(({ id, after }) => csvRow([id, ...headings.map((heading) => cellOf(after, heading))]));
  const hasLegacy = items.some(({ values }) => values.some(feedsHarvesters));
  const legacy = hasLegacy ? (options.removeLegacy ? "legacyRemoved" : "legacyKept") : undefined;
  const ids = rows.map(({ id }) => id);
  return {
    items: all.length,
    changed: rows.length,
    changes,
    doubts,
    advice: adviceFor(ids, added, !!mends?.size, legacy),
    hasLegacy,
    csv: csvRow(["id", ...headings]) + lines.join(""),
  };
}
