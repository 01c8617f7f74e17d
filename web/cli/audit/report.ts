import type { Audited } from "../../core/dspace/audit/audit";
import type { AuditFinding } from "../../core/dspace/audit/judge";
import { contentUrl, type Visitor } from "../../core/dspace/audit/visitor";
import { keyed } from "../../core/record/tables";
import type { Translate } from "../../core/rules/finding";
import { quoting, shorten } from "../../core/rules/wording";

/** The address at which Radica's page opens the item. Without the page's own, it is what to add to that. */
function amendAddress({ id, handle }: Audited, page?: string): string {
  const item = `item=${encodeURIComponent(handle || id).replaceAll("%2F", "/")}`;
  if (!page) return `?${item}`;
  const url = new URL(page);
  url.searchParams.delete("item");
  url.search += `${url.search && "&"}${item}`;
  return url.href;
}

function message(t: Translate, { rule, values }: AuditFinding): string {
  const file = values.use && quoting(t, `cli.audit.uses.${values.use}`, { name: values.name, bundle: values.bundle });
  return `${file ? `${file}: ` : ""}${quoting(t, `cli.audit.rules.${rule}`, values)}`;
}

export function jsonLine(t: Translate, item: Audited, visitor: Visitor, page?: string): string {
  const findings = item.findings.map((finding) => ({
    rule: finding.rule,
    severity: finding.severity,
    path: "files",
    message: message(t, finding),
    file: finding.file && contentUrl(visitor, finding.file),
    amend: amendAddress(item, page),
  }));
  return JSON.stringify({ id: item.id, handle: item.handle, findings });
}

export function textLines(t: Translate, item: Audited, page?: string): string[] {
  if (item.findings.length === 0) return [];
  const lines = item.findings.map((one) => `${t(`severity.${one.severity}`)}: ${message(t, one)} [${one.rule}]`);
  const amend = `${t("cli.audit.amend")} ${amendAddress(item, page)}`;
  return [`${item.handle || item.id} ${shorten(item.title)}`, ...[...lines, amend].map((line) => `  ${line}`), ""];
}

const has = (rule: AuditFinding["rule"]) => (item: Audited) => item.findings.some((finding) => finding.rule === rule);

/** What the summary counts items by. */
const COUNTS = {
  items: () => true,
  closed: ({ says }) => says === "closed",
  exposed: has("file-exposed"),
  unreachable: has("file-unreachable"),
  unanswered: ({ findings }) =>
    findings.some(({ rule, values }) => rule === "file-unchecked" && values.context !== "doubtful"),
  unstated: ({ says }) => says === "doubtful" || says === "silent",
  unimported: ({ mayHideFiles }) => mayHideFiles,
} satisfies Record<string, (item: Audited) => boolean>;

export type Counts = Record<keyof typeof COUNTS, number>;

const names = Object.keys(COUNTS) as (keyof Counts)[];

export const noCounts = () => keyed(names, () => 0);

export function count(counts: Counts, item: Audited) {
  for (const name of names) counts[name] += Number(COUNTS[name](item));
}

const ALWAYS: (keyof Counts)[] = ["items", "closed", "exposed"];

export const summaryLines = (t: Translate, counts: Counts) =>
  names
    .filter((name) => counts[name] > 0 || ALWAYS.includes(name))
    .map((name) => t(`cli.audit.counts.${name}`, { total: counts[name] }));
