import type { FieldMap } from "../catalogue/field-map";
import type { Profile } from "../catalogue/profiles";
import type { Path } from "../record/paths";
import type { MetadataRecord } from "../record/record";

/** An error stops a deposit, a warning does not, and a note says what reading changed. */
export type Severity = "error" | "warning" | "note";

/** `context` picks a variant of the message. */
export type MessageValues = Record<string, string | number | undefined>;

export interface Finding {
  rule: string;
  severity: Severity;
  /** Empty where it concerns no one field. */
  path: Path | "";
  values?: MessageValues;
}

/** A finding as programs get it: from the package, `radica check --json` and the embedded form. */
export interface PublicFinding {
  rule: string;
  severity: Severity;
  /** Where in the record, such as `access.embargo.end`. */
  path: string;
  message: string;
}

export interface RuleContext {
  today: string;
  maxEmbargoMonths?: number;
  /** With an institution's own form, its rules apply too. */
  fieldMap?: FieldMap;
}

declare module "../catalogue/own-form" {
  interface OwnForm {
    /** The profile's findings and its own. */
    judge: (record: MetadataRecord, profile: Profile, context: RuleContext) => Finding[];
    /** The files that a deposit must have. A record in a repository is not judged by these. */
    missingFiles: (record: MetadataRecord) => Finding[];
  }
}

export type Rule = (record: MetadataRecord, context: RuleContext) => Iterable<Finding>;

const withSeverity =
  (severity: Severity) =>
  (rule: string, path: Finding["path"], values?: MessageValues): Finding => ({ rule, severity, path, values });

export const error = withSeverity("error");
export const warning = withSeverity("warning");
export const note = withSeverity("note");

export const hasErrors = (findings: Finding[]) => findings.some((finding) => finding.severity === "error");

export type Translate = (key: string | string[], values?: MessageValues) => string;
