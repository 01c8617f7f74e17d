import { readFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { Config } from "../../core/config/config";
import { parseWholeConfig } from "../../core/form/field-map";
import { importForm } from "../../core/form/import/import";
import { Problem, problemMessage } from "../../core/rules/problem";
import { decodeWhole } from "../../core/syntax/decode";
import { entryAt, fileProblem, say } from "../files";
import { refuseOverwriting, writeOut } from "../output";
import type { CommandDefinition } from "../program";
import type { Session } from "../session";
import { languages } from "../words";

async function textAt(path: string, isNeeded = false) {
  try {
    return await decodeWhole([await readFile(path)]);
  } catch (cause) {
    if (isNeeded || (cause as NodeJS.ErrnoException).code !== "ENOENT") throw fileProblem(cause, path);
  }
}

/** A row or an option to a line, so that the file can be read, edited and compared. */
const asJson = (value: unknown) =>
  `${JSON.stringify(value, null, 2).replace(/^( {6,})\{\n(?:\1 .*\n)+\1\}/gm, (item) => (item.includes('"ids"') ? item : item.replace(/\n */g, " ")))}\n`;

/** The configuration that is already there, whose other keys are kept. */
function standing(text: string | undefined, path: string): Config {
  try {
    const config = JSON.parse(text?.trim() || "{}");
    if (config?.constructor === Object) return config;
  } catch {}
  throw new Problem("cli.importForm.notConfig", { path });
}

async function freeName(path: string, number = 1): Promise<string> {
  return (await entryAt(`${path}.${number}.bak`)) ? freeName(path, number + 1) : `${path}.${number}.bak`;
}

async function run({ t }: Session, file: string, { out, form: wanted }: { out: string; form?: string }) {
  await refuseOverwriting(out, [file]);
  const before = (await entryAt(out))?.isFile() ? await textAt(out) : undefined;
  const config = standing(before, out);
  const notes = new Set<string>();
  const { form, fieldMap, files, imported } = await importForm({
    name: basename(file),
    beside: (path) => textAt(join(dirname(file), path), path === basename(file)),
    form: wanted,
    fieldMap: config.fieldMap,
    tell: (key, values) => notes.add(t(`cli.importForm.notes.${key}`, values)),
  }).catch((cause) => {
    if (cause.names) say(t("cli.importForm.names", { names: cause.names.join(", ") }));
    throw cause;
  });
  // Whatever Radica itself would refuse is left out now, and said.
  const checked = parseWholeConfig(
    JSON.stringify({ form: { ...form, byType: config.form?.byType }, fieldMap }),
    languages,
  );
  for (const problem of checked.problems) notes.add(problemMessage(t, problem));
  const text = asJson({ $schema: "config.schema.json", ...config, fieldMap, form: checked.config.form });

  if (config.form && before && before !== text) {
    const path = await freeName(out);
    await writeOut(path, [before]);
    say(t("cli.importForm.keptOld", { path }));
  }
  for (const { path, options } of files) await writeOut(join(dirname(out), path), [JSON.stringify(options)]);
  await writeOut(out, [text]);
  for (const { name, total, handles } of imported)
    say(
      t("cli.importForm.imported", {
        name,
        total,
        collections: handles.length,
        context: handles.length > 0 ? "collections" : "",
      }),
    );
  if (notes.size > 0) say(t("cli.importForm.look"));
  for (const note of notes) say(`- ${note}`);
  say(
    t("cli.importForm.done", {
      path: out,
      lists: join(dirname(out), "lists"),
      context: files.length > 0 ? "lists" : "",
    }),
  );
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("import-form")
    .description(session.t("cli.importForm.description"))
    .argument("<file>", session.t("cli.importForm.file"))
    .option("--form <name>", session.t("cli.importForm.form"))
    .requiredOption("--out <file>", session.t("cli.importForm.out"))
    .action((file, flags) => run(session, file, flags));
