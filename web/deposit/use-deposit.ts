import { useMutation } from "@tanstack/react-query";
import { Attempt } from "../core/dspace/rest/attempt";
import type { DspaceClient } from "../core/dspace/rest/client";
import { deposit } from "../core/dspace/rest/deposit";
import { failure } from "../core/dspace/rest/failure";
import type { Step } from "../core/dspace/rest/fill-draft";
import { accessWarnings, type Outcome } from "../core/dspace/rest/outcome";
import type { Plan } from "../core/dspace/rest/plan";
import { discard } from "../core/dspace/rest/resume";
import { fingerprint } from "../core/record/values";
import { notify } from "../ui/notices";
import { useEditor } from "../works/context";
import type { Editor } from "../works/editor";
import { session, whileSignedIn } from "./session";

const askBeforeLeaving = (event: Event) => event.preventDefault();

/** Does something in DSpace for a work, which keeps what it left there and how it ended. */
export async function forWork(
  editor: Editor,
  act: (attempt: Attempt) => Promise<Outcome | undefined>,
  work = editor.store.get().work,
) {
  async function alone(lock: unknown) {
    if (!lock) throw failure("other-tab");
    const outcome = await whileSignedIn(
      act(new Attempt(work.facts.attempt, (attempt) => editor.note({ attempt }, work))),
    );
    const sent = outcome?.record?.fingerprint === fingerprint(work.record) ? work.record : undefined;
    if (outcome) editor.note({ deposit: { ...outcome, sent, site: session.get().repository?.site } }, work);
    if (outcome) session.update({ lastTitle: outcome.record?.title });
    return outcome;
  }
  // Plain HTTP has no locks, and a framed work is in no other tab.
  return navigator.locks && editor.keeper
    ? navigator.locks.request(`radica.${work.id}`, { ifAvailable: true }, alone)
    : alone(true);
}

/** Runs a deposit, or many: one run at a time, which shows its steps, can be cancelled, and guards the page. */
export async function runAlone(act: (signal: AbortSignal, report: (step: Step) => void) => Promise<void>) {
  if (session.get().running) return;
  const controller = new AbortController();
  const report = (step: Step) => session.update({ running: { step, controller } });
  report({ stage: "starting" });
  addEventListener("beforeunload", askBeforeLeaving);
  try {
    await act(controller.signal, report);
  } finally {
    removeEventListener("beforeunload", askBeforeLeaving);
    session.update({ running: undefined });
  }
}

const run = (editor: Editor, client: DspaceClient, plan: Plan) =>
  runAlone(async (signal, report) => {
    const outcome = await forWork(editor, (attempt) => deposit({ client, plan, attempt, signal, report }));
    // The dialog may have been closed too late to cancel.
    if (outcome && signal.aborted) notify((t) => [t("deposit.tooLate"), ...accessWarnings(t, outcome)].join(" "));
  });

export function useDeposit(client: DspaceClient) {
  const editor = useEditor();
  return useMutation({ mutationFn: (plan: Plan) => run(editor, client, plan) });
}

export function useDiscard(client: DspaceClient) {
  const editor = useEditor();
  return useMutation({ mutationFn: () => forWork(editor, (attempt) => discard(client, attempt)) });
}

export function cancelDeposit() {
  const { running } = session.get();
  running?.controller.abort();
  session.update({ running: running && { ...running } });
}

/** The first press only cancels, since it may be too late and the person must see how it ends. A second one leaves. */
export function cancelOr(leave: () => void) {
  const { running } = session.get();
  if (running && !running.controller.signal.aborted) cancelDeposit();
  else leave();
}
