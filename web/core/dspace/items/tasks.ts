// The requests of DSpace's review queue.

import { type DspaceClient, parsed } from "../rest/client";
import { isFailure, unless } from "../rest/failure";
import { SUBMISSIONS } from "../rest/workspace";
import { type Listed, listed } from "./find";
import { allOf, oneOf, submission, task } from "./replies";
import { reasonIn } from "./standing";

const [POOL, CLAIMED] = ["/workflow/pooltasks", "/workflow/claimedtasks"];

export interface Task {
  id: number;
  mayEdit: boolean;
  mayApprove: boolean;
  mayReturn: boolean;
}

/** What this person has taken up, then what waits for anybody in their groups; the oldest first. */
export async function waitingFor(client: DspaceClient): Promise<(Listed & { isClaimed: boolean })[]> {
  const search = `search/findByUser?uuid=${client.account?.id}&embed=workflowitem/item&embed=workflowitem/collection`;
  const lists = [CLAIMED, POOL].map(async (list) =>
    (await allOf(client, `${list}/${search}`, task))
      .sort((a, b) => a.id - b.id)
      .flatMap(({ _embedded }) => {
        const { item, collection } = _embedded?.workflowitem?._embedded ?? {};
        return item ? { ...listed(item, collection?.name), isClaimed: list === CLAIMED } : [];
      }),
  );
  return (await Promise.all(lists)).flat();
}

/** This person's drafts that a reviewer sent back. */
export async function returnedTo(client: DspaceClient): Promise<(Listed & { reason: string })[]> {
  const search = `${SUBMISSIONS.draft}/search/findBySubmitter?uuid=${client.account?.id}&embed=item&embed=collection`;
  return (await allOf(client, search, submission)).flatMap(({ _embedded }) => {
    const { item, collection } = _embedded ?? {};
    const reason = item && reasonIn(item);
    return reason ? { ...listed(item, collection?.name), reason } : [];
  });
}

const taskOn = (client: DspaceClient, list: string, item: string) =>
  oneOf(client, `${list}/search/findByItem?uuid=${item}&embed=action`, task);

/** This person's task on the item, taken from the pool if it is still there. Nothing if it is not theirs to review. */
export async function claim(client: DspaceClient, item: string): Promise<Task | undefined> {
  let held = await taskOn(client, CLAIMED, item);
  const pooled = held ? undefined : await taskOn(client, POOL, item);
  if (pooled) {
    // A colleague may have been quicker.
    await client.sendLink("POST", CLAIMED, `${POOL}/${pooled.id}`).catch(unless("not-found", "forbidden", "refused"));
    held = await taskOn(client, CLAIMED, item);
  }
  const allows = (option: string) => !!held?._embedded?.action?.options.includes(`submit_${option}`);
  return (
    held && {
      id: held.id,
      mayEdit: allows("edit_metadata"),
      mayApprove: allows("approve"),
      mayReturn: allows("reject"),
    }
  );
}

export const isOpenTask = (client: DspaceClient, { id }: Task) =>
  client.send(`${CLAIMED}/${id}`).then(
    (reply) => !!parsed(task, reply),
    (error) => (isFailure(error, "not-found") ? false : Promise.reject(error)),
  );

/** An approval saves the corrections first, and so does a return that `saves`. */
export type Decision = { kind: "approve" } | { kind: "return"; reason: string; saves?: boolean } | { kind: "release" };

export function sendDecision(client: DspaceClient, { id }: Task, decision: Decision) {
  if (decision.kind === "release") return client.send(`${CLAIMED}/${id}`, { method: "DELETE" });
  const form: Record<string, string> =
    decision.kind === "approve" ? { submit_approve: "true" } : { submit_reject: "true", reason: decision.reason };
  return client.send(`${CLAIMED}/${id}`, { method: "POST", body: new URLSearchParams(form) });
}
