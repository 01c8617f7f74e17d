import { type Correction, type Rebased, rebase } from "../../core/batch/corrections";
import type { Subject } from "../../core/batch/subject";
import type { Item } from "../../core/dspace/migration/cells";
import { readItems } from "../../core/dspace/migration/read-items";
import { Problem } from "../../core/rules/problem";
import { type Advance, createOpener, type Fault, faultFrom, type Input, optionsOf, type Row, type Terms } from "./jobs";
import { createFetcher } from "./record-store";

/** A row, with the correction that belongs to its item. */
export interface Task {
  row: Row;
  correction?: Correction;
}

export type Opened = Rebased & { subject: Subject };

const NONE: Correction = { basis: "", parts: {}, confirms: [] };

/** Gives a task's subject, and its record as corrected. */
export function createTaskOpener(terms: Terms) {
  const fetchSubject = createFetcher(optionsOf(terms));
  return async ({ row, correction = NONE }: Task): Promise<Opened> => {
    const subject = await fetchSubject(row);
    return { subject, ...rebase(subject, correction, row.parts[0].source) };
  };
}

/** The items of these exports just as DSpace holds them, which a review's records no longer are. */
export async function* exportedItems(files: Input[], faults: Fault[], advance: Advance): AsyncGenerator<Item> {
  const { open } = createOpener(files, advance);
  for (const file of files) {
    try {
      if ("items" in file) throw new Problem("migrate.not-an-export");
      for await (const item of readItems(await open(file))) {
        if (item instanceof Problem) faults.push(faultFrom(file.name, item));
        else yield item;
      }
    } catch (cause) {
      faults.push(faultFrom(file.name, cause));
    }
  }
}
