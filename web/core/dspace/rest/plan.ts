import type { FieldMap } from "../../catalogue/field-map";
import { isCalendarDate } from "../../record/dates";
import { identifyLicense, isCreativeCommons, licenseUrl } from "../../record/licenses";
import type { MetadataRecord } from "../../record/record";
import { isFilled } from "../../record/text";
import { fingerprint } from "../../record/values";
import { Problem } from "../../rules/problem";
import { answerTo, contradictsAccess } from "./answers";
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
  const answers = values.asked.flatMap((input) => {
    const value = answerTo(record, input)?.value.trim() ?? "";
    const isBadDate = input.kind === "date" && value && !isCalendarDate(value);
    const fault = missing.includes(input)
      ? "required"
      : isBadDate
        ? "date"
        : contradictsAccess(record, value) && "contradicts";
    // The record may well say the thing, in another field than this form asks for.
    return fault ? { input, stop: stop(fault, { label: input.label, field: input.fields.join(", "), value }) } : [];
  });
  const stops = [
    ...(fieldMap.form?.missingFiles(record) ?? []).map(({ rule, values }) => new Problem(`rules.${rule}`, values)),
    ...files.flatMap((file) => file.stop ?? []),
    ...answers.map((answer) => answer.stop),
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
    /** The stops that an answer on the spot would lift. */
    unanswered: answers,
  };
}

export type Plan = ReturnType<typeof planDeposit>;
