// Finds what an earlier try left in DSpace, so that the next one makes no duplicate.
import type { Attempt } from "./attempt";
import type { DspaceClient } from "./client";
import { failure, unless } from "./failure";
import type { Run } from "./fill-draft";
import { findItem, type Outcome, outcomeOf } from "./outcome";
import { filesSection, type WorkspaceItem } from "./replies";
import { createDraft, deleteDraft, ownDrafts, readDraft } from "./workspace";

/** Another account cannot see the draft. That only matters if it may have been submitted. */
function forgetOthers(client: DspaceClient, attempt: Attempt) {
  const { target, submitted } = attempt.state;
  if (!target || (target.api === client.api && target.account === client.account?.id)) return;
  if (submitted) throw failure("other-account", { user: target.user, address: target.api });
  attempt.clear();
}

/** The attempt's draft, or the item that it has become, or neither. */
export async function locate(
  client: DspaceClient,
  attempt: Attempt,
): Promise<{ draft?: WorkspaceItem; outcome?: Outcome }> {
  forgetOthers(client, attempt);
  const known = attempt.state.draft;
  if (!known) return {};
  const draft = await readDraft(client, known.id).catch(unless("not-found"));
  if (draft) return { draft };
  const item = await findItem(client, known.item);
  const outcome = item && (await outcomeOf(client, attempt.state, item));
  attempt.clear();
  return { outcome };
}

/**
 * A request to create a draft may have worked unheard, and a browser may even repeat it unasked. Such a draft has
 * no mark on it but this: it is newer than the request, in its collection, and holds nothing beyond the template.
 */
async function removeUnheard(client: DspaceClient, attempt: Attempt) {
  const { creatingAfter, draft: ours, target } = attempt.state;
  if (creatingAfter === undefined || !target) return;
  const unheard: number[] = [];
  for await (const { id, sections, _embedded } of ownDrafts(client)) {
    if (id <= creatingAfter) break;
    const hasFiles = Object.values(sections).some((section) => filesSection.safeParse(section).data?.files.length);
    const fields = Object.keys(_embedded?.item?.metadata ?? {});
    const isBlank =
      !hasFiles && fields.every((field) => field === "dspace.entity.type" || target.template.includes(field));
    if (isBlank && _embedded?.collection?.uuid === target.collection && id < (ours?.id ?? Infinity)) unheard.push(id);
  }
  for (const id of unheard) await deleteDraft(client, id);
  attempt.note({ creatingAfter: undefined });
}

/** Removes the unfinished draft. If it turns out to have been submitted, says so instead. */
export async function discard(client: DspaceClient, attempt: Attempt): Promise<Outcome | undefined> {
  const { draft, outcome } = await locate(client, attempt);
  await removeUnheard(client, attempt);
  if (draft) await deleteDraft(client, draft.id);
  attempt.clear();
  return outcome;
}

export async function openDraft({ client, plan, attempt }: Run, earlier?: WorkspaceItem): Promise<WorkspaceItem> {
  const { collection, template } = plan.requirements;
  await removeUnheard(client, attempt);
  if (earlier && attempt.state.target?.collection === collection) return earlier;
  if (earlier) await deleteDraft(client, earlier.id);
  attempt.clear();

  const { value: newest } = await ownDrafts(client).next();
  const { id: account = "", user = "" } = client.account ?? {};
  const target = { api: client.api, account, user, collection, template: Object.keys(template) };
  attempt.note({ target, creatingAfter: newest?.id ?? 0 });
  const draft = await createDraft(client, collection);
  attempt.note({ draft: { id: draft.id, item: draft._embedded.item.uuid } });
  await removeUnheard(client, attempt);
  return draft;
}
