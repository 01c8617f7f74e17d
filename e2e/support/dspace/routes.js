// The REST routes that a deposit uses. A handler returns a JSON body, or `[status, body]`.
import { randomUUID } from "node:crypto";
import { fileOf, readable, showItem, signedIn } from "./items.js";
import { pageOf, refuse } from "./replies.js";
import { log } from "./review-routes.js";
import { archive, conditionsOf, isPublic, patch, show, validate } from "./workspace.js";

const collectionOf = ({ dspace }, uuid, status = 404) =>
  dspace.collections.find((entry) => entry.uuid === uuid) ?? refuse(status);

const expectType = ({ headers }, type) => headers["content-type"]?.startsWith(type) || refuse(415);

function draftOf(call, id, statusIfGone = 404) {
  const person = signedIn(call);
  const item =
    call.dspace.items.find((item) => item.id === Number(id) && item.state === "workspace") ?? refuse(statusIfGone);
  return item.submitter === person ? item : refuse(403, "Access is denied");
}

/** Form and upload names are shared by collections in DSpace; here they are looked up in the last one asked about. */
const configured = (call) => signedIn(call) && (call.dspace.lastDefinition ?? refuse(404));

/** The stock process, with this collection's forms and upload step in the place of the stock ones. */
function sections({ forms, uploadSection }, real) {
  const [collection, form, , upload, license] = real.sections;
  return [
    collection,
    ...Object.keys(forms).map((id) => ({ ...form, id })),
    ...(uploadSection ? [{ ...upload, id: uploadSection }] : []),
    license,
  ];
}

const wordsOf = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/\w+/g) ?? [];

const isFound = (name, query) => wordsOf(query).every((word) => wordsOf(name).some((own) => own.includes(word)));

async function upload(call, id) {
  const item = draftOf(call, id);
  expectType(call, "multipart/form-data");
  const file = (await new Response(call.body, { headers: call.headers }).formData()).get("file") ?? refuse(400);
  if (file.size > call.dspace.uploadLimit) refuse(400, "Request is invalid or incorrect");
  const bytes = Buffer.from(await file.arrayBuffer());
  if (call.fault === "ignored") {
    const paths = [`/sections/${item.collection.uploadSection}`];
    return [201, show(item, call, [{ message: "No space left on device", paths }])];
  }
  if (call.fault === "corrupted") bytes.reverse();
  // DSpace keeps the escapes that a browser puts in the name.
  item.files.push({ uuid: randomUUID(), name: file.name.replaceAll('"', "%22"), bytes, policies: [] });
  return [201, show(item, call)];
}

function submit(call) {
  signedIn(call);
  expectType(call, "text/uri-list");
  const [, id] = /\/api\/submission\/workspaceitems\/(\d+)$/.exec(call.body) ?? refuse(422);
  const item = draftOf(call, id, call.real.status("submit, again"));
  if (validate(item, call.real).length > 0) refuse(422, "Unprocessable or invalid entity");
  item.state = "workflow";
  if (item.collection.steps) log(item, `Submitted by Ejemplo (${item.submitter.user})`);
  if (item.collection.reviewed) return [201, { id: 900 + item.id, type: "workflowitem" }];
  archive(item, call);
  return [201];
}

export const routes = {
  "GET ": ({ dspace, real }) => ({ ...real.root, dspaceUI: dspace.site, dspaceServer: dspace.url }),
  "GET /core/collections/search/findSubmitAuthorized": ({ dspace, person, query }) => {
    // A visitor, or an expired token, gets an empty list and no error.
    const found = dspace.collections.filter(({ name }) => person && isFound(name, query.get("query") ?? ""));
    const entries = found.map((entry) => ({
      uuid: entry.uuid,
      name: entry.name,
      handle: entry.handle ?? `123456789/${dspace.collections.indexOf(entry) + 2}`,
      ...(query.get("embed") === "parentCommunity" && { _embedded: { parentCommunity: { name: entry.community } } }),
    }));
    return pageOf("collections", entries, query);
  },
  "GET /core/collections/:uuid/license": (call, uuid) =>
    collectionOf(call, uuid) && { custom: false, text: call.dspace.license },
  "GET /core/collections/:uuid/itemtemplate": (call, uuid) => {
    const { template } = collectionOf(call, uuid);
    return Object.keys(template).length > 0 ? { metadata: template } : refuse(404);
  },
  "GET /config/submissiondefinitions/search/findByCollection": (call) => {
    signedIn(call);
    call.dspace.lastDefinition = collectionOf(call, call.query.get("uuid"));
    return { id: "traditional" };
  },
  "GET /config/submissiondefinitions/traditional/sections": (call) =>
    call.query.get("embed") === "sections"
      ? pageOf("submissionsections", sections(configured(call), call.real), call.query)
      : [call.real.status("sections, without embed")],
  "GET /config/submissionforms/:id": (call, id) => ({
    rows: (configured(call).forms[id] ?? refuse(call.real.status("unknown form"))).map((one) => ({ fields: [one] })),
  }),
  "GET /config/submissionuploads/:id": (call, id) => {
    const collection = configured(call);
    const { fileRequired: required, maxSize } = collection;
    return { ...call.real.upload, id, required, maxSize, accessConditionOptions: conditionsOf(collection, call.real) };
  },
  "GET /submission/workspaceitems/search/findBySubmitter": (call) => {
    if (signedIn(call).uuid !== call.query.get("uuid")) refuse(403, "Access is denied");
    const drafts = call.dspace.items.filter((item) => item.state === "workspace" && item.submitter === call.person);
    return pageOf(
      "workspaceitems",
      drafts.map((item) => show(item, call)),
      call.query,
    );
  },
  "POST /submission/workspaceitems": (call) => {
    const { dspace, query } = call;
    const submitter = signedIn(call);
    expectType(call, "application/json");
    const collection = collectionOf(call, query.get("owningCollection"), 403);
    const metadata = structuredClone(collection.template);
    const item = { id: ++dspace.lastId, uuid: randomUUID(), state: "workspace", submitter, collection, metadata };
    dspace.items.push(Object.assign(item, { files: [], granted: false }));
    return [201, show(item, call)];
  },
  "GET /submission/workspaceitems/:id": (call, id) => show(draftOf(call, id), call),
  "POST /submission/workspaceitems/:id": upload,
  "PATCH /submission/workspaceitems/:id": (call, id) => {
    const item = draftOf(call, id, call.real.status("patch, once discarded"));
    expectType(call, "application/json");
    if (call.fault !== "ignored") patch(item, JSON.parse(call.body), call.real);
    return show(item, call);
  },
  "DELETE /submission/workspaceitems/:id": (call, id) => {
    const { items } = call.dspace;
    items.splice(items.indexOf(draftOf(call, id, call.real.status("discard, again"))), 1);
    return [204];
  },
  "POST /workflow/workflowitems": submit,
  "GET /core/items/:uuid": (call, uuid) => showItem(readable(call, uuid)),
  "GET /core/bitstreams/:uuid/content": ({ dspace, person }, uuid) => {
    const { item, file } = fileOf({ dspace }, uuid);
    return isPublic(item, file, dspace.today) ? file.bytes : refuse(person ? 403 : 401, "Access is denied");
  },
};
