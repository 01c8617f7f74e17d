// Deposits many works, one after another. The page and the command both run this.
import { Problem } from "../rules/problem";
import type { Attempt } from "./rest/attempt";
import type { DspaceClient } from "./rest/client";
import { deposit } from "./rest/deposit";
import { failure, isFailure } from "./rest/failure";
import type { Step } from "./rest/fill-draft";
import type { Outcome } from "./rest/outcome";
import type { Plan } from "./rest/plan";

export interface Job {
  plan: Plan;
  /** Lends the work's own attempt for the length of its deposit, and keeps the outcome. */
  withAttempt: (send: (attempt: Attempt) => Promise<Outcome>) => Promise<Outcome | undefined>;
}

export interface Queue<Own extends Job> {
  client: DspaceClient;
  signal: AbortSignal;
  report: (step: Step, job: Own) => void;
}

export interface Ending<Own extends Job> {
  job: Own;
  outcome?: Outcome;
  error?: unknown;
}

/** With this many works in a row unanswered, the fault is not theirs. */
const MOST_SILENCES = 3;

/**
 * Gives each job's ending. A failure stops only its own work. The queue itself fails, leaving the rest untouched, where
 * the next would fare no better: it is cancelled, the session or the connection is gone, or a closed file came out open.
 */
export async function* depositAll<Own extends Job>(
  jobs: Own[],
  { client, signal, report }: Queue<Own>,
): AsyncGenerator<Ending<Own>> {
  let silences = 0;
  for (const job of jobs) {
    if (signal.aborted) throw failure("cancelled");
    if (silences === MOST_SILENCES) throw new Problem("queue.halts.silent");
    const ending: Ending<Own> = await job
      .withAttempt((attempt) =>
        deposit({ client, plan: job.plan, attempt, signal, report: (step) => report(step, job) }),
      )
      .then(
        (outcome) => ({ job, outcome }),
        (error) => ({ job, error }),
      );
    if (isFailure(ending.error, "cancelled", "session-expired")) throw ending.error;
    yield ending;
    if (ending.outcome?.exposed.length) throw new Problem("queue.halts.exposed");
    silences = isFailure(ending.error, "connection") ? silences + 1 : 0;
  }
}
