// The audit's requests: one at a time, spaced out, and with no cookie or token.

import { setTimeout as sleep } from "node:timers/promises";
import { version } from "../../../package.json";
import { readJson, type Visitor } from "../../core/dspace/audit/visitor";
import { apiAddresses, isLoopback } from "../../core/dspace/rest/connect";
import { at, textAt } from "../../core/formats/dspace/rest-items";
import { isWebUrl } from "../../core/record/identifiers";
import { Problem } from "../../core/rules/problem";
import { exchange, type FetchOptions, patiently, refusal, Setback } from "../patient-fetch";

/** DSpace's statistics leave out whatever calls itself a bot. */
const AGENT = { "user-agent": `radica-audit-bot/${version}` };

const isBusy = (cause: unknown) => cause instanceof Setback && [429, 503].includes(Number(cause.values.status));

function createVisitor(perSecond: number, options: FetchOptions): Omit<Visitor, "api"> {
  let [next, hasAnswered] = [0, false];

  /** With `otherwise`, only a busy server is asked again. */
  const ask = <T>(url: string, headers: object, take: Parameters<typeof exchange<T>>[1], otherwise?: () => T) =>
    patiently(
      async (patience) => {
        await sleep(Math.max(0, next - Date.now()));
        next = Date.now() + 1000 / perSecond;
        return exchange(new URL(url), take, patience, { ...AGENT, ...headers }).catch((cause) => {
          if (!otherwise || isBusy(cause)) throw cause;
          return otherwise();
        });
      },
      { ...options, hasAnswered },
    );

  const text = (url: string, otherwise?: () => undefined) =>
    ask(
      url,
      {},
      async (response, body) => {
        const fault = response.ok ? undefined : refusal(response);
        if (fault instanceof Setback) throw fault;
        hasAnswered = true;
        return fault ? undefined : Buffer.concat(await body()).toString();
      },
      otherwise,
    );

  return {
    read: (url) => text(url),
    glance: (url) => text(url, () => undefined),
    probe: (url) =>
      ask(
        url,
        { range: "bytes=0-0" },
        async (response) => {
          if (isBusy(refusal(response))) throw refusal(response);
          return { status: response.status, headers: response.headers };
        },
        () => ({ status: 0, headers: new Headers() }),
      ),
  };
}

/** A server on this very machine is one's own, and may be asked faster. */
const usualRate = (url: URL) => (isLoopback(url) ? 20 : 1);

/** Finds the REST API behind an address. */
export async function visit(typed: string, rate: number | undefined, options: FetchOptions) {
  const address = typed.includes("://") ? typed : `https://${typed}`;
  const url = isWebUrl(address) && new URL(address);
  if (!url) throw new Problem("cli.harvest.address");
  const requests = createVisitor(rate ?? usualRate(url), options);
  for (const api of apiAddresses(url)) {
    const visitor = { ...requests, api };
    const root = await readJson(visitor, "");
    if (typeof at(root, "dspaceName") === "string") return { visitor, name: textAt(root, "dspaceName") };
  }
  throw new Problem("cli.audit.notDspace", { address: url.origin + url.pathname });
}
