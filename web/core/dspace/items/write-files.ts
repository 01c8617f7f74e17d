// The requests that change one file. None of them leaves it more open than both what it was and what is asked.

import type { DspaceClient } from "../rest/client";
import { isFailure, unless } from "../rest/failure";
import { atNoon } from "../rest/plan-files";
import { NEVER, NOW } from "./opening";
import type { AccessStep } from "./plan-files";
import { allOf, named } from "./replies";
import { type HeldFile, type Policy, policyOpens, refusal, type Standing } from "./standing";

const POLICIES = "/authz/resourcepolicies";

/** False where this account may not: before 7.6.4 and 8.2, only a site's administrator may. */
async function createPolicy(client: DspaceClient, file: HeldFile, to: string): Promise<boolean> {
  const [groupName, name] =
    to === NEVER ? ["Administrator", "administrator"] : ["Anonymous", to === NOW ? "openaccess" : "embargo"];
  const groups = await allOf(client, `/eperson/groups/search/byMetadata?query=${groupName}`, named).catch(
    unless("forbidden"),
  );
  const group = groups?.find((one) => one.name === groupName);
  const policy = { name, action: "READ", policyType: "TYPE_CUSTOM", ...(name === "embargo" && { startDate: to }) };
  const path = `${POLICIES}?resource=${file.uuid}&group=${group?.uuid}`;
  return !!group && !!(await client.sendJson("POST", path, policy).catch(unless("forbidden")));
}

function redate(client: DspaceClient, { id, start }: Policy, to: string) {
  const operation = to === NOW ? { op: "remove" } : { op: start ? "replace" : "add", value: to };
  return client.sendJson("PATCH", `${POLICIES}/${id}`, [{ ...operation, path: "/startDate" }]);
}

/**
 * Only the public's policies change; a group's or a person's stay. The file ends with a custom policy, since a new
 * version of the item copies no other kind, and would open a file that had none.
 */
async function setPolicies(client: DspaceClient, { file, to }: AccessStep, today: string) {
  const { policies } = file;
  if (!policies) throw refusal("no-policies", { name: file.name });
  const lasting = to === NEVER ? [] : policies.filter(({ isPublic, end }) => isPublic && !end);
  let kept = lasting.find(({ isCustom }) => isCustom);
  const needsNone = kept || (to === NEVER && policies.some(({ isPublic, isCustom }) => isCustom && !isPublic));
  if (!needsNone && to === NEVER) await createPolicy(client, file, to);
  else if (!needsNone) {
    // The old ones go at the next pass, once this one has been read back: a file with none looks like somebody's edit.
    if (await createPolicy(client, file, to)) return;
    [kept] = lasting;
    if (!kept) throw refusal("no-policies", { name: file.name });
  }
  if (kept && policyOpens(kept, today) !== to) await redate(client, kept, to);
  for (const policy of policies.filter((one) => one !== kept && policyOpens(one, today) < to))
    await client.send(`${POLICIES}/${policy.id}`, { method: "DELETE" }).catch(unless("not-found"));
}

export function setAccess(client: DspaceClient, now: Standing, step: AccessStep, today: string, isRetry: boolean) {
  const { file, conditions } = step;
  if (!now.submission) return setPolicies(client, step, today);
  if (!file.upload || !conditions) throw refusal("no-policies", { name: file.name });
  // An older DSpace west of UTC stores the day before the one that it is sent, unless it is sent noon.
  const value = conditions.map((one) => (isRetry && one.startDate ? atNoon(one) : one));
  return client.sendJson("PATCH", now.submission, [{ op: "add", path: `${file.upload.path}/accessConditions`, value }]);
}

/** `dc.source` holds the name that it was uploaded under. */
export function rename(client: DspaceClient, { submission }: Standing, { uuid, upload }: HeldFile, value: string) {
  const [path, at] = submission && upload ? [submission, upload.path] : [`/core/bitstreams/${uuid}`, ""];
  const operations = ["dc.title", "dc.source"].map((field) => ({
    op: at ? "add" : "replace",
    path: `${at}/metadata/${field}`,
    value: [{ value }],
  }));
  return client.sendJson("PATCH", path, operations);
}

/** By its UUID: a request that named its place would take another file if it arrived twice. */
export const removeFile = (client: DspaceClient, { uuid }: HeldFile) =>
  client.send(`/core/bitstreams/${uuid}`, { method: "DELETE" }).catch(unless("not-found"));

export async function makePrimary(client: DspaceClient, { files }: Standing, { uuid, bundleId, name }: HeldFile) {
  const method = files.some((file) => file.bundleId === bundleId && file.primary) ? "PUT" : "POST";
  await client
    .sendLink(method, `/core/bundles/${bundleId}/primaryBitstream`, `/core/bitstreams/${uuid}`)
    .catch((error) => {
      throw isFailure(error, "not-found", "forbidden") ? refusal("no-primary", { name }) : error;
    });
}
