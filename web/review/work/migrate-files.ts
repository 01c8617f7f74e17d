import { Problem } from "../../rules/problem";
import type { Item } from "../migration/cells";
import { planMigration } from "../migration/plan";
import { readItems } from "../migration/read-items";
import { type Advance, createOpener, type Fault, faultFrom, readOptions, type Terms } from "./jobs";

/** The share of the time that reading takes. */
const READING = 0.2;

export async function* migrateFiles({ files, terms }: { files: File[]; terms: Terms }, advance: Advance) {
  const open = createOpener(files, (fraction) => advance(fraction * READING));
  const [items, faults]: [Item[], Fault[]] = [[], []];
  for (const file of files) {
    try {
      for await (const item of readItems(open(file))) {
        if (item instanceof Problem) faults.push(faultFrom(file.name, item));
        else items.push(item);
      }
    } catch (cause) {
      faults.push(faultFrom(file.name, cause));
    }
  }
  const migration = planMigration(items, readOptions(terms), (fraction) => advance(READING + fraction * (1 - READING)));
  yield { migration, faults };
}
