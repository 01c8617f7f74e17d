import { Option } from "commander";
import { inventoryHeadings, inventoryRow } from "../../core/batch/inventory";
import { type Judgement, judge } from "../../core/batch/judge";
import { rememberingWords } from "../../core/batch/labels";
import { createReviewer } from "../../core/batch/subject";
import { emptySummary, tally } from "../../core/batch/summary";
import { sectionNames } from "../../core/catalogue/fields";
import { type Profile, profileNames, sectionOf } from "../../core/catalogue/profiles";
import { remembering } from "../../core/record/text";
import { type Finding, hasErrors } from "../../core/rules/finding";
import { Problem } from "../../core/rules/problem";
import { findingMessage, publicFinding } from "../../core/rules/wording";
import { say } from "../files";
import { emptyCounts, type InputRecord, inputRecords, recordName, setOption } from "../inputs";
import { dateOrderOption, fieldsOption, type RecordFlags, recordOptions } from "../options";
import { print, printLines, refuseOverwriting, writeOut } from "../output";
import type { CommandDefinition } from "../program";
import { EXIT, type Session } from "../session";
import { createSpool } from "../spool";
import { section, summaryLines, verdictLines } from "../summary-text";

interface Flags extends RecordFlags {
  profile?: Profile;
  json?: boolean;
  set?: string;
  sections?: string;
  inventory?: string;
}

type Checked = InputRecord & { findings: Finding[]; judgement: Judgement };

/** Up to this many records, each finding is printed too. */
const FEW = 10;
const BATCH_LENGTH = 1 << 16;

async function printJson({ t }: Session, records: AsyncIterable<Checked>) {
  // Wording is the slow part, and a repository repeats the same findings.
  const worded = remembering((finding) => JSON.stringify(publicFinding(t, JSON.parse(finding))));
  let [batch, hidden] = ["", 0];
  for await (const { source, id, findings, judgement } of records) {
    if (judgement.unseen.includes("hidden")) hidden++;
    const list = findings.map((finding) => worded(JSON.stringify(finding)));
    batch += `${JSON.stringify({ source, id, verdict: judgement.verdict }).slice(0, -1)},"findings":[${list.join()}]}\n`;
    if (batch.length < BATCH_LENGTH) continue;
    await print(batch);
    batch = "";
  }
  await print(batch);
  if (hidden > 0) say(t("review.unseen.hidden", { count: hidden }));
}

/** `isChosen` says that somebody named the profile. */
async function describe({ t }: Session, records: AsyncIterable<Checked>, profile: Profile, isChosen: boolean) {
  const summary = emptySummary();
  const first: Checked[] = [];
  for await (const checked of records) {
    tally(summary, checked.judgement);
    if (first.length < FEW) first.push(checked);
  }
  if (summary.records === 0) return [];
  const line = (finding: Finding) =>
    `${t(`severity.${finding.severity}`)}: ${findingMessage(t, finding)} [${finding.rule}]`;
  const details =
    summary.records > FEW ? [] : first.flatMap((checked) => section(recordName(checked), checked.findings.map(line)));
  const overview = summary.records > 1 ? summaryLines(t, summary) : [];
  const isForeign = !isChosen && summary.records > 1 && summary.products.given === 0;
  const hints = [
    ...(isForeign ? [t("cli.check.otherProfile")] : []),
    ...(summary.records > FEW ? [t("cli.check.seeJson")] : []),
  ];
  return [
    ...details,
    "",
    ...verdictLines(t, summary, profile),
    ...overview,
    ...(hints.length > 0 ? ["", ...hints] : []),
  ].slice(1);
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
  const { options, review } = createReviewer({
    ...recordOptions(session, flags),
    profile,
    maxEmbargoMonths: config.maxEmbargoMonths,
    // What a host's form has posted stands in no repository yet.
    isUnpublished: flags.sections !== undefined,
    set: flags.set,
    showsProgress: !flags.json || undefined,
  });
  if (flags.inventory === "-") throw new Problem("cli.check.inventoryFile");
  await refuseOverwriting(flags.inventory, [...inputs, session.configPath]);
  const [inventory, label] = [createSpool(), rememberingWords(t)];
  const counts = emptyCounts();
  const applies = inSections(flags.sections, profile);
  async function* checked(): AsyncGenerator<Checked> {
    for await (const input of inputRecords(inputs, options, session, counts)) {
      const { subject, findings: all } = review(input, input.source);
      const findings = all.filter(applies);
      const judgement = judge(subject, findings, today);
      if (hasErrors(findings)) process.exitCode ||= EXIT.errorsFound;
      if (flags.inventory) await inventory.add(inventoryRow(label, judgement, subject).slice(0, -1));
      yield { findings, judgement, ...input };
    }
  }
  const counted = (...kinds: (keyof typeof counts)[]) =>
    kinds.filter((kind) => counts[kind] > 0).map((kind) => t(`review.${kind}`, { count: counts[kind] }));

  async function* inventoryText() {
    yield inventoryHeadings(t);
    for await (const lines of inventory.batches()) yield lines.map((line) => `${line}\n`).join("");
  }

  const isChosen = !!(flags.profile ?? config.profile);
  const lines = await (flags.json ? printJson(session, checked()) : describe(session, checked(), profile, isChosen));
  if (!inventory.isEmpty()) await writeOut(flags.inventory, inventoryText(), () => !session.isCutShort);
  if (!lines) return counted("deleted").forEach(say);
  lines.push(...(lines.length > 0 ? counted("deleted", "failed", "unfinished") : counted("deleted")));
  await printLines(lines);
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("check")
    .description(session.t("cli.check.description"))
    .argument("<input...>", session.t("cli.check.input"))
    .addOption(new Option("--profile <profile>", session.t("cli.check.profile")).choices(profileNames))
    .option("--sections <list>", session.t("cli.check.sections"))
    .option("--collection <id>", session.t("cli.check.collection"))
    .option("--json", session.t("cli.check.json"))
    .option("--inventory <file>", session.t("cli.check.inventory"))
    .addOption(setOption(session))
    .addOption(fieldsOption(session))
    .addOption(dateOrderOption(session))
    .action((inputs, flags) => check(session, inputs, flags));
