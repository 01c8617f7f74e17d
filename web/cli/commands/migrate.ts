import { InvalidArgumentError } from "commander";
import type { DspaceValue } from "../../core/catalogue/field-map";
import type { Item } from "../../core/dspace/migration/cells";
import { emptyMigration, type Migration, rankedChanges } from "../../core/dspace/migration/outcome";
import { migrationRows, type Remark } from "../../core/dspace/migration/plan";
import { readItems } from "../../core/dspace/migration/read-items";
import { adviceMessages, itemText, outcomeMessages, remarkMessage } from "../../core/dspace/migration/wording";
import { headingOf } from "../../core/formats/sheet/dspace-cells";
import { exportCaveat, STOCK_IMPORT_LIMIT } from "../../core/formats/sheet/export-limit";
import type { Translate } from "../../core/rules/finding";
import { Problem } from "../../core/rules/problem";
import { shorten } from "../../core/rules/wording";
import { withParts } from "../csv-parts";
import { fileProblem, printable, say } from "../files";
import { isHarvestable } from "../harvest";
import { inputBytes, reportFault } from "../inputs";
import { dateOrderOption, fieldsOption, type RecordFlags, recordOptions } from "../options";
import { printLines, refuseOverwriting, writeOut } from "../output";
import type { CommandDefinition } from "../program";
import type { Session } from "../session";
import { createSpool, holdOnDisk } from "../spool";
import { section } from "../summary-text";

interface Flags extends RecordFlags {
  out: string;
  removeLegacy?: boolean;
  releaseEnded?: boolean;
  partSize: number;
}

function changeLines(t: Translate, migration: Migration): string[] {
  const valueLine = (sign: string) => (value: DspaceValue) => `  ${sign} ${headingOf(value)}: ${shorten(value.value)}`;
  return rankedChanges(migration).flatMap(({ name, changes, unlisted }) => [
    ...changes.flatMap(({ count, items, removed, added }) => [
      `${t(name === "mended" ? "review.embargoes.ended" : `migrate.topics.${name}`)} · ${t("migrate.items", { count })}`,
      ...removed.map(valueLine("-")),
      ...added.map(valueLine("+")),
      ...items.map((item) => `    ${itemText(item)}`),
      ...(count > items.length ? [`    ${t("review.andMore", { count: count - items.length })}`] : []),
    ]),
    ...(unlisted > 0 ? [t("review.andMore", { count: unlisted })] : []),
  ]);
}

async function* itemsIn(inputs: string[], session: Session): AsyncGenerator<Item> {
  for (const source of inputs) {
    let count = 0;
    try {
      if (isHarvestable(source)) throw new Problem("migrate.not-an-export");
      for await (const item of readItems(inputBytes(source))) {
        count++;
        if (item instanceof Problem) reportFault(session, source, item);
        else yield item;
      }
      const caveat = exportCaveat(count);
      if (caveat) say(`radica: ${source}: ${session.t(caveat.key, caveat.values)}`);
    } catch (cause) {
      session.isCutShort = true;
      reportFault(session, source, fileProblem(cause, source));
    }
  }
}

async function migrate(session: Session, inputs: string[], flags: Flags) {
  const { t, config } = session;
  const { out, removeLegacy, releaseEnded, partSize } = flags;
  const kept = [...inputs, session.configPath];
  await refuseOverwriting(out, kept);
  const [migration, opened, doubts] = [emptyMigration(), createSpool(), createSpool()];
  const onRemark = (remark: Remark) =>
    (remark.severity === "note" && remark.rule === "migrate-released" ? opened : doubts).add(
      printable(`  ${itemText(remark.item)}: ${remarkMessage(t, remark)} [${remark.rule}]`),
    );
  const options = {
    ...recordOptions(session, flags),
    maxEmbargoMonths: config.maxEmbargoMonths,
    removeLegacy,
    releaseEnded,
  };
  const rows = migrationRows(itemsIn(inputs, session), options, { migration, onRemark, hold: holdOnDisk });
  const isWhole = () => !session.isCutShort;
  const parts: string[] = [];
  const isLong = () => migration.changed > partSize;
  // The files come first, because a reader who closes the pipe ends the command.
  await writeOut(
    out,
    withParts(rows, { out, size: partSize, kept, parts, isWanted: () => isLong() && isWhole() }),
    isWhole,
  );
  if (migration.items === 0) return;

  const show = async (lines: string[]) => (out === "-" ? lines.forEach(say) : printLines(lines));
  await show(section(t("migrate.changes"), changeLines(t, migration)).slice(1));
  for (const [spool, heading] of [
    [opened, "migrate.released"],
    [doubts, "migrate.forAPerson"],
  ] as const) {
    if (!spool.isEmpty()) await show(["", t(heading)]);
    for await (const lines of spool.batches()) await show(lines);
  }
  const size = { most: partSize, count: parts.length, first: parts[0], last: parts.at(-1) };
  const large = isLong() ? [t(parts.length > 0 ? "cli.migrate.parts" : "migrate.advice.large", size)] : [];
  await show([
    ...section(t("migrate.before"), [...adviceMessages(t, migration, removeLegacy), ...large]),
    "",
    ...outcomeMessages(t, migration),
  ]);
}

export const define: CommandDefinition = (program, session) => {
  const { t } = session;
  const count = (text: string) => {
    if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError(t("cli.migrate.partSizeInvalid"));
    return Number(text);
  };
  return program
    .command("migrate")
    .description(t("cli.migrate.description"))
    .argument("<input...>", t("cli.migrate.input"))
    .requiredOption("--out <file>", t("cli.migrate.out"))
    .option("--release-ended", t("cli.migrate.releaseEnded"))
    .option("--remove-legacy", t("cli.migrate.removeLegacy"))
    .option("--part-size <items>", t("cli.migrate.partSize"), count, STOCK_IMPORT_LIMIT)
    .addOption(fieldsOption(session))
    .addOption(dateOrderOption(session))
    .action((inputs, flags) => migrate(session, inputs, flags));
};
