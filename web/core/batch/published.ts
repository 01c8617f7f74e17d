// The form's rules ask a depositor. A repository's manager would rightly dismiss some of what they ask.
import type { MetadataRecord } from "../record/record";
import type { Finding } from "../rules/finding";
import type { Subject } from "./subject";

/** Datasets, software, images, maps and music need have no words. */
const WORDLESS = /^c_(?:ddb1|5ce6|c513|ecc8|12cc|12cd|18cd|8a7e)$/;

const lacksDspaceFields = ({ format }: Subject) => /^(?:oai_dc|openaire|datacite)$/.test(format);

/** By rule: when its finding says nothing of the record. */
const DISMISSED: Record<string, (subject: Subject, record: MetadataRecord, finding: Finding) => unknown> = {
  "embargo-end-missing": ({ unseen }, _, { path }) => unseen.includes("hidden") && path === "access.embargo.end",
  "embargo-start-missing": ({ unseen }) => unseen.includes("oai_dc"),
  // There a contributor has no role, so any may be the advisor; and a stock DSpace publishes none of them.
  "advisor-missing": ({ unseen }) => unseen.includes("oai_dc"),
  "degree-level-missing": lacksDspaceFields,
  // oai_dc cannot mark one, and OJS puts a person's affiliation after a semicolon.
  "name-organisation": ({ unseen }, _, { values }) => unseen.includes("oai_dc") || `${values?.value}`.includes(";"),
  "language-missing": (_, { resourceType }) => WORDLESS.test(resourceType),
  // A dash is a cataloguer's way to say that there is none.
  "identifier-invalid": (_, __, { severity, values }) => severity !== "error" && !/[\p{L}\d]/u.test(`${values?.value}`),
  "part-skipped": (_, __, { values }) =>
    values?.context === "bundle" && /^(?:TEXT|THUMBNAIL|LICENSE)$/.test(`${values.value}`),
};

/** These speak of a deposit to come, and have another wording for an item that stands. */
const REWORDED = /^identifier-missing$/;

export const asPublished = (findings: Finding[], subject: Subject, record: MetadataRecord): Finding[] =>
  findings
    .filter((finding) => !DISMISSED[finding.rule]?.(subject, record, finding))
    .map((finding) => (REWORDED.test(finding.rule) ? { ...finding, values: { context: "stands" } } : finding));
