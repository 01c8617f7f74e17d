import { sectionOf } from "../../core/catalogue/profiles";
import { parseRecord } from "../../core/formats/json/parse-record";
import { readRecords } from "../../core/formats/read";
import { type Reading, type ReadOptions, withinLimits } from "../../core/interpret/reading";
import { LIMITS, recordTooLarge } from "../../core/rules/limits";
import { Problem } from "../../core/rules/problem";
import type { Editor } from "../../works/editor";
import { badField } from "./refusal";

function bytesOf(text: string): Uint8Array {
  const bytes = text.length <= LIMITS.recordBytes && new TextEncoder().encode(text);
  if (!bytes || bytes.length > LIMITS.recordBytes) throw recordTooLarge();
  return bytes;
}

async function readOnlyRecord(text: string, options: ReadOptions): Promise<Reading> {
  let reading: Reading | undefined;
  for await (const event of readRecords([bytesOf(text)], options)) {
    if (event.kind === "failed") throw new Problem(event.problem.key, event.problem.values);
    if (event.kind !== "record") continue;
    if (reading) throw new Problem("embed.severalRecords");
    reading = event;
  }
  if (!reading) throw new Problem("errors.no-records");
  return reading;
}

/** A message can carry what JSON cannot, such as a cycle or a Map. */
function asJson(record: unknown): string | undefined {
  try {
    return Object.getPrototypeOf(record) === Object.prototype ? JSON.stringify(record) : undefined;
  } catch {
    return undefined;
  }
}

/** The record in a `load` message, with the notes that concern the sections on show. */
export async function readSent(text: unknown, record: unknown, { options, settings }: Editor): Promise<Reading> {
  if (typeof text === "string" && record === undefined) {
    const reading = await readOnlyRecord(text, options());
    const notes = reading.notes.filter(({ path }) => !path || settings.sections.includes(sectionOf(path)));
    return { record: reading.record, notes };
  }
  const json = text === undefined && asJson(record);
  if (!json) throw badField("load", ["{text: string}", "{record: object}"]);
  bytesOf(json);
  return { record: withinLimits(parseRecord({ radica: 1, ...JSON.parse(json) })), notes: [] };
}
