import { setTimeout as sleep } from "node:timers/promises";
import { version } from "../../package.json";
import { Problem } from "../core/rules/problem";
import { heedProxy } from "./proxy";

export const PATIENCE = {
  /** For each request. */
  attempts: 6,
  /** Once a server has answered, its pauses add up to over five minutes. */
  laterAttempts: 18,
  /** How long a server may send nothing. */
  silenceMs: 60_000,
  /** Doubled after each failure. */
  pauseMs: 500,
  longestPauseMs: 30_000,
  /** A longer Retry-After ends the harvest. */
  longestWaitMs: 600_000,
  replyBytes: 500e6,
};

export interface FetchOptions {
  patience?: Partial<typeof PATIENCE>;
  /** The server has given part of the work already, so an outage is worth waiting out. */
  hasAnswered?: boolean;
  /** Told why a request will be made again, and after how many seconds. */
  onRetry: (reason: Problem, seconds: number) => void;
}

/** A failure that may pass. */
export class Setback extends Problem {
  waitMs?: number;
}

const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

/** Retry-After is a number of seconds or a date. */
function requestedWait(header: string | null): number | undefined {
  const wait = /^\d+$/.test(header ?? "") ? Number(header) * 1000 : Date.parse(header ?? "") - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

export function refusal({ status, headers }: Response): Problem {
  if (!PASSING_STATUSES.includes(status)) return new Problem("cli.harvest.status", { status });
  const waitMs = requestedWait(headers.get("retry-after"));
  return Object.assign(new Setback("cli.harvest.status", { status }), { waitMs });
}

type Patience = typeof PATIENCE;

/** One request. `take` gets the reply and the way to its body, which is dropped if it is not asked for. */
export async function exchange<T>(
  url: URL,
  take: (response: Response, body: () => Promise<Uint8Array[]>) => Promise<T>,
  { silenceMs, replyBytes }: Patience,
  headers: Record<string, string> = { "user-agent": `radica/${version}` },
): Promise<T> {
  await heedProxy();
  const request = new AbortController();
  const silence = setTimeout(() => request.abort(), silenceMs);
  try {
    const response = await fetch(url, { signal: request.signal, headers });
    return await take(response, async () => {
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        silence.refresh();
        chunks.push(chunk);
        size += chunk.length;
        if (size > replyBytes) throw new Problem("cli.harvest.too-large", { most: replyBytes / 1e6 });
      }
      return chunks;
    });
  } catch (failure) {
    if (failure instanceof Problem) throw failure;
    if (request.signal.aborted) throw new Setback("cli.harvest.silent", { seconds: silenceMs / 1000 });
    const { cause, message } = failure as Error & { cause?: NodeJS.ErrnoException };
    // Without a system code the fault is in the address itself, and asking again would not help.
    throw new (cause?.code ? Setback : Problem)("cli.harvest.connection", {
      code: cause?.code ?? cause?.message ?? message,
    });
  } finally {
    clearTimeout(silence);
    request.abort();
  }
}

/** Tries again after each `Setback`, a bounded number of times. */
export async function patiently<T>(act: (patience: Patience) => Promise<T>, options: FetchOptions) {
  const patience = { ...PATIENCE, ...options.patience };
  for (let attempt = 1; ; attempt++) {
    try {
      return await act(patience);
    } catch (cause) {
      if (!(cause instanceof Setback) || attempt >= (options.hasAnswered ? patience.laterAttempts : patience.attempts))
        throw cause;
      const wait = cause.waitMs ?? Math.min(patience.longestPauseMs, patience.pauseMs * 2 ** (attempt - 1));
      const seconds = Math.ceil(wait / 1000);
      if (wait > patience.longestWaitMs) throw new Problem("cli.harvest.come-back", { seconds });
      options.onRetry(cause, seconds);
      await sleep(wait);
    }
  }
}

const download = (url: URL, patience: Patience) =>
  exchange(url, (response, body) => (response.ok ? body() : Promise.reject(refusal(response))), patience);

/** Gets a whole reply and reads it. */
export const patientFetch = <T>(url: URL, read: (reply: Uint8Array[]) => Promise<T>, options: FetchOptions) =>
  patiently(async (patience) => read(await download(url, patience)), options);
