import { statSync } from "node:fs";
import { extname, join } from "node:path";
import { Option } from "commander";
import { bundle, fileStem } from "../../formats/bundle";
import { lossesOf, type Output, outputText } from "../../formats/output";
import { type FormatName, formatNames, formats, loadWriter } from "../../formats/registry";
import { accessRight } from "../../rules/access";
import { forbiddenCharacters } from "../../rules/description";
import { findingMessage } from "../../rules/wording";
import { createChangeLog } from "../change-log";
import { say, writeOut } from "../files";
import { inputRecords } from "../inputs";
import { dateOrderOption, fieldsOption, type RecordFlags, recordOptions } from "../options";
import type { CommandDefinition } from "../program";
import { EXIT, type Session } from "../session";

interface Flags extends RecordFlags {
  to: FormatName;
  out?: string;
}

function isFolder(path: string): boolean {
  const existing = statSync(path, { throwIfNoEntry: false });
  return existing ? existing.isDirectory() : path !== "-" && (/[\\/]$/.test(path) || !extname(path));
}

async function convert(session: Session, inputs: string[], flags: Flags) {
  const options = recordOptions(session, flags);
  const write = await loadWriter(flags.to);
  const { syntax } = formats[flags.to];
  const changes = createChangeLog(session);

  async function* outputs(): AsyncGenerator<Output & { id: string }> {
    for await (const { source, id, record, notes } of inputRecords(inputs, options, session)) {
      const output = write(record, options);
      for (const reason of output.refusal ?? []) say(`radica: ${id || source}: ${findingMessage(session.t, reason)}`);
      if (output.refusal) process.exitCode = EXIT.failed;
      if (output.refusal) continue;
      const doubts = record.access.doubts.length > 0 ? accessRight(record) : [];
      changes.add([...notes, ...doubts, ...forbiddenCharacters(record)], lossesOf(record, output));
      yield { ...output, id };
    }
  }

  if (flags.out && isFolder(flags.out)) {
    let count = 0;
    for await (const output of outputs()) {
      const name = [String(++count).padStart(7, "0"), fileStem(output.id)].filter(Boolean).join("-");
      await writeOut(join(flags.out, `${name}.${syntax}`), [outputText(output)]);
    }
  } else {
    await writeOut(flags.out, bundle(outputs(), syntax));
  }
  changes.report();
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("convert")
    .description(session.t("cli.convert.description"))
    .argument("<input...>", session.t("cli.options.input"))
    .addOption(new Option("--to <format>", session.t("cli.convert.to")).choices(formatNames).makeOptionMandatory())
    .option("--out <path>", session.t("cli.convert.out"))
    .addOption(fieldsOption(session))
    .addOption(dateOrderOption(session))
    .action((inputs, flags) => convert(session, inputs, flags));
