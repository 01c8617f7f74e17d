import type { DspaceValue } from "../../catalogue/field-map";
import { headingOf } from "../../formats/sheet/dspace-cells";
import { holdInMemory } from "../../formats/sheet/write-csv";
import { type ItemName, itemName } from "../../record/handle";
import { type Finding, warning } from "../../rules/finding";
import { csvRow } from "../../syntax/csv-text";
import { cellsOf, columnsFor, type Item } from "./cells";
import { countItem, type Migration } from "./outcome";
import { type Corrected, type MigrationOptions, planItem } from "./plan-item";
import { createSurvey } from "./survey";

/** Something that a person should hear of one item. */
export interface Remark extends Finding {
  item: ItemName;
  /** It tells why a person's correction is not in the CSV. */
  isLeftOut?: boolean;
}

interface Hooks {
  /** Filled in as the items go by; whole by the time that the first row comes. */
  migration: Migration;
  onRemark: (remark: Remark) => unknown;
  /** What a person made of the item with this id, or what else is known of it. */
  correctedOf?: (id: string) => Promise<Corrected | undefined>;
  /** Parks lines until the last has come, then gives them back. */
  hold?: (lines: AsyncIterable<string>) => AsyncIterable<string>;
}

function nameOf({ id, values }: Item): ItemName {
  const texts = (name: string) => values.filter(({ field }) => field === name).map(({ value }) => value);
  return itemName(id, texts("dc.title")[0] ?? "", texts("dc.identifier.uri"));
}

/**
 * The rows of the CSV that makes the list of changes in DSpace, its headings first.
 * The items pass three times, to be surveyed, planned and written, and only `hold` keeps them meanwhile.
 */
export async function* migrationRows(
  items: AsyncIterable<Item> | Iterable<Item>,
  options: MigrationOptions,
  { migration, onRemark, correctedOf, hold = holdInMemory }: Hooks,
): AsyncGenerator<string> {
  const survey = createSurvey();
  const written = new Set<string>();

  async function* surveyed() {
    for await (const item of items) {
      survey.add(item);
      yield JSON.stringify(item);
    }
  }

  async function* planned() {
    let columns: ReturnType<typeof survey.finish> | undefined;
    for await (const line of hold(surveyed())) {
      columns ??= survey.finish();
      const item: Item = JSON.parse(line);
      const state = survey.take(item);
      if (state === "repeat") continue;
      const [name, corrected] = [nameOf(item), await correctedOf?.(item.id)];
      migration.items++;
      if (state !== "first") {
        await onRemark({
          ...warning(state, ""),
          item: name,
          isLeftOut: corrected && corrected.before !== corrected.record,
        });
        continue;
      }
      const { changes, after, leftOut, remarks } = planItem(item, corrected, columns, options);
      for (const cause of leftOut) await onRemark({ ...cause, item: name, isLeftOut: true });
      for (const remark of remarks) await onRemark({ ...remark, item: name });
      countItem(migration, name, changes, after, options);
      if (changes.length === 0) continue;
      const isNeeded = (value: DspaceValue) => (column: string) =>
        column === headingOf(value) || columns?.filled.has(column);
      for (const value of changes.flatMap(({ removed, added }) => [...removed, ...added]))
        for (const column of columnsFor(value).filter(isNeeded(value))) written.add(column);
      yield JSON.stringify([item.id, [...cellsOf(after)]]);
    }
  }

  let headings: string[] | undefined;
  for await (const line of hold(planned())) {
    if (!headings) {
      headings = [...written].sort();
      yield csvRow(["id", ...headings]);
    }
    const [id, entries]: [string, [string, string[]][]] = JSON.parse(line);
    const cells = new Map(entries);
    // Every row repeats all that its item has in every column, changed or not: an empty cell would delete it.
    yield csvRow([id, ...headings.map((heading) => cells.get(heading)?.join("||") ?? "")]);
  }
  if (!headings && migration.items > 0) yield csvRow(["id"]);
}
