// Opening an item, and learning what this account can do with it now.
import * as z from "zod/mini";
import type { ReadOptions } from "../../interpret/reading";
import type { MetadataRecord } from "../../record/record";
import type { DspaceClient } from "../rest/client";
import { discover } from "../rest/discover";
import { pageOf } from "../rest/replies";
import { exposedFiles, heldAs } from "./item-record";
import { othersEdits } from "./others";
import { type PlanOptions, planAmendment } from "./plan";
import { accessSteps, type Basis } from "./plan-files";
import { readStanding, refusal, type Standing } from "./standing";
import { claim } from "./tasks";

const isFound = async (client: DspaceClient, search: string) =>
  (await client.get(search, pageOf(z.unknown()))).totalElements > 0;

function mayEditArchived(client: DspaceClient, { uuid }: Standing) {
  const search = new URLSearchParams({ uri: `${client.api}/core/items/${uuid}`, feature: "canEditMetadata" });
  return isFound(client, `/authz/authorizations/search/object?${search}`);
}

/** DSpace refuses an unregistered field without naming it. */
async function unregistered(client: DspaceClient, fields: string[]) {
  const search = (field: string) => `/core/metadatafields/search/byFieldName?exactName=${encodeURIComponent(field)}`;
  const found = await Promise.all(fields.map((field) => isFound(client, search(field))));
  return fields.filter((_, at) => !found[at]);
}

type Options = ReadOptions & Omit<PlanOptions, "requirements">;

/** The plan beside the item as it is at this moment. A submission that waits in this person's pool becomes theirs. */
export async function prepare(
  client: DspaceClient,
  basis: Basis,
  record: MetadataRecord,
  options: Options,
  known?: Standing,
) {
  const { today } = options;
  if (basis.standing.api !== client.api) throw refusal("other-repository", { address: basis.standing.api });
  const seen = known ?? (await readStanding(client, basis.standing.uuid, today));
  const task = seen.stage === "workflow" ? await claim(client, seen.uuid) : undefined;
  const mayEdit =
    seen.stage === "archived" ? await mayEditArchived(client, seen) : seen.stage === "draft" || !!task?.mayEdit;
  // Some routes answer an expired token as they would a visitor.
  if (!mayEdit) await client.confirmSession();
  const requirements = seen.collection ? await discover(client, seen.collection) : undefined;
  const plan = planAmendment(basis, record, { ...options, requirements });
  const steps = accessSteps(plan.files, seen, today, client.release);

  if (mayEdit && seen.stage === "archived") {
    const added = plan.fields.flatMap(({ field, before }) => (before.length > 0 ? [] : field));
    for (const field of await unregistered(client, added)) plan.stops.push(refusal("unregistered", { field }));
    for (const { file } of steps) if (!file.policies) plan.stops.push(refusal("no-policies", { name: file.name }));
  }
  // What would be left open though the record closes it.
  const closed = (uuid: string) => mayEdit && (steps.find(({ file }) => file.uuid === uuid)?.to ?? undefined);
  const after = { ...seen, files: seen.files.map((file) => ({ ...file, opens: closed(file.uuid) || file.opens })) };
  const staying = {
    ...record,
    files: record.files.map((row) => (row.id && heldAs(seen, row) ? { ...row, url: undefined } : row)),
  };
  const exposed = exposedFiles(staying, after, today);
  return { plan, seen, task, mayEdit, steps, exposed, others: othersEdits(plan, seen) };
}

export type Prepared = Awaited<ReturnType<typeof prepare>>;
