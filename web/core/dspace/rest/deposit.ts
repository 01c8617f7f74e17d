import { failure, isFailure } from "./failure";
import { describe, grantLicenses, type Run, redateEarlyEmbargoes, sendFiles } from "./fill-draft";
import { findItem, type Outcome, outcomeOf } from "./outcome";
import { discard, locate, openDraft } from "./resume";
import { verifyComplete, verifyFiles, verifyValues } from "./verify";
import { readDraft, submitDraft } from "./workspace";

const CANCEL_WAIT_MS = 4000;

async function submit({ client, attempt }: Run, id: number): Promise<Outcome> {
  attempt.note({ submitted: true });
  let inArchive: boolean;
  try {
    inArchive = await submitDraft(client, id);
  } catch (error) {
    // It may have gone through all the same.
    const { outcome } = await locate(client, attempt).catch(() => ({ outcome: undefined }));
    if (outcome) return outcome;
    throw error;
  }
  // The deposit is done, whether or not its handle can be fetched.
  const item = inArchive && (await findItem(client, attempt.state.draft?.item ?? "").catch(() => undefined));
  const outcome = await outcomeOf(client, attempt.state, { ...item, inArchive });
  attempt.clear();
  return outcome;
}

async function advance(run: Run): Promise<Outcome> {
  const { client, plan, attempt, begin } = run;
  begin({ stage: "starting" });
  const earlier = await locate(client, attempt);
  if (earlier.outcome) return earlier.outcome;
  const described = await describe(run, await openDraft(run, earlier.draft));
  verifyValues(plan, described);
  const { id } = await sendFiles(run, described);
  begin({ stage: "verifying" });
  // Read afresh: a reply to a change shows what DSpace meant to store, and this shows what it did.
  const filled = await redateEarlyEmbargoes(run, await readDraft(client, id));
  verifyFiles(run, filled);
  await grantLicenses(run, filled);
  const draft = await readDraft(client, id);
  verifyFiles(run, draft);
  verifyComplete(plan, draft);
  begin({ stage: "submitting" });
  return submit(run, id);
}

/**
 * Carries out a plan. After a failure, calling again with the same attempt takes up the same draft, with the same
 * plan or a newer one. Cancelling removes the draft.
 */
export async function deposit(request: Omit<Run, "begin">): Promise<Outcome> {
  const { client, plan, attempt, signal, report } = request;
  if (plan.stops[0]) throw plan.stops[0];
  const begin: Run["begin"] = (step) => {
    if (signal.aborted) throw failure("cancelled");
    report(step);
  };
  // A request in flight gets a moment, since its reply says what there is to remove.
  const patience = new AbortController();
  signal.addEventListener("abort", () => setTimeout(() => patience.abort(), CANCEL_WAIT_MS));
  client.deadline = patience.signal;
  try {
    return await advance({ ...request, begin });
  } catch (error) {
    client.deadline = AbortSignal.timeout(CANCEL_WAIT_MS);
    const outcome = isFailure(error, "cancelled") && (await discard(client, attempt).catch(() => undefined));
    if (outcome) return outcome;
    throw error;
  } finally {
    client.deadline = undefined;
  }
}
