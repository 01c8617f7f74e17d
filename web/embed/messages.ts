// What a host page and the frame say to each other. These types ship with the package.
import type { FormatName } from "../core/formats/registry";
import type { AccessCondition } from "../core/host/conditions";
import type { MetadataRecord, PartialRecord } from "../core/record/record";
import type { PublicFinding } from "../core/rules/finding";

export type { AccessCondition, MetadataRecord, PartialRecord };

/** `rest` is an item's metadata as DSpace's REST API takes it, `patch` a submission's changes, `access` its files' conditions. */
export type Format = FormatName | "rest" | "patch" | "access";

/** A workspace item, as DSpace's REST API gives it. */
export interface Submission {
  sections: object;
}

/** What a host's form holds under each name. */
export type Entries = Record<string, string[]>;

export type Finding = PublicFinding;

export interface Verdict {
  /** Whether no finding is an error. */
  valid: boolean;
  findings: Finding[];
}

export interface Change extends Verdict {
  record: MetadataRecord;
  /** What DSpace must set on each of the work's files. Never empty, and closed until the record says otherwise. */
  accessConditions: AccessCondition[];
}

/** A change with what the host's form is to post, for a host that has asked by `configure`. */
export interface State extends Change {
  post?: { value: string; inputs?: Entries /** Why the format cannot hold the record. */; refusal?: string };
}

export interface Deposit {
  /** The item's UUID. */
  item: string;
  /** `null` while it awaits review. */
  handle: string | null;
  awaitsReview: boolean;
  /** Closed files that a visitor can download all the same. The frame is warning the user of them. */
  exposed: string[];
}

export interface Failure {
  code: "bad-message" | "too-large" | "unreadable" | "unwritable" | "refused" | "unavailable";
  message: string;
}

export type Request =
  | ({ type: "load" /** What the user had made of it, before the frame was lost. */; edited?: MetadataRecord } & (
      | { text: string; inputs?: Entries }
      | { record: PartialRecord; inputs?: Entries }
      | { inputs: Entries }
    ))
  | { type: "get"; format: Format; submission?: Submission }
  | { type: "configure"; parameters: Record<string, string> }
  | { type: "fill"; inputs: Entries; name: string }
  | { type: "state" }
  | { type: "validate" }
  | { type: "language"; lang: string };

/** The `value` of each request's result. */
export interface Results {
  /** `notes` say what reading changed. */
  load: Verdict & { notes: Finding[] };
  get: string;
  configure: null;
  fill: null;
  state: State;
  validate: Verdict;
  language: string;
}

export type Id = string | number;

export type Report =
  | { type: "ready" }
  | ({ type: "change" } & State)
  | ({ type: "deposit" } & Deposit)
  | { type: "dialog"; height: number }
  | { type: "resize"; height: number }
  | { type: "submit"; record: MetadataRecord }
  | { type: "result"; id: Id; value: Results[keyof Results] }
  | ({ type: "error"; id?: Id } & Failure);

export type HostMessage = { radica: 1; id: Id } & Request;

export type FrameMessage = { radica: 1 } & Report;
