import type { Config } from "../core/config/config";
import { parseWholeConfig } from "../core/form/field-map";
import { currentDay, isDay } from "../core/record/dates";
import type { Translate } from "../core/rules/finding";
import { Problem } from "../core/rules/problem";
import { readText, withLists } from "./form-lists";
import { commonOptions, languages, translatorFor } from "./words";

export const EXIT = { errorsFound: 1, failed: 2 };

/** What every command works with. */
export interface Session {
  t: Translate;
  today: string;
  config: Config;
  /** Absent without `--config`. */
  configPath?: string;
  /** Set once an input turns out to be missing, or to end early. */
  isCutShort?: boolean;
}

export function loadConfig(path: string): Config {
  const { config, problems } = parseWholeConfig(readText(path), languages);
  if (problems[0]) throw problems[0];
  return config;
}

export function openSession(args: string[]): Session {
  const { config: path, today = currentDay() } = commonOptions(args);
  if (!isDay(today)) throw new Problem("cli.errors.today", { value: today });
  const config = path === undefined ? {} : withLists(loadConfig(path), path);
  return {
    t: translatorFor(args, config.languages?.[0]),
    today,
    config,

    configPath: path,
  };
}
