import { Option } from "commander";
import { emptySummary, judge, tally } from "../../core/batch/summary";
import { sectionNames } from "../../core/catalogue/fields";
import { type Profile, profileNames, sectionOf } from "../../core/catalogue/profiles";
import { remembering } from "../../core/record/text";
import { type Finding, hasErrors } from "../../core/rules/finding";
import { Problem } from "../../core/rules/problem";
import { checkRecord } from "../../core/rules/profiles";
import { findingMessage, publicFinding } from "../../core/rules/wording";
import { printable, say } from "../files";
import { emptyCounts, type InputRecord, inputRecords, recordName, setOption } from "../inputs";
import { dateOrderOption, fieldsOption, type RecordFlags, recordOptions } from "../options";
import { print } from "../output";
import type { CommandDefinition } from "../program";
import { EXIT, type Session } from "../session";
import { complianceLine, section, summaryLines } from "../summary-text";

interface Flags extends RecordFlags {
  profile?: Profile;
  json?: boolean;
  set?: string;
  sections?: string;
}

type Checked = InputRecord & { findings: Finding[] };

/** Up to this many records, each finding is printed too. */
const FEW = 10;
const BATCH_LENGTH = 1 << 16;

async function printJson({ t }: Session, records: AsyncIterable<Checked>) {
  // Wording is the slow part, and a repository repeats the same findings.
  const worded = remembering((finding) => JSON.stringify(publicFinding(t, JSON.parse(finding))));
  let batch = "";
  for await (const { source, id, findings } of records) {
    const list = findings.map((finding) => worded(JSON.stringify(finding)));
    batch += `${JSON.stringify({ source, id }).slice(0, -1)},"findings":[${list.join()}]}\n`;
    if (batch.length < BATCH_LENGTH) continue;
    await print(batch);
    batch = "";
  }
  await print(batch);
}

async function describe({ t, today }: Session, records: AsyncIterable<Checked>, profile: Profile) {
  const summary = emptySummary();
  const first: Checked[] = [];
  for await (const checked of records) {
    const { id, source, record, findings } = checked;
    tally(summary, judge(id || source, record, findings, today));
    if (first.length < FEW) first.push(checked);
  }
  if (summary.records === 0) return [];
  const line = (finding: Finding) =>
    `${t(`severity.${finding.severity}`)}: ${findingMessage(t, finding)} [${finding.rule}]`;
  const details =
    summary.records > FEW ? [] : first.flatMap((checked) => section(recordName(checked), checked.findings.map(line)));
  const overview = summary.records > 1 ? summaryLines(t, summary) : [];
  const hint = summary.records > FEW ? [t("cli.check.seeJson")] : [];
  return [...details, ...overview, "", complianceLine(t, summary, profile), ...hint].slice(1);
}

/** Whether a finding counts, as in an element with this list of sections. RAiD's form has only the rights. */
function inSections(list: string | undefined, profile: Profile) {
  const asked = list?.split(",").map((name) => name.trim());
  const unknown = asked?.find((name) => !sectionNames.some((known) => known === name));
  if (unknown !== undefined) throw new Problem("cli.errors.section", { name: unknown, known: sectionNames.join(", ") });
  return ({ path }: Finding) => !asked || (profile === "raid" ? ["rights"] : asked).includes(sectionOf(path));
}

async function check(session: Session, inputs: string[], flags: Flags) {
  const { t, config, today } = session;
  const profile = flags.profile ?? config.profile ?? "redcol";
  const options = { ...recordOptions(session, flags), set: flags.set, showsProgress: !flags.json || undefined };
  const context = { today, fieldMap: options.fieldMap, maxEmbargoMonths: config.maxEmbargoMonths };
  const counts = emptyCounts();
  const applies = inSections(flags.sections, profile);
  async function* checked(): AsyncGenerator<Checked> {
    for await (const input of inputRecords(inputs, options, session, counts)) {
      const findings = [...checkRecord(input.record, profile, context), ...input.notes].filter(applies);
      if (hasErrors(findings)) process.exitCode ||= EXIT.errorsFound;
      yield { ...input, findings };
    }
  }
  const counted = (...kinds: (keyof typeof counts)[]) =>
    kinds.filter((kind) => counts[kind] > 0).map((kind) => t(`review.${kind}`, { count: counts[kind] }));

  if (flags.json) {
    await printJson(session, checked());
    return counted("deleted").forEach(say);
  }
  const lines = await describe(session, checked(), profile);
  lines.push(...(lines.length > 0 ? counted("deleted", "failed", "unfinished") : counted("deleted")));
  await print(lines.map((line) => `${printable(line)}\n`).join(""));
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("check")
    .description(session.t("cli.check.description"))
    .argument("<input...>", session.t("cli.check.input"))
    .addOption(new Option("--profile <profile>", session.t("cli.check.profile")).choices(profileNames))
    .option("--sections <list>", session.t("cli.check.sections"))
    .option("--json", session.t("cli.check.json"))
    .addOption(setOption(session))
    .addOption(fieldsOption(session))
    .addOption(dateOrderOption(session))
    .action((inputs, flags) => check(session, inputs, flags));
