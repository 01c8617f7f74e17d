import type { Config } from "../core/config/config";
import { isWebUrl } from "../core/record/identifiers";
import { Problem } from "../core/rules/problem";
import type { Settings } from "../works/settings";

export type Framing = Pick<Settings, "framed" | "host" | "mayDeposit">;

export const originOf = (url: string) => (isWebUrl(url) ? new URL(url).origin : undefined);

/** The origins of the pages around this one, nearest first, as the browser tells them. An unknown one is "null". */
export function ancestors(): string[] {
  if (parent === window) return [];
  return location.ancestorOrigins ? [...location.ancestorOrigins] : [originOf(document.referrer) ?? "null"];
}

/** Any page can write any origin in `embed=`, so `allowedOrigins` is held against the real ones too. */
export function readFraming(
  embed: string | null,
  { allowedOrigins }: Config,
  around: string[],
  own = location.origin,
): Framing & { refusal?: Problem } {
  if (around.length === 0) return { framed: false, mayDeposit: true };
  const host = embed === null ? undefined : originOf(embed);
  const origins = host ? [host, ...around] : around;
  const unlisted = origins.filter((origin) => !allowedOrigins?.includes(origin));
  const stranger = allowedOrigins && unlisted.find((origin) => origin !== own);
  const framing = { framed: true, host, mayDeposit: unlisted.length === 0 };
  if (stranger) return { ...framing, refusal: new Problem("embed.refused", { origin: stranger }) };
  if (embed !== null && !host) return { ...framing, mayDeposit: false, refusal: new Problem("embed.badOrigin") };
  return framing;
}
