import type { Config } from "../core/config/config";
import { CAUTIOUS, parseConfig } from "../core/config/parse";
import { Problem } from "../core/rules/problem";
import { languages } from "../ui/words";

/** Shorter than a host's wait for the frame, so that it hears the reason. */
const PATIENCE_MS = 10_000;

export async function loadConfig(): Promise<{ config: Config; problems: Problem[] }> {
  try {
    const response = await fetch("config.json", { cache: "no-cache", signal: AbortSignal.timeout(PATIENCE_MS) });
    // Some servers answer a missing file with their own page.
    const isMissing =
      response.status === 404 || (response.ok && response.headers.get("content-type")?.includes("html"));
    const text = isMissing ? "{}" : await response.text();
    if (!isMissing && !response.ok) throw new Error(response.statusText);
    return parseConfig(text, languages);
  } catch {
    // The file may have limited hosts and lookups, so they stay shut until it can be read.
    return { config: CAUTIOUS, problems: [new Problem("errors.config-unreachable")] };
  }
}
