import type { Config } from "../../config/config";
import { createFieldMap } from "../../formats/dspace/field-map";
import { blobBytes } from "../../formats/reading/decode";
import { LIMITS } from "../../formats/reading/limits";
import type { Reading, ReadOptions } from "../../formats/reading/reading";
import type { DateOrder } from "../../record/date-spellings";
import type { Finding, MessageValues } from "../../rules/finding";
import { Problem } from "../../rules/problem";
import { checkRecord, type Profile } from "../../rules/profiles";
import type { Verdict } from "../summary";
import type { Shelved } from "./shelf";

/** What every job goes by. Plain data, like all that crosses to or from the worker. */
export interface Terms {
  config: Config;
  profile: Profile;
  today: string;
  dateOrder?: DateOrder;
}

export interface Row extends Verdict {
  /** The same each time that the files are read. */
  key: string;
  source: string;
  shelved: Shelved;
  mended?: Reading;
}

/** A file or a record that could not be read. */
export interface Fault {
  place: string;
  key: string;
  values: MessageValues;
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

export const faultFrom = (place: string, cause: unknown): Fault =>
  cause instanceof Problem
    ? { place, key: cause.key, values: cause.values }
    : { place, key: "errors.unexpected", values: { detail: cause instanceof Error ? cause.message : String(cause) } };

/** Opens each of these files, advancing as their bytes are taken. */
export function createOpener(files: File[], advance: Advance) {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  return async function* (file: File): AsyncGenerator<Uint8Array> {
    if (file.size > LIMITS.pageFileBytes)
      throw new Problem("errors.file-too-large", { most: LIMITS.pageFileBytes / 1e6 });
    for await (const chunk of blobBytes(file)) {
      yield chunk;
      done += chunk.length;
      advance(done / total);
    }
  };
}
