// The REST routes of the review queue. A collection's `steps` are `{ people, edits }`; an item has one task at a time.
import { readable, reviewersOf, showItem, signedIn } from "./items.js";
import { pageOf, refuse } from "./replies.js";
import { archive, patch, show } from "./workspace.js";

const FIRST_WORKFLOW_ID = 900;

export function log({ metadata }, value) {
  metadata["dc.description.provenance"] = [...(metadata["dc.description.provenance"] ?? []), { value }];
}

const edits = ({ collection, step = 0 }) => collection.steps[step].edits;

/** Each claim, and each return to a pool, is a task with a new id. */
function showTask(call, item) {
  item.task ??= ++call.dspace.lastId;
  const options = ["submit_approve", "submit_reject", ...(edits(item) ? ["submit_edit_metadata"] : [])];
  const _embedded = { item: showItem(item), collection: { uuid: item.collection.uuid, name: item.collection.name } };
  return { id: item.task, _embedded: { action: { options }, workflowitem: { ...show(item, call), _embedded } } };
}

const lists = {
  pooltasks: (item, person) => !item.owner && reviewersOf(item).includes(person.user),
  claimedtasks: (item, person) => item.owner === person,
};

const itemsIn = (call, list) => call.dspace.items.filter((item) => lists[list](item, signedIn(call)));

const withTask = (call, list, id) => itemsIn(call, list).find(({ task }) => task === +id) ?? refuse(404);

function decide(call, id) {
  const item = withTask(call, "claimedtasks", id);
  const form = new URLSearchParams(String(call.body));
  if (form.has("submit_reject") && !form.get("reason")) refuse(422);
  if (call.fault === "ignored") return [204];
  Object.assign(item, { owner: undefined, task: undefined });
  if (form.has("submit_reject")) {
    const by = `Rejected by Ejemplo (${call.person.user})`;
    log(
      item,
      `Step: reviewstep - action:reviewaction ${by}, reason: ${form.get("reason")} on 2026-12-21T15:00:00Z (GMT)`,
    );
    Object.assign(item, { state: "workspace", step: 0, id: ++call.dspace.lastId });
  } else if (form.has("submit_approve")) {
    item.step = (item.step ?? 0) + 1;
    if (!item.collection.steps[item.step]) archive(item, call);
  }
  return [204];
}

const searchByItem = (state, firstId) => (call) => {
  const item = signedIn(call) && readable(call, call.query.get("uuid"));
  return item.state === state ? { ...show(item, call), id: firstId + item.id } : [204];
};

export const reviewRoutes = {
  "GET /submission/workspaceitems/search/item": searchByItem("workspace", 0),
  "GET /workflow/workflowitems/search/item": searchByItem("workflow", FIRST_WORKFLOW_ID),
  "PATCH /workflow/workflowitems/:id": (call, id) => {
    const item = itemsIn(call, "claimedtasks").find((item) => FIRST_WORKFLOW_ID + item.id === +id);
    if (!item || !edits(item)) refuse(422);
    if (call.fault !== "ignored") patch(item, JSON.parse(call.body), call.real);
    return show(item, call);
  },
  "GET /workflow/:list/search/findByUser": (call, list) =>
    pageOf(
      list,
      itemsIn(call, list).map((item) => showTask(call, item)),
      call.query,
    ),
  "GET /workflow/:list/search/findByItem": (call, list) => {
    const item = itemsIn(call, list).find(({ uuid }) => uuid === call.query.get("uuid"));
    return item ? showTask(call, item) : [204];
  },
  "POST /workflow/claimedtasks": (call) => {
    const item = withTask(call, "pooltasks", /\d+$/.exec(call.body));
    return [201, showTask(call, Object.assign(item, { owner: call.person, task: undefined }))];
  },
  "GET /workflow/claimedtasks/:id": (call, id) => showTask(call, withTask(call, "claimedtasks", id)),
  "POST /workflow/claimedtasks/:id": decide,
  "DELETE /workflow/claimedtasks/:id": decide,
};
