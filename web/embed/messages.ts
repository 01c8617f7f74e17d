// What a host page and the frame say to each other. These types ship with the package.
import type { FormatName } from "../core/formats/registry";
import type { MetadataRecord, PartialRecord } from "../core/record/record";
import type { PublicFinding } from "../core/rules/finding";

export type { MetadataRecord, PartialRecord };

export type Format = FormatName;

export type Finding = PublicFinding;

export interface Verdict {
  /** Whether no finding is an error. */
  valid: boolean;
  findings: Finding[];
}

export interface Change extends Verdict {
  record: MetadataRecord;
}

export interface Failure {
  code: "bad-message" | "too-large" | "unreadable" | "unwritable" | "refused" | "unavailable";
  message: string;
}

export type Request =
  | { type: "load"; text: string }
  | { type: "load"; record: PartialRecord }
  | { type: "get"; format: Format }
  | { type: "validate" }
  | { type: "language"; lang: string };

/** The `value` of each request's result. */
export interface Results {
  /** `notes` say what reading changed. */
  load: Verdict & { notes: Finding[] };
  get: string;
  validate: Verdict;
  language: string;
}

export type Id = string | number;

export type Report =
  | { type: "ready" }
  | ({ type: "change" } & Change)
  | { type: "resize"; height: number }
  | { type: "submit"; record: MetadataRecord }
  | { type: "result"; id: Id; value: Results[keyof Results] }
  | ({ type: "error"; id?: Id } & Failure);

export type HostMessage = { radica: 1; id: Id } & Request;

export type FrameMessage = { radica: 1 } & Report;
