import type { FieldMap } from "../../catalogue/field-map";
import { identifyLicense, isCreativeCommons, licenseUrl } from "../../record/licenses";
import type { MetadataRecord } from "../../record/record";
import { isFilled } from "../../record/text";
import { fingerprint } from "../../record/values";
import type { Requirements } from "./discover";
import { type BlobOf, planFiles, stop } from "./plan-files";
import { planValues } from "./plan-values";

interface Context {
  fieldMap: FieldMap;
  blobOf: BlobOf;
  today: string;
}

/** All that a deposit of this record in this collection would do, worked out before anything is sent. */
export function planDeposit(record: MetadataRecord, requirements: Requirements, { fieldMap, blobOf, today }: Context) {
  const { missing, misfits, ...values } = planValues(record, fieldMap, requirements);
  const files = planFiles(record, requirements, blobOf, today);
  const stops = [
    ...files.flatMap((file) => file.stop ?? []),
    // The record may well say the thing, in another field than this form asks for.
    ...missing.map(({ label, fields }) => stop("required", { label, field: fields.join(", ") })),
    ...misfits.map(({ input, value }) => stop("pattern", { label: input.label, value, pattern: input.pattern })),
  ];
  if (requirements.upload?.required && !files.some((file) => file.upload || file.stop))
    stops.push(stop("file-required", { context: record.access.right }));
  const license = identifyLicense(record.license);
  return {
    ...values,
    requirements,
    title: record.titles.find(isFilled)?.value ?? "",
    fingerprint: fingerprint(record),
    files,
    uploads: files.flatMap((file) => file.upload ?? []),
    creativeCommons: license && isCreativeCommons(license) ? licenseUrl(license) : undefined,
    stops,
  };
}

export type Plan = ReturnType<typeof planDeposit>;
