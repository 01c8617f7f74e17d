import type { Verdict } from "../../core/batch/summary";
import { createFieldMap } from "../../core/catalogue/field-map";
import type { Profile } from "../../core/catalogue/profiles";
import type { Config } from "../../core/config/config";
import type { Reading, ReadOptions } from "../../core/interpret/reading";
import type { DateOrder } from "../../core/record/date-spellings";
import type { Finding, MessageValues } from "../../core/rules/finding";
import { LIMITS } from "../../core/rules/limits";
import { Problem } from "../../core/rules/problem";
import { checkRecord } from "../../core/rules/profiles";
import { blobBytes } from "../../core/syntax/decode";
import type { StoredAt } from "./record-store";

/** What every job goes by. Plain data, like all that crosses to or from the worker. */
export interface Terms {
  config: Config;
  profile: Profile;
  today: string;
  dateOrder?: DateOrder;
}

/** A dropped folder in the Simple Archive Format. Its size is that of its metadata. */
export interface SafFolder extends Pick<File, "name" | "size" | "lastModified"> {
  items: { name: string; files: File[] }[];
}

export type Input = File | SafFolder;

export interface Row extends Verdict {
  /** The same each time that the files are read. */
  key: string;
  source: string;
  storedAt: StoredAt;
  mended?: Reading;
}

/** A file or a record that could not be read. */
export interface Fault {
  place: string;
  key: string;
  values: MessageValues;
  /** All was read, and there is only something to know. */
  isCaveat?: boolean;
}

/** Tells how far a job has come, from 0 to 1. */
export type Advance = (fraction: number) => void;

export const readOptions = ({ config, today, dateOrder }: Terms): ReadOptions => ({
  fieldMap: createFieldMap(config.fieldMap, config.fields),
  today,
  dateOrder,
});

export const findingsOf = ({ record, notes }: Reading, { config, profile, today }: Terms): Finding[] => [
  ...checkRecord(record, profile, { today, maxEmbargoMonths: config.maxEmbargoMonths }),
  ...notes,
];

export function faultFrom(place: string, cause: unknown): Fault {
  if (cause instanceof Problem) return { place, key: cause.key, values: cause.values };
  return {
    place,
    key: "errors.unexpected",
    values: { detail: cause instanceof Error ? cause.message : String(cause) },
  };
}

/** Opens each of these files, advancing as their bytes are taken. */
export function createOpener(files: Input[], advance: Advance) {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  function count(bytes: Uint8Array) {
    done += bytes.length;
    advance(Math.min(1, done / total));
    return bytes;
  }
  async function* open(file: File): AsyncGenerator<Uint8Array> {
    if (file.size > LIMITS.pageFileBytes)
      throw new Problem("errors.file-too-large", { most: LIMITS.pageFileBytes / 1e6 });
    try {
      for await (const chunk of blobBytes(file)) yield count(chunk);
    } catch {
      // A browser gives up a file that has been saved again or moved since it was chosen.
      throw new Problem("review.unreadable");
    }
  }
  return { open, load: async (file?: File) => file && count(new Uint8Array(await file.arrayBuffer())) };
}
