import type * as z from "zod/mini";

export type FailureKind = "offline" | "timeout" | "throttled" | "unavailable" | "malformed";

export class LookupFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    readonly service: string,
  ) {
    super(`${service}: ${kind}`);
  }
}

export interface Service {
  name: string;
  /** No more than `most` requests leave in any `seconds`. */
  limit: { most: number; seconds: number };
  /** The status by which it says "too many", besides 429. */
  busyStatus?: number;
}

const TIMEOUT_MS = 10_000;
const REST_MS = { first: 1000, longest: 16_000 };

const pause = (ms: number, signal: AbortSignal) =>
  new Promise((resolve, reject) => {
    setTimeout(resolve, ms);
    signal.addEventListener("abort", () => reject(signal.reason));
  });

/** The reply's status and text. */
async function exchange(url: string, service: string, cancel: AbortSignal) {
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(), TIMEOUT_MS);
  try {
    const response = await fetch(url, {
      headers: { Accept: "application/json" },
      credentials: "omit",
      referrerPolicy: "no-referrer",
      signal: AbortSignal.any([cancel, late.signal]),
    });
    return { status: response.status, body: await response.text() };
  } catch {
    cancel.throwIfAborted();
    throw new LookupFailure(late.signal.aborted ? "timeout" : "offline", service);
  } finally {
    clearTimeout(timer);
  }
}

/** A service's only way out of the browser. It resolves to null for a 404, and fails with a `LookupFailure`. */
export function requester({ name, limit, busyStatus }: Service) {
  const sent: number[] = [];
  const rest = { ms: 0, until: 0 };

  /** A short wait is sat out; a long one is the user's to know of. */
  async function takeTurn(signal: AbortSignal) {
    signal.throwIfAborted();
    const wait = Math.max(rest.until, (sent.at(-limit.most) ?? 0) + limit.seconds * 1000) - Date.now();
    if (wait > REST_MS.longest) throw new LookupFailure("throttled", name);
    if (wait <= 0) return sent.push(Date.now());
    await pause(wait, signal);
    return takeTurn(signal);
  }

  return async <T>(url: string, shape: z.ZodMiniType<T>, signal: AbortSignal): Promise<T | null> => {
    await takeTurn(signal);
    const { status, body } = await exchange(url, name, signal);
    // Scripts cannot read the services' rate headers, so each refusal doubles the rest.
    const isThrottled = status === 429 || status === busyStatus;
    rest.ms = isThrottled ? Math.min(rest.ms * 2 || REST_MS.first, REST_MS.longest) : 0;
    rest.until = Date.now() + rest.ms;
    if (status === 404) return null;
    if (status !== 200) throw new LookupFailure(isThrottled ? "throttled" : "unavailable", name);
    try {
      return shape.parse(JSON.parse(body));
    } catch {
      throw new LookupFailure("malformed", name);
    }
  };
}

/** An address with those of the parameters that have a value. */
export function address(base: string, parameters: Record<string, string | undefined>): string {
  const url = new URL(base);
  for (const [name, value] of Object.entries(parameters)) if (value) url.searchParams.set(name, value);
  return url.href;
}

/** A DOI as one path. Only its first slash stays, so that a `/../` inside it is not taken for a step back. */
export const doiPath = (doi: string) => encodeURIComponent(doi).replace("%2F", "/");
