import type { FieldMap } from "../catalogue/field-map";
import type { DateOrder } from "../record/date-spellings";
import type { Entry, MetadataRecord } from "../record/record";
import type { Finding, MessageValues } from "../rules/finding";
import { LIMITS } from "../rules/limits";
import { Problem } from "../rules/problem";

export interface ReadOptions {
  /** Its fields are read too, and moved values are noted as going there. */
  fieldMap: FieldMap;
  today: string;
  dateOrder?: DateOrder;
  /** Set by the reader of sheets: each field that holds dates, and the order that its column shows. */
  dateColumns?: Map<string, DateOrder | undefined>;
  /** Set for a workbook that counts its days from 1904. */
  from1904?: boolean;
  /** Hears each value that reading takes for the access, embargo, licence, type or version of a record. */
  onTerm?: (record: MetadataRecord, path: string, term: Entry & { uri?: string; fromPolicy?: boolean }) => void;
}

/** A record, and the notes that say what reading changed. */
export interface Reading {
  record: MetadataRecord;
  notes: Finding[];
}

/** A record in the making. */
export interface Pending extends Reading {
  options: ReadOptions;
}

/** What a file holds, in order. Plain data, so that it can leave a worker. */
export type ReadEvent =
  | ({
      kind: "record";
      id: string;
      format: string;
      /** Of a SAF item, within its zip. */
      folder?: string;
      /** The handle of the collection that owns the item, where the source tells. */
      collection?: string;
    } & Reading)
  | { kind: "deleted"; id: string }
  | { kind: "failed"; id: string; problem: { key: string; values: MessageValues } }
  /** Something to know of the file as a whole, which is no fault. */
  | { kind: "caveat"; key: string; values: MessageValues }
  /** An OAI-PMH list goes on in another reply. */
  | { kind: "continued"; token: string; total?: number };

export type RecordEvent = Extract<ReadEvent, { kind: "record" }>;

/** A record's fault as an event. Any other cause is passed on. */
export function failure(id: string, cause: unknown): ReadEvent {
  if (!(cause instanceof Problem)) throw cause;
  return { kind: "failed", id, problem: { key: cause.key, values: cause.values } };
}

export function withinLimits(record: MetadataRecord): MetadataRecord {
  if (record.creators.length > LIMITS.creators)
    throw new Problem("errors.too-many-creators", { most: LIMITS.creators });
  return record;
}

/** Reads one record so that its fault does not stop the rest. Without an `id`, it goes by its identifier. */
export function attemptRecord(id: string, format: string, read: () => Reading, collection?: string): ReadEvent {
  try {
    const { record, notes } = read();
    withinLimits(record);
    return {
      kind: "record",
      id: id || record.identifier.value,
      format,
      record,
      notes,
      ...(collection && { collection }),
    };
  } catch (cause) {
    return failure(id, cause);
  }
}
