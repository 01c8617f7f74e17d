// What follows an amendment of an item that is not yet archived: a reviewer's decision, or handing it in again.

import type { DspaceClient } from "../rest/client";
import type { Probe } from "../rest/outcome";
import { workspaceItemReply } from "../rest/replies";
import { verifyComplete } from "../rest/verify";
import { submitDraft } from "../rest/workspace";
import { type Amending, amend, probe } from "./amend";
import { exposedFiles, itemRecord } from "./item-record";
import type { PlanOptions } from "./plan";
import { readStanding, refusal, type Standing } from "./standing";
import { type Decision, isOpenTask, sendDecision, type Task } from "./tasks";

export interface Ending extends Partial<Probe> {
  /** Absent once this account can no longer see the item. */
  standing?: Standing;
}

/** The last safeguard, on what DSpace holds rather than on what the form shows. */
function refuseExposed(standing: Standing, options: PlanOptions) {
  const [file] = exposedFiles(itemRecord(standing, options).record, standing, options.today);
  if (file) throw refusal("exposed", { name: file.name });
}

/** It is done, whether or not the item can be read afterwards. Only an administrator then sees its files' access. */
async function ending(client: DspaceClient, { uuid, files }: Standing, today: string): Promise<Ending> {
  const standing = await readStanding(client, uuid, today).catch(() => undefined);
  return { standing, ...(standing && (await probe(client, { ...standing, files }))) };
}

/**
 * Saves the corrections, and then decides. A retry must name the same task: the next step may be the same person's,
 * and they have not approved that one.
 */
export async function decide(request: Amending, task: Task, decision: Decision): Promise<Ending> {
  const { client, plan, seen, report } = request;
  if (decision.kind === "return" && !decision.reason.trim()) throw refusal("no-reason");
  let last = seen;
  if (await isOpenTask(client, task)) {
    if (decision.kind === "approve" || (decision.kind === "return" && decision.saves))
      last = (await amend(request)).standing;
    if (decision.kind === "approve") refuseExposed(last, plan.options);
    report?.("deciding");
    // It may go through though its reply is lost, and not go through though it has one.
    const fault = await sendDecision(client, task, decision).then(
      () => refusal("not-kept", { context: "deciding" }),
      (error) => error,
    );
    if (await isOpenTask(client, task)) throw fault;
  }
  return ending(client, last, plan.options.today);
}

/** Saves a returned draft and hands in the same item again. */
export async function resubmit(request: Amending): Promise<Ending> {
  const { client, plan, seen, report } = request;
  const { today, requirements } = plan.options;
  const isDraft = async () => (await readStanding(client, seen.uuid, today)).stage === "draft";
  if (requirements && (await isDraft())) {
    const { standing } = await amend(request);
    refuseExposed(standing, plan.options);
    const draft = await client.get(standing.submission ?? "", workspaceItemReply);
    verifyComplete({ requirements }, draft);
    report?.("deciding");
    await submitDraft(client, draft.id).catch(async (error) => (await isDraft()) && Promise.reject(error));
  }
  return ending(client, seen, today);
}
