import type { TopicName } from "../../core/dspace/changes/topics";
import { emptyMigration } from "../../core/dspace/migration/outcome";
import { migrationRows, type Remark } from "../../core/dspace/migration/plan";
import { STOCK_IMPORT_LIMIT } from "../../core/formats/sheet/export-limit";
import { warning } from "../../core/rules/finding";
import { type Advance, type Fault, type Input, optionsOf, type Terms } from "./jobs";
import { createTaskOpener, exportedItems, type Task } from "./tasks";

/** The share of the time that reading takes. */
const READING = 0.3;

interface Request {
  files: Input[];
  terms: Terms;
  /** The rows that are corrected or joined. */
  tasks: Task[];
  /** The items that go in; without it, all. */
  ids?: Set<string>;
  fixes: TopicName[];
  removeLegacy: boolean;
}

export async function* migrateFiles({ files, terms, tasks, ids, fixes, removeLegacy }: Request, advance: Advance) {
  const [migration, open] = [emptyMigration(), createTaskOpener(terms)];
  const [faults, remarks, rows]: [Fault[], Remark[], string[]] = [[], [], []];
  const byId = new Map(tasks.filter(({ row }) => row.isExported).map((task) => [task.row.id.toLowerCase(), task]));
  const met = new Set<Task>();
  let count = 0;
  async function* items() {
    for await (const item of exportedItems(files, faults, (fraction) => advance(fraction * READING))) {
      if (ids && !ids.has(item.id.toLowerCase())) continue;
      count++;
      yield item;
    }
  }
  async function correctedOf(id: string) {
    advance(READING + ((1 - READING) * migration.items) / count);
    const task = byId.get(id.toLowerCase());
    if (task) met.add(task);
    return task && open(task);
  }
  const hooks = { migration, correctedOf, onRemark: (remark: Remark) => remarks.push(remark) };
  for await (const row of migrationRows(items(), { ...optionsOf(terms), fixes, removeLegacy }, hooks)) rows.push(row);
  for (const task of tasks.filter((one) => one.correction && !met.has(one))) {
    const { id, title, handle, link } = task.row;
    const cause = warning("migrate-mend", "", { context: "unexported" });
    if ((await open(task)).state === "pending")
      remarks.push({ ...cause, item: { id, title, handle, link }, isLeftOut: true });
  }
  const [headings = "", ...body] = rows;
  const csv = (lines: string[]) => new Blob([headings, lines.join("")], { type: "text/csv" });
  const parts = Array.from({ length: Math.ceil(body.length / STOCK_IMPORT_LIMIT) }, (_, at) =>
    csv(body.slice(at * STOCK_IMPORT_LIMIT, (at + 1) * STOCK_IMPORT_LIMIT)),
  );
  yield { migration, remarks, faults, csv: csv(body), parts: parts.length > 1 ? parts : [] };
}
