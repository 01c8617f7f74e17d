import { useMutation } from "@tanstack/react-query";
import type { DspaceClient } from "../core/dspace/rest/client";
import { deposit } from "../core/dspace/rest/deposit";
import type { Step } from "../core/dspace/rest/fill-draft";
import { accessWarnings, type Outcome } from "../core/dspace/rest/outcome";
import type { Plan } from "../core/dspace/rest/plan";
import { discard } from "../core/dspace/rest/resume";
import { notify } from "../ui/notices";
import { t } from "../ui/words";
import { attempt, session, whileSignedIn } from "./session";

const askBeforeLeaving = (event: Event) => event.preventDefault();

const show = (outcome?: Outcome) => outcome && session.update({ last: { outcome, seen: false } });

async function run(client: DspaceClient, plan: Plan) {
  if (session.get().running) return;
  const controller = new AbortController();
  const report = (step: Step) => session.update({ running: { step, controller } });
  addEventListener("beforeunload", askBeforeLeaving);
  try {
    const outcome = await whileSignedIn(deposit({ client, plan, attempt, signal: controller.signal, report }));
    show(outcome);
    // The dialog may have been closed too late to cancel.
    if (controller.signal.aborted) notify([t("deposit.tooLate"), ...accessWarnings(t, outcome)].join(" "));
  } finally {
    removeEventListener("beforeunload", askBeforeLeaving);
    session.update({ running: undefined });
  }
}

export const useDeposit = (client: DspaceClient) => useMutation({ mutationFn: (plan: Plan) => run(client, plan) });

export const useDiscard = (client: DspaceClient) =>
  useMutation({ mutationFn: async () => show(await whileSignedIn(discard(client, attempt))) });

export function cancelDeposit() {
  const { running } = session.get();
  running?.controller.abort();
  session.update({ running: running && { ...running } });
}
