// A record under review: what was read, and what its source can and cannot show of it.
import type { Profile } from "../catalogue/profiles";
import { hearingTerms, type Term } from "../dspace/changes/terms";
import { ON_EVERY_ITEM } from "../dspace/migration/hidden-fields";
import { isItemId } from "../dspace/migration/survey";
import type { Reading, ReadOptions, RecordEvent } from "../interpret/reading";
import type { MetadataRecord } from "../record/record";
import type { Finding } from "../rules/finding";
import { checkRecord } from "../rules/profiles";
import { createDuplicateCheck } from "./duplicates";
import { policyFindings, withoutSpentConflict } from "./policies";
import { asPublished } from "./published";
import { unwrittenTerms } from "./unwritten";

export interface ReviewOptions extends ReadOptions {
  profile: Profile;
  maxEmbargoMonths?: number;
  /** No record stands in a repository, whatever its format. */
  isUnpublished?: boolean;
}

/** What an input cannot show: who can download a file, an export's hidden fields, and what a format flattens. */
export const blindSpots = ["files", "hidden", "oai_dc"] as const;

export type BlindSpot = (typeof blindSpots)[number];

/** Plain data. Its `notes` hold all that only its source could tell. */
export interface Subject extends Reading {
  id: string;
  format: string;
  collection?: string;
  /** It stands in a repository. A sheet typed for deposit does not, and is judged as Radica would write it. */
  isPublished: boolean;
  unseen: BlindSpot[];
  /** The right that its main file's policies enforce, where the source tells. */
  policy?: string;
}

const PUBLISHED = /^(?:dim|xoai|oai_dc|openaire|datacite|rest|saf|full-record)$/;

/** Whether a migration can name it, and knows its columns. */
export const isExported = ({ id, format }: Pick<Subject, "id" | "format">) =>
  (format === "csv" || format === "rest") && isItemId(id);

function unseenIn({ format, record }: RecordEvent, terms: Term[], { fieldMap }: ReviewOptions): BlindSpot[] {
  const shows = (name: string) =>
    [record.otherFields, record.dates, terms].some((list) => list.some(({ origin }) => origin?.field === name));
  const isUnseen = {
    files: !terms.some(({ fromPolicy }) => fromPolicy),
    hidden:
      format === "csv" &&
      record.access.right === "embargoed" &&
      fieldMap.fields.embargoEnd === "dc.date.available" &&
      ![...ON_EVERY_ITEM, "dc.date.available"].some(shows),
    oai_dc: format === "oai_dc",
  };
  return blindSpots.filter((spot) => isUnseen[spot]);
}

/** All that a review says of a subject, or would say of it with this other record. */
export function findingsOf(
  subject: Subject,
  options: ReviewOptions,
  record: MetadataRecord = subject.record,
): Finding[] {
  const findings = [...checkRecord(record, options.profile, options), ...subject.notes];
  return subject.isPublished
    ? asPublished(policyFindings(findings, subject, record, options), subject, record)
    : findings;
}

/** Read with `options`, and give each record to `review` with the name of its input. */
export function createReviewer<Options extends ReviewOptions>(given: Options) {
  const { options, termsOf } = hearingTerms(given);
  let repeats = { source: "", check: createDuplicateCheck() };

  function review(event: RecordEvent, source: string): { subject: Subject; findings: Finding[] } {
    const { id, format, collection, notes } = event;
    const terms = termsOf(event.record, event);
    const isPublished = !options.isUnpublished && (PUBLISHED.test(format) || isExported(event));
    const policy = terms.find(({ fromPolicy, path }) => fromPolicy && path === "access.right")?.value;
    const record = policy ? withoutSpentConflict(event.record, policy, options) : event.record;
    const unseen = isPublished ? unseenIn(event, terms, options) : [];
    const subject: Subject = { id, format, collection, record, notes, isPublished, unseen, policy };
    if (repeats.source !== source) repeats = { source, check: createDuplicateCheck() };
    const found = findingsOf(subject, options);
    const own = [...(isPublished ? unwrittenTerms(subject, terms, found, options) : []), ...repeats.check(record)];
    subject.notes = [...notes, ...own];
    return { subject, findings: [...found, ...own] };
  }
  return { options, review };
}
