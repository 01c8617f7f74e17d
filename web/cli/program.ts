import { Command, type CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { Problem } from "../core/rules/problem";
import type { Session } from "./session";
import { languages } from "./words";

/** Each file in `commands/` exports one of these as `define`. */
export type CommandDefinition = (program: Command, session: Session) => void;

const definitions = import.meta.glob<CommandDefinition>(["./commands/*.ts", "!**/*.test.*"], {
  eager: true,
  import: "define",
});

export function createProgram(session: Session): Command {
  const { t } = session;
  const program = new Command("radica")
    .description(t("cli.description"))
    .version(version, "--version", t("cli.options.version"))
    .helpOption("-h, --help", t("cli.options.help"))
    .helpCommand(false)
    .addOption(new Option("--lang <language>", t("cli.options.lang")).choices(languages))
    .option("--config <file>", t("cli.options.config"))
    .option("--today <YYYY-MM-DD>", t("cli.options.today"))
    .showSuggestionAfterError(false)
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => t(`cli.titles.${title.replace(/\W/g, "")}`),
      optionDescription: ({ description, argChoices }) =>
        argChoices ? `${description}: ${argChoices.join(", ")}` : description,
    });
  for (const define of Object.values(definitions)) define(program, session);
  return program;
}

/** Commander speaks only English, so its complaint is rebuilt from the parts that it quotes. */
export function usageProblem({ code, message }: CommanderError): Problem {
  const [name, value] = [...message.matchAll(/(?<= )'(.*?)'(?= |$)/gs)].map((match) => match[1]);
  const choices = /Allowed choices are (.*)\./.exec(message)?.[1];
  return new Problem("cli.errors.usage", {
    context: choices ? "choice" : name === "server" ? "missingServer" : code.replace("commander.", ""),
    name,
    value,
    choices,
  });
}
