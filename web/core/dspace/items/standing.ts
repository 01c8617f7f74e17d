// An item as it stands in DSpace: its values, its files, and who can really download each.

import type { DspaceValue } from "../../catalogue/field-map";
import { valuesOf } from "../../formats/dspace/rest-items";
import type { MessageValues } from "../../rules/finding";
import { Problem } from "../../rules/problem";
import type { DspaceClient } from "../rest/client";
import { unless } from "../rest/failure";
import { filesSection, type StoredFile } from "../rest/replies";
import { SUBMISSIONS } from "../rest/workspace";
import { asOf, earliest, NEVER, NOW, type Opening } from "./opening";
import * as replies from "./replies";

export interface Policy {
  id: number;
  isPublic: boolean;
  /** Only these pass to a new version of the item. */
  isCustom: boolean;
  start?: string;
  end?: string;
}

export interface HeldFile extends Pick<StoredFile, "uuid" | "sizeBytes" | "checkSum"> {
  name: string;
  bundle: string;
  bundleId: string;
  mediaType?: string;
  primary: boolean;
  /** Absent where this account cannot tell. Before archiving, what it will be once the item is archived. */
  opens?: Opening;
  /** Those for reading, once archived. */
  policies?: Policy[];
  /** Before archiving: its place in the upload step, and the names of its conditions there. */
  upload?: { path: string; conditions: string[] };
}

export interface Standing {
  api: string;
  uuid: string;
  handle?: string;
  title: string;
  stage: "draft" | "workflow" | "archived";
  /** Before archiving: where its draft or workflow item is, under the API. */
  submission?: string;
  collection?: string;
  /** Without the provenance, which is DSpace's own log. */
  values: DspaceValue[];
  /** Fields that would not come back whole from being written again. */
  locked: string[];
  files: HeldFile[];
  /** Why a reviewer returned it. */
  reason?: string;
  hasVersions: boolean;
}

export const refusal = (cause: string, values?: MessageValues) => new Problem(`items.errors.${cause}`, values);

const PROVENANCE = "dc.description.provenance";

/** They hold the licences' texts, and nothing of the work. */
const LICENSE_BUNDLE = /^(?:CC-)?LICENSE$/;

/** The last return's reason, if it has not been handed in again since. */
export function reasonIn({ metadata }: replies.ItemReply): string | undefined {
  const last = metadata[PROVENANCE]?.findLast(({ value }) => /^(?:Submitted by|Step:|Rejected by)/.test(value ?? ""));
  return /^(?:Step: .*?)?Rejected by .*?, reason: ([\s\S]*) on \d{4}-\S+ \(GMT\)\s*$/.exec(last?.value ?? "")?.[1];
}

export const policyOpens = ({ isPublic, start = "", end }: Policy, today: string): Opening =>
  !isPublic || (end && end < today) ? NEVER : asOf(start, today);

async function enforced(client: DspaceClient, file: string, today: string): Promise<Partial<HeldFile>> {
  const search = `/authz/resourcepolicies/search/resource?uuid=${file}&action=READ&embed=group`;
  const found = await replies.allOf(client, search, replies.policy).catch(unless("forbidden"));
  const policies = found?.map(({ id, policyType, startDate: start, endDate: end, _embedded: { group } }) => ({
    id,
    isPublic: group?.name === "Anonymous",
    isCustom: policyType === "TYPE_CUSTOM",
    start,
    end,
  }));
  return { policies, opens: policies && earliest(policies.map((policy) => policyOpens(policy, today))) };
}

/** The API does not say whom a condition lets in, so an undated one is known by its stock name alone. */
function conditionOpens({ name, startDate, endDate }: StoredFile["accessConditions"][number], today: string) {
  if (endDate && endDate < today) return NEVER;
  if (startDate) return asOf(startDate, today);
  return name === "administrator" ? NEVER : name === "openaccess" || name === "lease" ? NOW : undefined;
}

/** A file with no condition takes the collection's, which is open unless somebody has changed it. */
function promised(sections: Record<string, unknown>, file: string, today: string): Partial<HeldFile> {
  for (const [section, content] of Object.entries(sections)) {
    const files = filesSection.safeParse(content).data?.files ?? [];
    const index = files.findIndex(({ uuid }) => uuid === file);
    const conditions = files[index]?.accessConditions;
    if (!conditions) continue;
    const known = conditions.flatMap((condition) => conditionOpens(condition, today) ?? []);
    const first = conditions.length === 0 ? NOW : earliest(known);
    return {
      opens: first === NOW || known.length === conditions.length ? first : undefined,
      upload: { path: `/sections/${section}/files/${index}`, conditions: conditions.map(({ name }) => name ?? "") },
    };
  }
  return {};
}

async function filesOf(client: DspaceClient, item: string): Promise<HeldFile[]> {
  const path = `/core/items/${item}/bundles?embed=primaryBitstream&embed=bitstreams/format`;
  const bundles = await replies.allOf(client, path, replies.bundle);
  const files: HeldFile[] = [];
  for (const { uuid: bundleId, name: bundle, _embedded: links } of bundles) {
    if (LICENSE_BUNDLE.test(bundle ?? "")) continue;
    const listed =
      links.bitstreams.totalPages > 1
        ? await replies.allOf(client, `/core/bundles/${bundleId}/bitstreams?embed=format`, replies.bitstream)
        : links.bitstreams.entries;
    for (const { name, _embedded, ...file } of listed) {
      const [mediaType, primary] = [_embedded?.format?.mimetype, links.primaryBitstream?.uuid === file.uuid];
      files.push({
        ...file,
        name: name ?? "",
        bundle: bundle ?? "",
        bundleId,
        mediaType: mediaType ?? undefined,
        primary,
      });
    }
  }
  return files;
}

async function findSubmission(client: DspaceClient, item: string) {
  for (const stage of ["workflow", "draft"] as const) {
    const search = `${SUBMISSIONS[stage]}/search/item?uuid=${item}&embed=collection`;
    const found = await replies.oneOf(client, search, replies.submission).catch(unless("forbidden"));
    if (found) return { ...found, stage };
  }
  return undefined;
}

export async function readStanding(client: DspaceClient, uuid: string, today: string): Promise<Standing> {
  const item = await client
    .get(`/core/items/${uuid}?embed=version`, replies.item)
    .catch(unless("forbidden", "not-found"));
  if (!item) throw refusal("unreadable");
  if (item.withdrawn) throw refusal("withdrawn");
  // An earlier version is in no archive and no submission, and is amended as an archived item is.
  const submission = item.inArchive ? undefined : await findSubmission(client, uuid);
  const files = await filesOf(client, uuid);
  const accessOf = (file: HeldFile) =>
    submission ? promised(submission.sections, file.uuid, today) : enforced(client, file.uuid, today);
  return {
    api: client.api,
    uuid: item.uuid,
    handle: item.handle ?? undefined,
    title: item.name ?? "",
    stage: submission?.stage ?? "archived",
    submission: submission && `${SUBMISSIONS[submission.stage]}/${submission.id}`,
    collection: submission?._embedded?.collection?.uuid,
    values: valuesOf(item).filter(({ field, value }) => value && field !== PROVENANCE),
    locked: Object.keys(item.metadata).filter((field) =>
      item.metadata[field]?.some(({ authority, securityLevel }) => authority?.startsWith("virtual::") || securityLevel),
    ),
    files: await Promise.all(files.map(async (file) => ({ ...file, ...(await accessOf(file)) }))),
    reason: submission?.stage === "draft" ? reasonIn(item) : undefined,
    hasVersions: !!item._embedded?.version,
  };
}
