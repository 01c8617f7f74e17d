import { audit } from "../../core/dspace/audit/audit";
import { findScope } from "../../core/dspace/audit/items";
import { isWebUrl } from "../../core/record/identifiers";
import { Problem, problemMessage } from "../../core/rules/problem";
import { quoting } from "../../core/rules/wording";
import { openBookmark } from "../audit/bookmark";
import { count, jsonLine, noCounts, summaryLines, textLines } from "../audit/report";
import { visit } from "../audit/visit";
import { say } from "../files";
import { dateOrderOption, fieldsOption, type RecordFlags, recordOptions } from "../options";
import { printLines } from "../output";
import type { CommandDefinition } from "../program";
import { clearProgress, createProgress } from "../progress";
import { EXIT, type Session } from "../session";

interface Flags extends RecordFlags {
  json?: boolean;
  page?: string;
  rate?: string;
  resume?: boolean;
}

/** Where there is no terminal, progress is a line for this many items. */
const STRIDE = 100;

async function show(lines: string[]) {
  if (lines.length === 0) return;
  clearProgress();
  await printLines(lines);
}

async function auditServer(session: Session, server: string, flags: Flags) {
  const { t, config } = session;
  const { collection, page, json, rate } = flags;
  if (rate !== undefined && !(Number(rate) > 0)) throw new Problem("cli.audit.rateInvalid", { value: rate });
  if (page !== undefined && !isWebUrl(page)) throw new Problem("cli.audit.pageInvalid", { value: page });
  const { visitor, name } = await visit(server, rate ? Number(rate) : undefined, {
    onRetry: (reason, seconds) => say(`${problemMessage(t, reason)} ${t("cli.harvest.retry", { seconds })}`),
  });
  const scope = collection === undefined ? undefined : await findScope(visitor, collection);
  say(quoting(t, "cli.audit.start", { name: scope?.name ?? name }));
  const bookmark = openBookmark([visitor.api, scope?.uuid, flags.fields, config], !!flags.resume, session.today);
  if (flags.resume) say(t("cli.audit.resumed", { total: bookmark.sound.size }));

  const [counts, showProgress] = [noCounts(), createProgress(true)];
  const stopped = () => say(t("cli.audit.stopped"));
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => {
      stopped();
      process.exit(EXIT.failed);
    });
  try {
    for await (const item of audit(visitor, { ...recordOptions(session, flags), scope: scope?.uuid, ...bookmark })) {
      count(counts, item);
      await show(json ? [jsonLine(t, item, visitor, page)] : textLines(t, item, page));
      if (item.findings.length === 0) bookmark.add(item);
      const progress = () =>
        t("cli.audit.progress", { done: counts.items, total: item.total, exposed: counts.exposed });
      if (process.stderr.isTTY) showProgress(progress);
      else if (counts.items % STRIDE === 0) say(progress());
    }
  } catch (cause) {
    stopped();
    throw cause;
  }

  const needsPage = !page && !json && counts.exposed + counts.unreachable > 0;
  const notes = ["limits", ...(needsPage ? ["pageHint"] : []), ...(counts.unanswered > 0 ? ["askAgain"] : [])];
  const summary = [...summaryLines(t, counts), "", ...notes.map((key) => t(`cli.audit.${key}`))];
  if (json) summary.forEach(say);
  else await show(summary);
  if (counts.unanswered === 0) bookmark.remove();
  process.exitCode = counts.exposed > 0 ? EXIT.errorsFound : counts.unanswered > 0 ? EXIT.failed : 0;
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("audit")
    .description(session.t("cli.audit.description"))
    .argument("<server>", session.t("cli.audit.server"))
    .option("--collection <id>", session.t("cli.audit.collection"))
    .option("--json", session.t("cli.audit.json"))
    .option("--page <url>", session.t("cli.audit.page"))
    .option("--rate <number>", session.t("cli.audit.rate"))
    .option("--resume", session.t("cli.audit.resume"))
    .addOption(fieldsOption(session))
    .addOption(dateOrderOption(session))
    .action((server, flags) => auditServer(session, server, flags));
