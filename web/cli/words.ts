import { parseArgs } from "node:util";
import type { ResourceKey } from "i18next";
import type { Translate } from "../core/rules/finding";
import { createTranslator } from "../core/rules/wording";

const files = import.meta.glob<ResourceKey>("../../locales/*.json", { eager: true, import: "default" });
const resources = Object.fromEntries(
  Object.entries(files).map(([path, translation]) => [path.replace(/.*\/|\.json/g, ""), { translation }]),
);

export const languages = Object.keys(resources);

/** The options of every command. They are read first, because the help itself is in the chosen language. */
export function commonOptions(args: string[]): { lang?: string; config?: string; today?: string } {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ args, strict: false, options: { lang: text, config: text, today: text } });
  return Object.fromEntries(Object.entries(values).filter(([, value]) => typeof value === "string"));
}

/** `--lang`, else the configuration, else the terminal's language, else Spanish. */
export function translatorFor(args: string[], configured?: string): Translate {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const wanted = [commonOptions(args).lang, configured, (LC_ALL || LC_MESSAGES || LANG)?.slice(0, 2)];
  return createTranslator(wanted.find((language) => languages.includes(language ?? "")) ?? "es", resources)
    .t as Translate;
}
