import { readRecords } from "../core/formats/read";
import type { ReadOptions, RecordEvent } from "../core/interpret/reading";
import { Problem } from "../core/rules/problem";
import { pageFileBytes } from "../core/syntax/decode";

export interface Contents {
  records: RecordEvent[];
  /** What could not be read, beside the records that could. */
  problems: unknown[];
  /** What to know of the file as a whole. */
  caveats: Problem[];
  /** Whether reading stopped at `MOST_RECORDS`. */
  isCut: boolean;
}

/** Nobody picks from more by eye, and the review takes a whole repository. */
const MOST_RECORDS = 5000;

export async function readFile(file: Blob, options: ReadOptions): Promise<Contents> {
  const contents: Contents = { records: [], problems: [], caveats: [], isCut: false };
  try {
    for await (const event of readRecords(await pageFileBytes(file), options)) {
      if (event.kind === "failed") contents.problems.push(new Problem(event.problem.key, event.problem.values));
      if (event.kind === "caveat") contents.caveats.push(new Problem(event.key, event.values));
      if (event.kind !== "record") continue;
      if (contents.records.length === MOST_RECORDS) return { ...contents, isCut: true };
      contents.records.push(event);
    }
  } catch (cause) {
    contents.problems.push(cause);
  }
  if (contents.records.length + contents.problems.length === 0)
    contents.problems.push(new Problem("errors.no-records"));
  return contents;
}
