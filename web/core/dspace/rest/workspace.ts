// The requests that make, change and remove a draft (DSpace's workspace item).
import { type DspaceClient, parsed, RENEW_AFTER_MS } from "./client";
import { answers } from "./connect";
import { failure, isFailure, unless } from "./failure";
import { megabytes, type Upload } from "./plan-files";
import {
  draftsReply,
  filesSection,
  newDraftReply,
  type StoredFile,
  type WorkspaceItem,
  workspaceItemReply,
} from "./replies";
import type { Sending } from "./transport";

export const SUBMISSIONS = { workflow: "/workflow/workflowitems", draft: "/submission/workspaceitems" } as const;
const DRAFTS = SUBMISSIONS.draft;

export interface Operation {
  op: "add" | "remove";
  path: string;
  value?: unknown;
}

export const storedFiles = (draft: WorkspaceItem, section = "") =>
  filesSection.safeParse(draft.sections[section]).data?.files ?? [];

export const storedName = ({ metadata }: StoredFile) => metadata?.["dc.title"]?.[0]?.value;

export async function createDraft(client: DspaceClient, collection: string) {
  const path = `${DRAFTS}?owningCollection=${collection}&embed=item`;
  return parsed(newDraftReply, await client.sendJson("POST", path, {}));
}

export const readDraft = (client: DspaceClient, id: number) => client.get(`${DRAFTS}/${id}`, workspaceItemReply);

export async function patchDraft(client: DspaceClient, draft: WorkspaceItem, operations: Operation[]) {
  if (operations.length === 0) return draft;

  return parsed(workspaceItemReply, await client.sendJson("PATCH", `${DRAFTS}/${draft.id}`, operations));
}

export const deleteDraft = (client: DspaceClient, id: number) =>
  client.send(`${DRAFTS}/${id}`, { method: "DELETE" }).catch(unless("not-found"));

/** The account's drafts, newest first. DSpace lists them oldest first. */
export async function* ownDrafts(client: DspaceClient) {
  const search = `${DRAFTS}/search/findBySubmitter?uuid=${client.account?.id}&embed=item&embed=collection&size=5`;
  const first = await client.get(search, draftsReply);
  for (let page = first.totalPages - 1; page > 0; page--)
    yield* (await client.get(`${search}&page=${page}`, draftsReply)).entries.toReversed();
  yield* first.entries.toReversed();
}

/** `path` is that of a draft or of a workflow item. */
export async function uploadTo(
  client: DspaceClient,
  path: string,
  { name, blob }: Pick<Upload, "name" | "blob">,
  sending: Sending,
) {
  const body = new FormData();
  body.append("file", blob, name);
  const values = { name, size: megabytes(blob.size) };
  // A long upload would outlast the token. A failed renewal shows at the next request.
  const renewing = setInterval(() => client.renew().catch(() => {}), 5 * RENEW_AFTER_MS);
  try {
    return parsed(workspaceItemReply, await client.send(path, { ...sending, method: "POST", body }));
  } catch (error) {
    // DSpace answers 400 to a file over its limit, and a proxy 413.
    if (isFailure(error, "refused") && [400, 413].includes(Number(error.values.status)))
      throw failure("too-large", values);
    if (!isFailure(error, "connection")) throw error;
    // A file that has moved or changed on disk fails as a dropped connection does.
    await blob
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => Promise.reject(failure("unreadable", values)));
    // So does a proxy's 413, which lacks the headers that would let the page read it.
    throw (await answers(client.api, client.transport)) ? failure("upload-cut", values) : error;
  } finally {
    clearInterval(renewing);
  }
}

export const uploadFile = (client: DspaceClient, draft: WorkspaceItem, upload: Upload, sending: Sending) =>
  uploadTo(client, `${DRAFTS}/${draft.id}`, upload, sending);

/** True if the item was archived at once, which DSpace says with an empty reply. */
export async function submitDraft(client: DspaceClient, id: number) {
  const { status, text, request } = await client.sendLink("POST", SUBMISSIONS.workflow, `${DRAFTS}/${id}`);
  if (status !== 201) throw failure("reply", { request });
  return text === "";
}
