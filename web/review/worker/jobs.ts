import type { Rebased } from "../../core/batch/corrections";
import type { Judgement } from "../../core/batch/judge";
import type { ReviewOptions } from "../../core/batch/subject";
import type { Profile } from "../../core/catalogue/profiles";
import type { Config } from "../../core/config/config";
import { fieldMapOf } from "../../core/form/field-map";
import type { DateOrder } from "../../core/record/date-spellings";
import type { Finding, MessageValues } from "../../core/rules/finding";
import { Problem, problemData } from "../../core/rules/problem";
import { pageFileBytes } from "../../core/syntax/decode";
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

/** Tells one choice of a file from another. */
export const signatureOf = ({ name, size, lastModified }: Input) => `${size} ${lastModified} ${name}`;

export const nameIn = (signature: string) => signature.split(" ").slice(2).join(" ");

/** One file's account of an item. */
export interface Part extends StoredAt {
  /** The file's signature. */
  source: string;
  rank: number;
  hasPolicy: boolean;
}

/** What has become of a row's correction. */
export interface Mending extends Pick<Rebased, "state" | "isOvertaken"> {
  /** The record, once the correction has arrived. */
  after: Pick<Judgement, "title" | "access" | "embargoEnd" | "verdict" | "kinds" | "product">;
  /** Why a migration's CSV would not carry all of it. */
  leftOut: Finding[];
}

/** An item, as it stands. */
export interface Row extends Judgement {
  /** Its identities. The first is the row's own, and the same each time that the files are read. */
  keys: [string, ...string[]];
  /** The part that gives its values, and perhaps one that gives its files' policies. */
  parts: [Part, Part?];
  isExported: boolean;
  questions: string[];
  mending?: Mending;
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

export const optionsOf = ({ config, profile, today, dateOrder }: Terms): ReviewOptions => ({
  fieldMap: fieldMapOf(config),
  maxEmbargoMonths: config.maxEmbargoMonths,
  profile,
  today,
  dateOrder,
});

export const faultFrom = (place: string, cause: unknown): Fault => ({ place, ...problemData(cause) });

const [BLOCK, CHUNK] = [1 << 22, 1 << 16];

/** Opens each of these files, advancing as their bytes are taken. */
export function createOpener(files: Input[], advance: Advance) {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  function count(bytes: Uint8Array) {
    done += bytes.length;
    advance(Math.min(1, done / total));
    return bytes;
  }
  async function open(chosen: File) {
    // A browser gives up a file that has been saved again or moved since it was chosen.
    const giveUp = (cause: unknown) =>
      Promise.reject(cause instanceof Problem ? cause : new Problem("review.unreadable"));
    const { file } = await pageFileBytes(chosen).catch(giveUp);
    const read = (start: number, end: number) => Promise.resolve(file.read(start, end)).catch(giveUp);
    // Each read is a trip to another process, so blocks are large, and the next is asked for before this one is parsed.
    async function* chunks() {
      for (let [at, next] = [0, read(0, BLOCK)]; at < file.size; at += BLOCK) {
        const block = await next;
        next = read(at + BLOCK, at + 2 * BLOCK);
        // If nobody comes back for it, its failure is no one's concern.
        next.catch(() => {});
        for (let from = 0; from < block.length; from += CHUNK) yield count(block.subarray(from, from + CHUNK));
      }
    }
    const counted = (start: number, end: number) => read(start, end).then(count);
    return Object.assign(chunks(), { file: { size: file.size, read: counted } });
  }
  return { open, load: async (file?: File) => file && count(new Uint8Array(await file.arrayBuffer())) };
}
