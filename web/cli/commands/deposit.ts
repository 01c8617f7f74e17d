import { randomUUID } from "node:crypto";
import { dirname, resolve } from "node:path";
import { alikeAmong, openersAmong } from "../../core/batch/alike";
import { depositAll, type Job } from "../../core/dspace/queue";
import { Attempt } from "../../core/dspace/rest/attempt";
import { discover, namedCollection } from "../../core/dspace/rest/discover";
import { isFailure } from "../../core/dspace/rest/failure";
import { accessWarnings } from "../../core/dspace/rest/outcome";
import { type Plan, planDeposit } from "../../core/dspace/rest/plan";
import { collectionProblem } from "../../core/formats/collection";
import type { ReadOptions } from "../../core/interpret/reading";
import { isMoreOpen } from "../../core/record/files";
import { fingerprint } from "../../core/record/values";
import { Problem, problemMessage } from "../../core/rules/problem";
import { quoting } from "../../core/rules/wording";
import { namedPath } from "../attached-files";
import { createChangeLog } from "../change-log";
import { type Entry, holdJournal, readJournal, writeEntry } from "../deposit/journal";
import { identityOf, matchEarlier } from "../deposit/marks";
import { createReport } from "../deposit/report";
import { type Row, rowOf } from "../deposit/rows";
import { signIn } from "../deposit/sign-in";
import { say } from "../files";
import { isHarvestable } from "../harvest";
import { inputRecords } from "../inputs";
import { dateOrderOption, fieldsOption, type RecordFlags, recordOptions } from "../options";
import type { CommandDefinition } from "../program";
import { createProgress } from "../progress";
import type { Session } from "../session";

interface Flags extends RecordFlags {
  url?: string;
  collection: string;
  user: string;
  journal?: string;
  dryRun?: boolean;
  json?: boolean;
}

const JOURNAL = "radica-deposits.jsonl";

function journalOf(source: string, { journal }: Flags): string {
  if (!journal && (source === "-" || isHarvestable(source))) throw new Problem("cli.deposit.noJournal");
  return journal ? resolve(journal) : resolve(dirname(source), JOURNAL);
}

async function readRows(session: Session, inputs: string[], options: ReadOptions): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const input of inputRecords(inputs, { ...options, showsProgress: true }, session)) {
    const last = rows.at(-1);
    rows.push(await rowOf(session, options, input, last?.input.source === input.source ? last.number + 1 : 1));
  }
  return rows;
}

/** Who will be able to read each file. */
const fates = ({ t }: Session, { files }: Plan) =>
  files.map(
    ({ name, fate, end, as }) => `${name}: ${t(`deposit.fates.${fate}`, { end, as, context: end && "dated" })}`,
  );

/** Keeps each step of a deposit in the journal. A session that has ended is begun again, once for each work. */
const journaled =
  (path: string, entry: Entry, signInAgain: () => Promise<void>): Job["withAttempt"] =>
  async (send) => {
    // An attempt is cleared before its outcome is known here, and a crash in between must still find it.
    const attempt = new Attempt(entry.attempt, (state) => state && writeEntry(path, { ...entry, attempt: state }));
    const outcome = await send(attempt).catch(async (error) => {
      if (!isFailure(error, "session-expired")) throw error;
      await signInAgain();
      return send(attempt);
    });
    writeEntry(path, { ...entry, attempt: undefined, outcome });
    return outcome;
  };

async function depositRows(session: Session, inputs: string[], flags: Flags) {
  const { t } = session;
  const url = flags.url ?? session.config.dspaceUrl;
  const problem = url ? collectionProblem("saf", flags.collection) : new Problem("cli.deposit.noUrl");
  if (problem || !url) throw problem;
  const journals = [...new Set(inputs.map((source) => journalOf(source, flags)))];
  const { client, again } = await signIn(session, url, flags.user);
  const collection = await namedCollection(client, flags.collection);
  // The configuration may know the collection's own form by its other name.
  const formId = session.config.form?.collections
    ?.flatMap(({ ids }) => ids)
    .find((id) => [collection.uuid, collection.handle].includes(id.toLowerCase()));
  const options = recordOptions(session, { ...flags, collection: formId });
  const rows = await readRows(session, inputs, options);
  // The rows that were not read may be the ones that tell two works apart.
  if (session.isCutShort) throw new Problem("cli.deposit.unread");
  const requirements = await discover(client, collection.uuid);
  say(quoting(t, "cli.deposit.into", { name: collection.name ?? "", context: flags.dryRun ? "dry" : undefined }));
  if (flags.dryRun && requirements.license)
    say(`${t("cli.deposit.license")} ${requirements.license.text.replace(/\s+/g, " ").trim()}`);

  if (!flags.dryRun) journals.forEach(holdJournal);
  const earlier = matchEarlier(
    rows.map(({ marks }) => marks),
    journals.flatMap(readJournal).filter(({ api }) => api === client.api),
  );
  const [report, changes] = [createReport(session, flags.json), createChangeLog(session)];
  const changedSince = ({ record }: Row, outcome: { record?: { fingerprint: number } }) =>
    outcome.record?.fingerprint === fingerprint(record) ? [] : [t("deposit.result.earlier")];
  const alike = alikeAmong(rows);
  // A row's own record has lost its files' folders.
  const named = rows.map(({ input, number }) => ({ input, number, record: input.record }));
  const openers = openersAmong(named, ({ name }, { input }) => namedPath(input.source, name));
  const firsts = new Map<string, Row>();
  const jobs: (Job & { row: Row })[] = [];
  for (const [index, row] of rows.entries()) {
    const { input, record, marks, blobs, faults } = row;
    const entry = { id: randomUUID(), api: client.api, ...earlier[index], marks };
    const first = firsts.get(identityOf(marks));
    if (!first) firsts.set(identityOf(marks), row);
    if (entry.outcome) {
      const exposed = entry.outcome.exposed.map((name) => quoting(t, "deposit.result.exposed", { name }));
      await report.add(row, "skipped", [...exposed, ...changedSince(row, entry.outcome)], entry.outcome);
      continue;
    }
    const plan = planDeposit(record, requirements, { ...options, blobOf: (id) => blobs.get(id) });
    const stops = faults.length > 0 ? [...faults] : plan.stops.map((stop) => problemMessage(t, stop));
    if (first) stops.push(t("cli.deposit.repeats", { source: first.input.source, number: first.number }));
    const closed =
      openers.get(named[index] as Row) ??
      alike.get(row)?.find((other) => isMoreOpen(record.access, other.record.access));
    if (closed) stops.push(t("cli.deposit.opensAnother", { source: closed.input.source, number: closed.number }));
    if (stops.length > 0) {
      await report.add(row, "invalid", stops);
      continue;
    }
    changes.add(
      input,
      plan.displaced.map((value) => ({ ...value, kind: "mapped" })),
    );
    if (flags.dryRun)
      await report.add(row, "ready", plan.files.length > 0 ? fates(session, plan) : [t("deposit.plan.noFiles")]);
    else jobs.push({ row, plan, withAttempt: journaled(journalOf(input.source, flags), entry, again) });
  }
  changes.report();

  const stopping = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stopping.abort());
  const showProgress = createProgress(true);
  const endings = depositAll(jobs, {
    client,
    signal: stopping.signal,
    report: ({ stage, name }, job) =>
      showProgress(
        () => `${jobs.indexOf(job) + 1}/${jobs.length} ${quoting(t, `deposit.progress.${stage}`, { name })}`,
      ),
  });
  try {
    for await (const { job, outcome, error } of endings) {
      if (!outcome) await report.add(job.row, "failed", [problemMessage(t, error)]);
      else {
        const warnings = [...accessWarnings(t, outcome), ...changedSince(job.row, outcome)];
        await report.add(job.row, outcome.archived ? "deposited" : "review", warnings, outcome);
      }
    }
  } catch (halt) {
    throw isFailure(halt, "cancelled") ? new Problem("queue.halts.cancelled") : halt;
  } finally {
    for (const { row } of jobs) if (!report.has(row)) await report.add(row, "pending");
    say(report.totals());
  }
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("deposit")
    .description(session.t("cli.deposit.description"))
    .argument("<input...>", session.t("cli.deposit.input"))
    .option("--url <server>", session.t("cli.deposit.url"))
    .requiredOption("--collection <id>", session.t("cli.deposit.collection"))
    .requiredOption("--user <email>", session.t("cli.deposit.user"))
    .option("--dry-run", session.t("cli.deposit.dryRun"))
    .option("--json", session.t("cli.check.json"))
    .option("--journal <file>", session.t("cli.deposit.journal", { name: JOURNAL }))
    .addOption(fieldsOption(session))
    .addOption(dateOrderOption(session))
    .action((inputs, flags) => depositRows(session, inputs, flags));
