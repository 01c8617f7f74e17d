import type { DspaceValue } from "../../core/catalogue/field-map";
import type { Item } from "../../core/dspace/migration/cells";
import { type Migration, planMigration } from "../../core/dspace/migration/plan";
import { readItems } from "../../core/dspace/migration/read-items";
import { adviceMessages, doubtMessage, groupDoubts, namedItems } from "../../core/dspace/migration/wording";
import { headingOf } from "../../core/formats/sheet/dspace-cells";
import { exportCaveat } from "../../core/formats/sheet/export-limit";
import type { Translate } from "../../core/rules/finding";
import { Problem } from "../../core/rules/problem";
import { shorten } from "../../core/rules/wording";
import { fileProblem, printable, say } from "../files";
import { isHarvestable } from "../harvest";
import { inputBytes, reportFault } from "../inputs";
import { dateOrderOption, fieldsOption, type RecordFlags, recordOptions } from "../options";
import { print, refuseOverwriting, writeOut } from "../output";
import type { CommandDefinition } from "../program";
import type { Session } from "../session";
import { section } from "../summary-text";

function report(t: Translate, migration: Migration): string[] {
  const valueLine = (sign: string) => (value: DspaceValue) => `  ${sign} ${headingOf(value)}: ${shorten(value.value)}`;
  const changes = migration.changes.flatMap(({ topic, ids, removed, added }) => [
    `${t(`migrate.topics.${topic}`)} · ${namedItems(t, ids)}`,
    ...removed.map(valueLine("-")),
    ...added.map(valueLine("+")),
  ]);
  const doubts = groupDoubts(t, migration).flatMap(({ rule, title, list }) => [
    `${title} [${rule}]`,
    ...list.map((doubt) => `  ${doubt.id}: ${doubtMessage(t, doubt)}`),
  ]);
  return [
    ...section(t("migrate.changes"), changes),
    ...section(t("migrate.forAPerson"), doubts),
    ...section(t("migrate.before"), adviceMessages(t, migration)),
    "",
    t("migrate.outcome", { count: migration.changed, items: migration.items }),
  ].slice(1);
}

async function migrate(
  session: Session,
  inputs: string[],
  flags: RecordFlags & { out: string; removeLegacy?: boolean },
) {
  await refuseOverwriting(flags.out, [...inputs, session.configPath]);
  const items: Item[] = [];
  for (const source of inputs) {
    const before = items.length;
    try {
      if (isHarvestable(source)) throw new Problem("migrate.not-an-export");
      for await (const item of readItems(inputBytes(source))) {
        if (item instanceof Problem) reportFault(session, source, item);
        else items.push(item);
      }
      const caveat = exportCaveat(items.length - before);
      if (caveat) say(`radica: ${source}: ${session.t(caveat.key, caveat.values)}`);
    } catch (cause) {
      session.isCutShort = true;
      reportFault(session, source, fileProblem(cause, source));
    }
  }
  if (items.length === 0) return;
  const migration = planMigration(items, { ...recordOptions(session, flags), removeLegacy: flags.removeLegacy });
  const lines = report(session.t, migration);
  if (flags.out === "-") lines.forEach(say);
  // The file comes first, because a reader who closes the pipe ends the command.
  await writeOut(flags.out, [migration.csv], () => !session.isCutShort);
  if (flags.out !== "-") await print(lines.map((line) => `${printable(line)}\n`).join(""));
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("migrate")
    .description(session.t("cli.migrate.description"))
    .argument("<input...>", session.t("cli.migrate.input"))
    .requiredOption("--out <file>", session.t("cli.migrate.out"))
    .option("--remove-legacy", session.t("cli.migrate.removeLegacy"))
    .addOption(fieldsOption(session))
    .addOption(dateOrderOption(session))
    .action((inputs, flags) => migrate(session, inputs, flags));
