import { activeEmbargo } from "../record/access";
import { meansNoEnd } from "../record/date-spellings";
import { addMonths, dateOf, isDay } from "../record/dates";
import {
  fileLabel,
  isAdministrative,
  isAttached,
  isBlankFile,
  isMoreOpen,
  mainFileIndex,
  publishedFiles,
} from "../record/files";
import type { TermsPath } from "../record/paths";
import type { AccessTerms, MetadataRecord } from "../record/record";
import { clean } from "../record/text";
import { accessRightNames, accessRights } from "../vocab/access-rights";
import { dateFault } from "./dates";
import { error, type RuleContext, warning } from "./finding";

export function* accessRight({ access: { right, doubts } }: MetadataRecord) {
  const path = "access.right";
  const [first, ...rest] = doubts;
  if (rest.length > 0) yield error("access-conflict", path, { first, second: rest.join(", ") });
  else if (first) yield error("access-unknown", path, { value: first });
  else if (!right) yield error("access-missing", path);
}

const TERMS = new Map(
  accessRightNames.flatMap((right) => Object.values(accessRights[right]).map((term) => [term.toLowerCase(), right])),
);

const termOf = (text: string) =>
  /acce|c_/i.test(text) && TERMS.get(clean(text.slice(text.lastIndexOf("/") + 1)).toLowerCase());

/** A term that stays in another field is written too, and a harvester may believe that one. */
export function* strayAccessTerms(record: MetadataRecord) {
  const { right, doubts } = record.access;
  if (!right || doubts.length > 0) return;
  for (const list of ["rightsStatements", "otherFields"] as const) {
    for (const [index, { value }] of record[list].entries()) {
      const term = termOf(value);
      if (term && term !== right) yield warning("access-elsewhere", `${list}.${index}`, { value });
    }
  }
}

/** No repository has an embargo from before this, so an earlier year is a slip of the keys. */
const EARLIEST_EMBARGO = "1900";

/** Further ahead than this, a day is more likely mistyped than meant. */
const LIKELY_MONTHS = { start: 12, end: 360 };

export const isEmbargoDay = (text: string) => isDay(text) && text > EARLIEST_EMBARGO && !meansNoEnd(text);

function* embargoFindings(access: AccessTerms, path: `${TermsPath}.embargo`, { today, maxEmbargoMonths }: RuleContext) {
  const embargo = activeEmbargo(access);
  for (const side of ["start", "end"] as const) {
    const value = embargo[side];
    // A file's policy holds only the day on which it opens.
    const isNeeded = access.right === "embargoed" && (side === "end" || path === "access.embargo");
    if (!value && isNeeded) yield error(`embargo-${side}-missing`, `${path}.${side}`);
    if (value && !isEmbargoDay(value)) yield dateFault(value, `${path}.${side}`, meansNoEnd(value) ? "endless" : "day");
  }
  const { start, end } = embargo;
  if (!isEmbargoDay(end)) return;
  const isReversed = isEmbargoDay(start) && end <= start;
  if (isReversed) yield error("embargo-order", `${path}.end`, { start });
  // An end before the start may be a slip of the keys, and is no reason to advise opening the work.
  if (isReversed || access.right !== "embargoed") return;
  if (end <= today) yield warning("embargo-expired", `${path}.end`, { end });
  // A file is closed from the day that it is deposited, whatever start the record gives.
  const since = isEmbargoDay(start) && start < today ? start : today;
  const limit = maxEmbargoMonths && addMonths(since, maxEmbargoMonths);
  if (limit && end > limit) yield error("embargo-too-long", `${path}.end`, { limit, months: maxEmbargoMonths });
  else if (end > addMonths(today, LIKELY_MONTHS.end)) yield warning("embargo-far", `${path}.end`, { day: end });
  if (isEmbargoDay(start) && start > addMonths(today, LIKELY_MONTHS.start))
    yield warning("embargo-far", `${path}.start`, { day: start, context: "start" });
}

export function* embargoes({ access, files }: MetadataRecord, context: RuleContext) {
  yield* embargoFindings(access, "access.embargo", context);
  for (const [index, file] of files.entries()) {
    if (file.access && !isBlankFile(file) && !isAdministrative(file))
      yield* embargoFindings(file.access, `files.${index}.access.embargo`, context);
  }
}

/** A day still to come, and after the work opens, may be the true end of an embargo. */
export function* openBeforeAvailable({ access, dates }: MetadataRecord, { today }: RuleContext) {
  const end = access.right === "embargoed" ? activeEmbargo(access).end : "";
  if (access.right !== "open" && !isEmbargoDay(end)) return;
  for (const [index, { type, value }] of dates.entries()) {
    const day = dateOf(value) ?? "";
    if (day <= today || day <= end) continue;
    const path = `dates.${index}` as const;
    if (type === "Available")
      yield warning("available-future", path, end ? { value, end, context: "later" } : { value });
    // Simple Dublin Core gives an embargo's end as a date of no type.
    else if (type === "Other" && !end) yield warning("available-future", path, { value, context: "untyped" });
  }
}

export function* mainFileAccess(record: MetadataRecord) {
  const { access, files } = record;
  const index = mainFileIndex(files);
  const file = files[index];
  // An attached file of a metadata-only record goes nowhere, whatever its own access.
  if (!file?.access?.right || !access.right || (isAttached(file) && access.right === "metadata-only")) return;
  const own = file.access;
  const ends = [own, access].map((terms) => activeEmbargo(terms).end);
  if (own.right !== access.right)
    yield error("file-access-conflict", `files.${index}.access.right`, {
      context: isMoreOpen(own, access) ? "open" : undefined,
    });
  else if (ends.every(Boolean) && ends[0] !== ends[1])
    yield error("file-access-conflict", `files.${index}.access.embargo.end`, { context: "end" });
}

/** The annexes that readers get when they cannot get the work, each with its index. */
export const moreOpenAnnexes = (record: MetadataRecord) =>
  publishedFiles(record).filter(
    ([index, file]) => file.access && isMoreOpen(file.access, record.access) && index !== mainFileIndex(record.files),
  );

export function* annexAccess(record: MetadataRecord) {
  for (const [index, file] of moreOpenAnnexes(record)) {
    const days = { own: file.access?.embargo.end, end: record.access.embargo.end, context: "earlier" };
    const values = { name: fileLabel(file), ...(file.access?.right === record.access.right && days) };
    yield warning("file-more-open", `files.${index}.access.right`, values);
  }
}
