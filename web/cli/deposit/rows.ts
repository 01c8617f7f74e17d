// The records to deposit, each with its files and with whatever keeps it from going.
import { createHash } from "node:crypto";
import { openAsBlob } from "node:fs";
import { basename } from "node:path";
import { withLettersApart } from "../../core/batch/pile";
import type { ReadOptions } from "../../core/interpret/reading";
import { isAttached, isWithheld } from "../../core/record/files";
import type { MetadataRecord, RecordFile } from "../../core/record/record";
import { Problem, problemMessage } from "../../core/rules/problem";
import { checkRecord } from "../../core/rules/profiles";
import { findingMessage } from "../../core/rules/wording";
import { fileBytes, locateFile } from "../attached-files";
import type { InputRecord } from "../inputs";
import type { Session } from "../session";
import { type Marks, marksOf } from "./marks";

export interface Row {
  input: InputRecord;
  /** Its place in its input, from 1. */
  number: number;
  record: MetadataRecord;
  marks: Marks;
  blobs: Map<string, Blob>;
  faults: string[];
}

async function checksumOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of fileBytes(path)) hash.update(chunk);
  return hash.digest("hex");
}

export async function rowOf(
  { t, config }: Session,
  options: ReadOptions,
  read: InputRecord,
  number: number,
): Promise<Row> {
  const input = { ...read, record: withLettersApart(read.record) };
  const context = { ...options, maxEmbargoMonths: config.maxEmbargoMonths };
  const faults = [...checkRecord(input.record, config.profile ?? "redcol", context), ...input.notes]
    .filter(({ severity }) => severity === "error")
    .map((finding) => findingMessage(t, finding));
  const blobs = new Map<string, Blob>();

  /** Its checksum is its id, so that a later run knows an upload that it need not repeat. */
  async function withBytes(file: RecordFile): Promise<RecordFile> {
    const path = await locateFile(input, file.name);
    const [blob, id] = [await openAsBlob(path), await checksumOf(path)];
    if (blob.size === 0) throw new Problem("rules.file-unavailable", { name: file.name, context: "empty" });
    blobs.set(id, blob);
    return { ...file, id, size: blob.size, name: file.name?.split(/[\\/]/).at(-1) };
  }

  const files: RecordFile[] = [];
  for (const file of input.record.files) {
    try {
      files.push(isAttached(file) && !isWithheld(file, input.record) ? await withBytes(file) : file);
    } catch (cause) {
      faults.push(problemMessage(t, cause));
    }
  }
  const record = { ...input.record, files };
  return { input, number, record, marks: marksOf(record, `${basename(input.source)}#${number}`), blobs, faults };
}
