// What many records ask in the same words, so that one answer mends them all.

import { isReleasable, released } from "../dspace/changes/release";
import { setValue } from "../edits/couplings";
import type { Edit } from "../edits/edit";
import { chooseLicense } from "../edits/rights";
import { dateOf, isDay } from "../record/dates";
import { isMoreOpen } from "../record/files";
import { licenseWithId } from "../record/licenses";
import type { MetadataRecord } from "../record/record";
import type { Finding } from "../rules/finding";
import type { AccessRight } from "../vocab/access-rights";
import type { Confirmable } from "./corrections";

type Finder = (rule: RegExp, path?: string) => Finding | undefined;

interface Question {
  /** What the record says that raises it; empty for a gap, and nothing if it does not. */
  raisedBy: (record: MetadataRecord, find: Finder, findings: Finding[]) => string | undefined;
  answer: (choice: string) => Edit;
  confirms?: Confirmable;
}

const spelling = (finding?: Finding) => finding && `${finding.values?.value ?? ""}`;

const hasSureType = (find: Finder) => !find(/^type-missing|^term-unconfirmed/, "resourceType");

/** The days on which an embargo may have begun. */
export const embargoStarts: Record<string, (record: MetadataRecord) => string | undefined> = {
  accessioned: ({ otherFields }) => otherFields.find(({ field }) => field === "dc.date.accessioned")?.value,
  issued: ({ issued }) => issued.value,
};

const named = <Name extends string>(table: Record<Name, Question>) => table;

export const questions = named({
  access: {
    raisedBy: ({ access }, find) =>
      access.doubts.length > 0
        ? access.doubts.join(" + ")
        : spelling(find(/^access-missing|^term-unconfirmed/, "access.right")),
    answer: (right) => setValue("access.right", right as AccessRight),
    confirms: "access.right",
  },
  type: {
    raisedBy: ({ localTypes }, find) =>
      find(/^type-missing/) ? (localTypes[0]?.value ?? "") : spelling(find(/^term-unconfirmed/, "resourceType")),
    answer: (type) => setValue("resourceType", type),
    confirms: "resourceType",
  },
  ended: {
    raisedBy: (record, _, findings) => (isReleasable(record, findings) ? "" : undefined),
    answer: () => released,
  },
  embargoStart: {
    raisedBy: ({ access }, find) =>
      access.doubts.length === 0 ? spelling(find(/^embargo-start-missing/, "access.embargo.start")) : undefined,
    answer: (source) => (record, context) => {
      const day = dateOf(embargoStarts[source]?.(record) ?? "") ?? "";
      return isDay(day) ? setValue("access.embargo.start", day)(record, context) : record;
    },
  },
  product: {
    raisedBy: ({ resourceType }, find) =>
      find(/^product-type-missing/) && !find(/^product-certain/) && hasSureType(find) ? resourceType : undefined,
    answer: (product) => setValue("productType", product),
  },
  license: {
    raisedBy: ({ license }, find) =>
      find(/^license-(?:missing|url-missing|conflict)/) && [license.name, license.url].filter(Boolean).join(" + "),
    answer: (id) => chooseLicense(licenseWithId(id), false),
  },
  level: {
    raisedBy: ({ resourceType }, find) =>
      find(/^degree-level-missing/) && hasSureType(find) ? resourceType : undefined,
    answer: (level) => setValue("thesis.level.value", level),
  },
  language: {
    raisedBy: (_, find) => spelling(find(/^language-(?:missing|invalid)/, "languages.0")),
    answer: (code) => setValue("languages.0.value", code),
  },
});

export type QuestionName = keyof typeof questions;

/** Each as `name value`. */
export function questionsOf(record: MetadataRecord, findings: Finding[]): string[] {
  const find: Finder = (rule, path) => findings.find((one) => (!path || one.path === path) && rule.test(one.rule));
  return Object.entries(questions).flatMap(([name, { raisedBy }]) => {
    const value = raisedBy(record, find, findings);
    return value === undefined ? [] : `${name} ${value}`;
  });
}

export const splitQuestion = (question: string) => question.split(/ (.*)/s, 2) as [name: QuestionName, value: string];

/** Whether readers may do more with the work: get it, get it sooner, or use it under another licence. */
export function widens(before: MetadataRecord, { access, license }: MetadataRecord): boolean {
  const opens = access.right === "open" || access.right === "embargoed";
  const wasUnsure = !before.access.right || (access.right === "open" && before.access.doubts.length > 0);
  return (
    (opens && wasUnsure) ||
    isMoreOpen(access, before.access) ||
    (license.url !== before.license.url && license.url !== "") ||
    (license.name !== before.license.name && license.name !== "")
  );
}
