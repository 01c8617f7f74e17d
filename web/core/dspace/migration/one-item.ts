import type { Item } from "./cells";
import { emptyMigration } from "./outcome";
import { migrationRows, type Remark } from "./plan";
import type { Corrected, MigrationOptions } from "./plan-item";

/** The CSV that corrects one item, and the corrections that it cannot carry. */
export async function correctionCsv(item: Item, corrected: Corrected, options: MigrationOptions) {
  const [migration, remarks, rows] = [emptyMigration(), [] as Remark[], [] as string[]];
  const hooks = { migration, onRemark: (remark: Remark) => remarks.push(remark), correctedOf: async () => corrected };
  for await (const row of migrationRows([item], options, hooks)) rows.push(row);
  return { migration, csv: rows.join(""), leftOut: remarks.filter(({ isLeftOut }) => isLeftOut) };
}
