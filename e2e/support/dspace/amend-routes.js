// The REST routes that amending an archived item uses. The live journeys hold Radica to the real ones.
import { fileOf, readable, showFile, showItem, signedIn } from "./items.js";
import { pageOf, refuse } from "./replies.js";

const GROUPS = ["Anonymous", "Administrator", "Campus"].map((name) => ({ uuid: `group-${name}`, name }));

const asAdmin = (call) => signedIn(call).isAdmin || refuse(403, "Access is denied");

const bundleOf = ({ bundle = "ORIGINAL" }) => bundle;

const filesIn = (files, bundle) => files.filter((file) => bundleOf(file) === bundle).map(showFile);

/** A change that a fault leaves undone still gets its usual reply. */
const unlessIgnored = ({ fault }, change) => fault === "ignored" || change();

/** A file that had no condition took its collection's public policy on archiving. */
function policiesOf(dspace, file) {
  if (!file.hasOwnPolicies && file.policies.length === 0) file.policies.push({ policyType: "TYPE_INHERITED" });
  file.hasOwnPolicies = true;
  for (const policy of file.policies) policy.id ??= ++dspace.lastId;
  return file.policies;
}

function showPolicy({ id, name, group, policyType = "TYPE_CUSTOM", startDate = null, endDate = null }) {
  const named = group ?? (name === "administrator" ? "Administrator" : "Anonymous");
  return { id, policyType, startDate, endDate, _embedded: { group: GROUPS.find((one) => one.name === named) } };
}

function policyOf(call, id) {
  asAdmin(call);
  const file = call.dspace.items
    .flatMap(({ files }) => files)
    .find(({ policies }) => policies.some((one) => one.id === +id));
  return { file, policy: file?.policies.find((one) => one.id === +id) ?? refuse(404) };
}

/** All or nothing. Of an array, only the first entry is kept. */
function patched({ dspace, body }, stored) {
  const metadata = structuredClone(stored);
  for (const { op, path, value } of JSON.parse(body)) {
    const [, , field, index, property] = path.split("/");
    if (dspace.unregistered?.includes(field)) refuse(422);
    if (op === "remove") delete metadata[field];
    else if (op === "add") metadata[field] = [...(metadata[field] ?? []), [value].flat()[0]];
    else if (!metadata[field]?.[index ?? 0]) refuse(400);
    else metadata[field][index ?? 0] = property ? { ...metadata[field][index], value } : [value].flat()[0];
  }
  return metadata;
}

function setPrimary(call, id) {
  const { item, file } = fileOf(call, /[^/]+$/.exec(call.body)[0]);
  if (item.state === "archived") asAdmin(call);
  if (!!item.primary === (call.method === "POST") || !id.startsWith(item.uuid)) refuse(400);
  unlessIgnored(call, () => (item.primary = file.uuid));
  return {};
}

const page = (name, entries, { query }) => pageOf(name, entries, query);

export const amendRoutes = {
  "GET /pid/find": (call) =>
    showItem(call.dspace.items.find(({ handle }) => `hdl:${handle}` === call.query.get("id")) ?? refuse(404)),
  "GET /discover/search/objects": (call) => {
    const matches = ({ state, metadata }) =>
      state === "archived" && JSON.stringify(metadata).includes(call.query.get("query"));
    const objects = call.dspace.items
      .filter(matches)
      .map((item) => ({ _embedded: { indexableObject: showItem(item) } }));
    return { _embedded: { searchResult: page("objects", objects, call) } };
  },
  "GET /authz/authorizations/search/object": (call) => page("authorizations", call.person?.isAdmin ? [{}] : [], call),
  "GET /core/metadatafields/search/byFieldName": (call) =>
    page("metadatafields", call.dspace.unregistered?.includes(call.query.get("exactName")) ? [] : [{}], call),
  "PATCH /core/items/:uuid": (call, uuid) => {
    asAdmin(call);
    const item = readable(call, uuid);
    const metadata = patched(call, item.metadata);
    // What OAI-PMH would publish of its files at the next import.
    const published = structuredClone(item.files.map(({ policies }) => policies));
    unlessIgnored(call, () => Object.assign(item, { metadata, published }));
    return showItem(item);
  },
  "GET /core/items/:uuid/bundles": (call, uuid) => {
    const { files, primary } = readable(call, uuid);
    const bundles = [...new Set(files.map(bundleOf))].map((name) => ({
      uuid: `${uuid}.${name}`,
      name,
      _embedded: {
        primaryBitstream: name === "ORIGINAL" && primary ? { uuid: primary } : null,
        bitstreams: pageOf("bitstreams", filesIn(files, name), new URLSearchParams()),
      },
    }));
    return page("bundles", bundles, call);
  },
  "GET /core/bundles/:id/bitstreams": (call, id) => {
    const [uuid, name] = id.split(".");
    return page("bitstreams", filesIn(readable(call, uuid).files, name), call);
  },
  "POST /core/bundles/:id/primaryBitstream": setPrimary,
  "PUT /core/bundles/:id/primaryBitstream": setPrimary,
  "PATCH /core/bitstreams/:uuid": (call, uuid) => {
    asAdmin(call);
    const { file } = fileOf(call, uuid);
    const name = patched(call, { "dc.title": [{}], "dc.source": [{}] })["dc.title"][0].value;
    unlessIgnored(call, () => (file.name = name));
    return showFile(file);
  },
  "DELETE /core/bitstreams/:uuid": (call, uuid) => {
    const { item, file } = fileOf(call, uuid);
    if (item.state === "archived") asAdmin(call);
    else readable(call, item.uuid);
    const primary = item.primary === uuid ? undefined : item.primary;
    unlessIgnored(call, () => Object.assign(item, { primary, files: item.files.filter((one) => one !== file) }));
    return [204];
  },
  "GET /eperson/groups/search/byMetadata": (call) =>
    asAdmin(call) &&
    page(
      "groups",
      GROUPS.filter(({ name }) => name.includes(call.query.get("query"))),
      call,
    ),
  "GET /authz/resourcepolicies/search/resource": (call) =>
    asAdmin(call) &&
    page("resourcepolicies", policiesOf(call.dspace, fileOf(call, call.query.get("uuid")).file).map(showPolicy), call),
  "POST /authz/resourcepolicies": (call) => {
    asAdmin(call);
    const { dspace, query, body } = call;
    if (dspace.barsNewPolicies) refuse(403, "Access is denied");
    const group = GROUPS.find(({ uuid }) => uuid === query.get("group")) ?? refuse(422);
    const policy = { ...JSON.parse(body), group: group.name, id: ++dspace.lastId };
    unlessIgnored(call, () => policiesOf(dspace, fileOf(call, query.get("resource")).file).push(policy));
    return showPolicy(policy);
  },
  "PATCH /authz/resourcepolicies/:id": (call, id) => {
    const { policy } = policyOf(call, id);
    const [{ op, value }] = JSON.parse(call.body);
    if ((op === "add") === !!policy.startDate) refuse(400);
    unlessIgnored(call, () => (policy.startDate = value));
    return showPolicy(policy);
  },
  "DELETE /authz/resourcepolicies/:id": (call, id) => {
    const { file, policy } = policyOf(call, id);
    unlessIgnored(call, () => (file.policies = file.policies.filter((one) => one !== policy)));
    return [204];
  },
};
