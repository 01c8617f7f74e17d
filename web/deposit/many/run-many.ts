import { depositAll, type Ending, type Job, type Queue } from "../../core/dspace/queue";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { isFailure } from "../../core/dspace/rest/failure";
import type { Plan } from "../../core/dspace/rest/plan";
import { Problem, problemData } from "../../core/rules/problem";
import { createStore } from "../../ui/store";
import { unsaved } from "../../works/autosave";
import type { Editor } from "../../works/editor";
import { saving } from "../../works/save";
import { isStale } from "../../works/shelf";
import type { Work } from "../../works/work";
import { forWork, runAlone } from "../use-deposit";
import type { Candidate } from "./sort-out";

type Turn = Job & Candidate;

/** The last run. It outlasts a new sign-in, which takes the place of the step that shows it. */
export const lastRun = createStore<{ total: number; endings: Ending<Turn>[]; current?: Work; halt?: unknown }>({
  total: 0,
  endings: [],
});

export const forgetRun = (total = 0) => lastRun.update({ total, endings: [], current: undefined, halt: undefined });

/** Another tab learns only from the store that this one has taken a work. */
async function written(work: Work) {
  while (unsaved.has(work) && !saving.get().isFailing) await new Promise((resolve) => setTimeout(resolve, 20));
}

export function runMany(editor: Editor, client: DspaceClient, going: (Candidate & { plan: Plan })[]) {
  const turns = going.map(
    (one): Turn => ({
      ...one,
      withAttempt: (send) =>
        forWork(
          editor,
          async (attempt) => {
            const { work, record } = one;
            await written(work);
            if ((await isStale(work)) || work.record !== record || work.facts.deposit)
              throw new Problem("queue.many.changed");
            return send(attempt);
          },
          one.work,
        ),
    }),
  );
  return runAlone(async (signal, showStep) => {
    forgetRun(turns.length);
    async function run() {
      const report: Queue<Turn>["report"] = (step, { work }) => {
        lastRun.update({ current: work });
        showStep(step);
      };
      for await (const ending of depositAll(turns, { client, signal, report })) {
        const { job, outcome, error } = ending;
        // A note on a work that another tab has would fork it, and the copy could be deposited again.
        if (!isFailure(error, "other-tab") && !(await isStale(job.work)))
          editor.note({ failure: outcome ? undefined : problemData(error) }, job.work);
        lastRun.update({ endings: [...lastRun.get().endings, ending] });
      }
    }
    await run().catch((halt) =>
      lastRun.update({ halt: isFailure(halt, "cancelled") ? new Problem("queue.halts.cancelled") : halt }),
    );
  });
}
