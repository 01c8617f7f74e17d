import type { Finding, Translate } from "../../rules/finding";
import { FOR_STAFF } from "../../rules/for-author";
import { fieldLabel, findingMessage, quoting } from "../../rules/wording";
import { inSight } from "../changes/change";
import type { FieldChange } from "./plan";

interface Grounds {
  findings: Finding[];
  /** What the reviewer corrected and cannot save, which the author is then asked to. */
  asked: (FieldChange & { label: string })[];
}

/** A reason for returning a submission, for the reviewer to edit: a line for each thing to mend, errors first. */
export function draftReason(t: Translate, { findings, asked }: Grounds): string {
  const faults = ["error", "warning"].flatMap((severity) =>
    findings.filter((finding) => finding.severity === severity && !FOR_STAFF.includes(finding.rule)),
  );
  const corrections = asked.map(({ label, before, after }) => {
    const { removed, added } = inSight({ removed: before, added: after });
    const value = (added.length > 0 ? added : removed).map((one) => one.value).join("; ");
    return quoting(t, added.length > 0 ? "items.reason.write" : "items.reason.remove", { label, value });
  });
  const lines = new Set([
    ...faults.map((finding) =>
      [finding.path && fieldLabel(t, finding.path), findingMessage(t, finding)].filter(Boolean).join(": "),
    ),
    ...corrections,
  ]);
  return lines.size > 0 ? [t("items.reason.lead"), ...[...lines].map((line) => `- ${line}`)].join("\n") : "";
}
