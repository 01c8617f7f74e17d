// What `radica deposit` has done, kept beside its input so that another run makes no duplicate.
import { appendFileSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import * as z from "zod/mini";
import { attemptSchema } from "../../core/dspace/rest/attempt";
import { Problem } from "../../core/rules/problem";
import { fileProblem } from "../files";
import { marksSchema } from "./marks";

const entrySchema = z.object({
  id: z.string(),
  /** The repository's API. */
  api: z.string(),
  marks: marksSchema,
  attempt: z.optional(attemptSchema),
  outcome: z.optional(
    z.object({
      item: z.string(),
      handle: z.optional(z.string()),
      exposed: z.array(z.string()),
      record: z.optional(z.object({ fingerprint: z.number() })),
    }),
  ),
});

export type Entry = z.infer<typeof entrySchema>;

const codeOf = (cause: unknown) => (cause as NodeJS.ErrnoException).code;

function textAt(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (cause) {
    if (codeOf(cause) === "ENOENT") return "";
    throw fileProblem(cause, path);
  }
}

/** The latest of each entry. A line with no end was cut short by a crash, before the request that it announced. */
export function readJournal(path: string): Entry[] {
  const entries = new Map<string, Entry>();
  for (const [index, line] of textAt(path).split("\n").slice(0, -1).entries()) {
    try {
      const entry = line.trim() && entrySchema.parse(JSON.parse(line));
      if (entry) entries.set(entry.id, entry);
    } catch {
      throw new Problem("cli.deposit.journalDamaged", { path, line: index + 1 });
    }
  }
  return [...entries.values()];
}

/** On disk before it returns, since the next request may be the last thing that this process does. */
export function writeEntry(path: string, entry: Entry): void {
  try {
    appendFileSync(path, `${JSON.stringify(entry)}\n`, { flush: true });
  } catch (cause) {
    throw fileProblem(cause, path);
  }
}

function isRunning(holder: string): boolean {
  const [pid, host] = holder.split(" ");
  try {
    // Signal 0 only asks whether the process is there.
    return host !== hostname() || process.kill(Number(pid), 0);
  } catch (cause) {
    return codeOf(cause) !== "ESRCH";
  }
}

/** Keeps any other run from this journal until this one ends, and readies it for more lines. */
export function holdJournal(path: string): void {
  const lock = `${path}.lock`;
  try {
    const holder = textAt(lock);
    if (holder && !isRunning(holder)) rmSync(lock);
    writeFileSync(lock, `${process.pid} ${hostname()}`, { flag: "wx" });
    process.once("exit", () => rmSync(lock, { force: true }));
    const text = textAt(path);
    const whole = text.slice(0, text.lastIndexOf("\n") + 1);
    // A file that is no journal is never cut.
    if (whole !== text && !'{"id":'.startsWith(text.slice(whole.length, whole.length + 6)))
      throw new Problem("cli.deposit.journalDamaged", { path, line: whole.split("\n").length });
    readJournal(path);
    if (whole !== text) truncateSync(path, Buffer.byteLength(whole));
  } catch (cause) {
    throw codeOf(cause) === "EEXIST" ? new Problem("cli.deposit.busy", { path: lock }) : fileProblem(cause, path);
  }
}
