import { joined } from "../../core/batch/join";
import type { ReviewOptions, Subject } from "../../core/batch/subject";
import type { Entry } from "../../core/record/record";
import type { Row } from "./jobs";

/** Where a subject waits, as a line of JSON. The browser keeps a Blob out of the page's memory. */
export interface StoredAt {
  batch: Blob;
  line: number;
}

const listedEntries = ({ record }: Subject) => Object.values(record).filter(Array.isArray).flat() as Entry[];

/** An origin repeats its entry's text, which would double what is stored. The subject is of no use afterwards. */
export function packed(subject: Subject): string {
  for (const { origin, value } of listedEntries(subject))
    if (origin && origin.value === value) origin.value = undefined as never;
  return JSON.stringify(subject);
}

function unpacked(line: string): Subject {
  const subject: Subject = JSON.parse(line);
  for (const { origin, value } of listedEntries(subject)) if (origin) origin.value ??= value;
  return subject;
}

export const storeBatch = (lines: string[]) => new Blob([new TextEncoder().encode(lines.join("\n"))]);

/** Joined rows take from several batches at a time. */
const OPEN_BATCHES = 16;

/** Gets rows' subjects back. Taken in order, each batch is unpacked once. */
export function createFetcher(options: ReviewOptions): (row: Pick<Row, "parts">) => Promise<Subject> {
  const open = new Map<Blob, string[]>();
  async function fetchOne({ batch, line }: StoredAt): Promise<Subject> {
    const lines = open.get(batch) ?? (await batch.text()).split("\n");
    open.delete(batch);
    open.set(batch, lines);
    for (const oldest of [...open.keys()].slice(0, -OPEN_BATCHES)) open.delete(oldest);
    return unpacked(lines[line] as string);
  }
  return async ({ parts: [main, evidence] }) =>
    joined(await fetchOne(main), evidence && (await fetchOne(evidence)), options);
}
