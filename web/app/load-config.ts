import type { Config } from "../core/config/config";
import { CAUTIOUS, parseConfig } from "../core/config/parse";
import { Problem } from "../core/rules/problem";
import { languages } from "../ui/word-parts";
import { configText } from "./early";

/** Shorter than a host's wait for the frame, so that it hears the reason. */
const PATIENCE_MS = 10_000;

export async function loadConfig(): Promise<{ config: Config; problems: Problem[] }> {
  try {
    const patience = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS));
    return await parseConfig(await Promise.race([configText, patience]), languages);
  } catch {
    // The file may have limited hosts and lookups, so they stay shut until it can be read.
    return { config: CAUTIOUS, problems: [new Problem("errors.config-unreachable")] };
  }
}
