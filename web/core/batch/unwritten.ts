// Reading repairs a record. These findings tell what the repository still lacks of that repair.
import { doubtsOn, holdsBack } from "../dspace/changes/doubts";
import { termValues } from "../dspace/changes/restate";
import type { Term } from "../dspace/changes/terms";
import { type Topic, topicAt } from "../dspace/changes/topics";
import type { PlacedValue } from "../formats/dspace/placement";
import { certainProduct } from "../record/certain-product";
import type { Path } from "../record/paths";
import { type Finding, note, warning } from "../rules/finding";
import { accessUri } from "../vocab/access-rights";
import { resourceTypeUri } from "../vocab/resource-types";
import type { ReviewOptions, Subject } from "./subject";

/** The paths whose values a harvester must find as the guideline spells them. */
const REQUIRED = ["access.right", "access.embargo.start", "access.embargo.end", "resourceType", "issued"] as const;

function stands(
  wanted: PlacedValue,
  own: Term[],
  { format, record }: Subject,
  { profile, fieldMap }: ReviewOptions,
): boolean {
  const [path] = wanted.source;
  const showsFields = format !== "oai_dc" && own.some(({ origin }) => origin);
  if (showsFields && own.some(({ origin, value }) => origin?.field === wanted.field && value === wanted.value))
    return true;
  // An institution's form has its own spellings, and a record keeps those where they were read.
  const stored = fieldMap.form
    ? [...Object.values(record.origins), ...record.localTypes.map(({ origin }) => origin)]
    : [];
  if (stored.some((origin) => origin?.field === wanted.field && origin.value === wanted.value)) return true;
  // Only RedCol says which DSpace field holds a term; for the rest it is enough that the record has it.
  if (showsFields && profile === "redcol") return false;
  if (path?.startsWith("access.embargo")) return true;
  const { right } = record.access;
  const spelling =
    path === "issued"
      ? wanted.value
      : path === "resourceType"
        ? resourceTypeUri(record.resourceType)
        : right && accessUri(right);
  return own.some(({ value, uri }) => value === spelling || uri === spelling);
}

/** `term-unwritten` where a migration is certain of the value, and `term-unconfirmed` where a person must say. */
export function* unwrittenTerms(subject: Subject, terms: Term[], findings: Finding[], options: ReviewOptions) {
  if (options.profile === "raid") return;
  const { record, unseen } = subject;
  const written = termValues(record, options.fieldMap);
  const doubtOn = (path: string) =>
    doubtsOn(topicAt(path) as Topic, { record, notes: subject.notes, terms }, findings, options.fieldMap).find(
      holdsBack,
    );
  for (const path of REQUIRED) {
    const wanted = written.find(({ source }) => source[0] === path);
    const isAsked =
      !path.startsWith("access.embargo") || (record.access.right === "embargoed" && !unseen.includes("hidden"));
    const own = terms.filter((term) => term.path === path && !term.fromPolicy);
    if (!wanted || !isAsked || stands(wanted, own, subject, options)) continue;
    const doubt = doubtOn(path);
    // An error says enough, and so does a date that is written but that its file's policy overrules.
    if (doubt?.severity === "error" || doubt?.rule === "embargo-policy-differs") continue;
    const value = doubt?.values?.value ?? (own[0] ?? terms.find((term) => term.path === path))?.value ?? wanted.value;
    yield doubt || (own.length === 0 && path !== "resourceType")
      ? warning("term-unconfirmed", path as Path, { value })
      : note("term-unwritten", path as Path, { value: wanted.value, to: wanted.field });
  }
  const isAsked = options.profile === "redcol" && options.fieldMap.fields.productType && !record.productType;
  const product = isAsked && certainProduct(record);
  if (product && !doubtOn("productType")) yield note("product-certain", "productType", { value: product });
}
