import { extname, join } from "node:path";
import { Option } from "commander";
import { bundle } from "../../core/formats/bundle";
import { collectionProblem } from "../../core/formats/collection";
import { fileStem } from "../../core/formats/file-stem";
import { lossesOf, type Output, outputText } from "../../core/formats/output";
import {
  type FormatName,
  formatNames,
  formats,
  isPackage,
  loadWriter,
  type PackageName,
  packageNames,
  packages,
} from "../../core/formats/registry";
import { hasErrors } from "../../core/rules/finding";
import { Problem } from "../../core/rules/problem";
import { checkRecord } from "../../core/rules/profiles";
import { findingMessage } from "../../core/rules/wording";
import { createChangeLog } from "../change-log";
import { entryAt, say } from "../files";
import { inputRecords, recordName, setOption } from "../inputs";
import { dateOrderOption, fieldsOption, type RecordFlags, recordOptions } from "../options";
import { refuseOverwriting, writeOut } from "../output";
import { type Job, pack } from "../pack";
import type { CommandDefinition } from "../program";
import { EXIT, type Session } from "../session";

interface Flags extends RecordFlags {
  to: FormatName | PackageName;
  collection?: string;
  out?: string;
  set?: string;
}

async function isFolder(path: string): Promise<boolean> {
  const existing = await entryAt(path);
  return existing ? existing.isDirectory() : path !== "-" && (/[\\/]$/.test(path) || !extname(path));
}

async function writeDocuments(session: Session, format: FormatName, { records, options, changes }: Job, out?: string) {
  const write = await loadWriter(format);
  const { syntax } = formats[format];
  // Other formats have no DSpace field for a value to move to.
  const hasFields = format === "dim" || format === "xoai";
  // A harvester or a registry refuses these if they lack what is mandatory.
  const isJudged = format === "openaire" || format === "datacite";

  async function* outputs(): AsyncGenerator<Output & { id: string }> {
    let faulty = 0;
    for await (const input of records) {
      const { id, record } = input;
      const output = write(record, options);
      for (const reason of output.refusal ?? [])
        say(`radica: ${recordName(input)}: ${findingMessage(session.t, reason)}`);
      if (output.refusal) process.exitCode = EXIT.failed;
      if (output.refusal) continue;
      const notes = input.notes.filter(({ rule }) => hasFields || rule !== "value-moved");
      changes.add({ record, notes }, lossesOf(record, output));
      if (isJudged && hasErrors(checkRecord(record, "openaire", options))) faulty++;
      yield { ...output, id };
    }
    if (faulty > 0) say(session.t("cli.convert.faulty", { count: faulty }));
  }

  if (!out || !(await isFolder(out)))
    return writeOut(out, bundle(outputs(), formats[format]), () => !session.isCutShort);
  let count = 0;
  for await (const output of outputs()) {
    const name = [String(++count).padStart(7, "0"), fileStem(output.id)].filter(Boolean).join("-");
    await writeOut(join(out, `${name}.${syntax}`), [outputText(output)]);
  }
}

/** A package is always one file, which needs a name where `--out` is a folder. */
async function packagePath(name: PackageName, out = "-"): Promise<string> {
  if (name === "saf" && out === "-" && process.stdout.isTTY) throw new Problem("cli.package.terminal");
  const isNamed = !/[\\/]$/.test(out) && !(await entryAt(out))?.isDirectory();
  return isNamed ? out : join(out, `${name === "saf" ? name : "metadata"}.${packages[name].extension}`);
}

async function convert(session: Session, inputs: string[], flags: Flags) {
  const { to, out, collection } = flags;
  if (collection !== undefined) {
    const problem = isPackage(to) ? collectionProblem(to, collection) : new Problem("cli.package.collectionUnused");
    if (problem) throw problem;
  }
  const path = isPackage(to) ? await packagePath(to, out) : out;
  await refuseOverwriting(path, [...inputs, session.configPath]);
  const options = recordOptions(session, flags);
  const showsProgress = (!!out && out !== "-") || undefined;
  const records = inputRecords(inputs, { ...options, set: flags.set, showsProgress }, session);
  const job = { records, options, changes: createChangeLog(session) };
  if (isPackage(to)) await writeOut(path, pack(session, to, job, { collection, out: path }), () => !session.isCutShort);
  else await writeDocuments(session, to, job, path);
  job.changes.report();
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("convert")
    .description(session.t("cli.convert.description"))
    .argument("<input...>", session.t("cli.options.input"))
    .addOption(
      new Option("--to <format>", session.t("cli.convert.to"))
        .choices([...formatNames, ...packageNames])
        .makeOptionMandatory(),
    )
    .option("--out <path>", session.t("cli.convert.out"))
    .option("--collection <handle>", session.t("cli.convert.collection"))
    .addOption(setOption(session))
    .addOption(fieldsOption(session))
    .addOption(dateOrderOption(session))
    .action((inputs, flags) => convert(session, inputs, flags));
