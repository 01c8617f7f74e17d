import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { mapFields } from "../../core/catalogue/map-fields";
import { registry } from "../../core/dspace/config/registry";
import { formSteps, settingsFor } from "../../core/dspace/config/steps";
import { itemSubmission, submissionForms } from "../../core/dspace/config/submission";
import { languagePairs } from "../../core/dspace/config/value-lists";
import { oaiFiles } from "../../core/dspace/oai/files";
import { outputText } from "../../core/formats/output";
import { type XmlNode, xmlOutput } from "../../core/formats/xml/build";
import { Problem } from "../../core/rules/problem";
import { stockFields } from "../../core/vocab/stock-fields";
import { say } from "../files";
import { fieldsOption, type RecordFlags, recordOptions } from "../options";
import { writeOut } from "../output";
import type { CommandDefinition } from "../program";
import type { Session } from "../session";

/** Two of the files bear the names of DSpace's own, which must never be overwritten. */
const MARK = "<!-- radica dspace-config -->";

const markFor = (path: string) => (path.endsWith(".cfg") ? "# radica dspace-config" : MARK);

const xmlText = (document: XmlNode) => outputText(xmlOutput(document));

async function dspaceConfig(session: Session, flags: RecordFlags & { out: string }) {
  const { t } = session;
  const language = t("cli.dspaceConfig.languageTag");
  const { fieldMap } = recordOptions(session, flags);
  const collectionMaps = (session.config.form?.collections ?? []).map(
    ({ ids: [collection] }) => recordOptions(session, { ...flags, collection }).fieldMap,
  );
  const fields = [...new Map([...collectionMaps, fieldMap].flatMap(mapFields).map((one) => [one.field, one])).values()];
  const missing = fields.filter(({ field }) => !stockFields.has(field));
  const steps = formSteps(t, language, fieldMap);
  const settings = settingsFor([fieldMap, ...collectionMaps]);
  const files = Object.entries({
    "radica-types.xml": xmlText(registry(t, missing)),
    "submission-forms.xml": xmlText(submissionForms(t, steps, languagePairs(language))),
    "item-submission.xml": xmlText(itemSubmission(steps)),
    ...oaiFiles(t, [fieldMap, ...collectionMaps]),
    "radica.cfg": [`# ${t("cli.dspaceConfig.settingsFile")}`, ...settings, ""].join("\n"),
  }).map(([name, text]) => ({ path: join(flags.out, name), text }));

  for (const { path } of files) {
    const existing = await readFile(path, "utf8").catch(({ code }) => (code === "EACCES" ? "" : MARK));
    if (existing !== MARK && existing.split("\n")[1] !== markFor(path))
      throw new Problem("cli.dspaceConfig.exists", { path });
  }
  for (const { path, text } of files) await writeOut(path, [text.replace("\n", `\n${markFor(path)}\n`)]);
  const [types, forms, process, openaire, dc, lines] = files.map(({ path }) => path);
  say(t("cli.dspaceConfig.registry", { path: types, total: missing.length, context: missing.length ? "" : "none" }));
  say(t("cli.dspaceConfig.form", { forms, process }));
  if (settings.length > 0) say(t("cli.dspaceConfig.settings"));
  for (const line of settings) say(`  ${line}`);
  say(t("cli.dspaceConfig.oai", { openaire, dc, lines }));
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("dspace-config")
    .description(session.t("cli.dspaceConfig.description"))
    .requiredOption("--out <folder>", session.t("cli.dspaceConfig.out"))
    .addOption(fieldsOption(session))
    .action((flags) => dspaceConfig(session, flags));
