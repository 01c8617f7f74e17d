import type { Item } from "../../core/dspace/migration/cells";
import { planMigration } from "../../core/dspace/migration/plan";
import type { Mend } from "../../core/dspace/migration/plan-mend";
import { readItems } from "../../core/dspace/migration/read-items";
import { Problem } from "../../core/rules/problem";
import {
  type Advance,
  createOpener,
  type Fault,
  faultFrom,
  type Input,
  type Row,
  readOptions,
  type Terms,
} from "./jobs";
import { createFetcher } from "./record-store";

/** The share of the time that reading takes. */
const READING = 0.2;

interface Request {
  files: Input[];
  terms: Terms;
  mendedRows: Row[];
  removeLegacy: boolean;
}

export async function* migrateFiles({ files, terms, mendedRows, removeLegacy }: Request, advance: Advance) {
  const { open } = createOpener(files, (fraction) => advance(fraction * READING));
  const [items, faults]: [Item[], Fault[]] = [[], []];
  const [mends, fetchReading] = [new Map<string, Mend>(), createFetcher()];
  for (const file of files) {
    const rows = new Map(mendedRows.filter(({ source }) => source === file.name).map((row) => [row.id, row]));
    try {
      if ("items" in file) throw new Problem("migrate.not-an-export");
      for await (const item of readItems(open(file))) {
        if (item instanceof Problem) {
          faults.push(faultFrom(file.name, item));
          continue;
        }
        items.push(item);
        const row = rows.get(item.id);
        if (row?.mended) mends.set(item.id, [(await fetchReading(row.storedAt)).record, row.mended.record]);
      }
    } catch (cause) {
      faults.push(faultFrom(file.name, cause));
    }
  }
  const migration = planMigration(
    items,
    { ...readOptions(terms), removeLegacy },
    {
      mends,
      advance: (fraction) => advance(READING + fraction * (1 - READING)),
    },
  );
  yield { migration, faults };
}
