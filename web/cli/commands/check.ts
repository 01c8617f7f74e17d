import { Option } from "commander";
import { hasErrors } from "../../rules/finding";
import { checkRecord, type Profile, profileNames } from "../../rules/profiles";
import { publicFinding } from "../../rules/wording";
import { print, printable } from "../files";
import { inputRecords } from "../inputs";
import { dateOrderOption, type RecordFlags, recordOptions } from "../options";
import type { CommandDefinition } from "../program";
import { EXIT, type Session } from "../session";

async function check(session: Session, inputs: string[], flags: RecordFlags & { profile?: Profile; json?: boolean }) {
  const { t, config, today } = session;
  const profile = flags.profile ?? config.profile ?? "redcol";
  for await (const { source, id, record, notes } of inputRecords(inputs, recordOptions(session, flags), session)) {
    const found = [...checkRecord(record, profile, { today, maxEmbargoMonths: config.maxEmbargoMonths }), ...notes];
    if (hasErrors(found)) process.exitCode ||= EXIT.errorsFound;
    const findings = found.map((finding) => publicFinding(t, finding));
    const lines = flags.json
      ? [JSON.stringify({ source, id, findings })]
      : findings.map(({ rule, message }) => printable(`${id || source}: ${message} [${rule}]`));
    await print(lines.map((line) => `${line}\n`).join(""));
  }
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("check")
    .description(session.t("cli.check.description"))
    .argument("<input...>", session.t("cli.options.input"))
    .addOption(new Option("--profile <profile>", session.t("cli.check.profile")).choices(profileNames))
    .option("--json", session.t("cli.check.json"))
    .addOption(dateOrderOption(session))
    .action((inputs, flags) => check(session, inputs, flags));
