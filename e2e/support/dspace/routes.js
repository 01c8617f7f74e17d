// The REST routes that a deposit uses. A handler returns a JSON body, or `[status, body]`.
import { randomUUID } from "node:crypto";
import { LICENSE } from "./configuration.js";
import { monthsAfter, pageOf, refuse } from "./replies.js";
import { isPublic, patch, show, validate } from "./workspace.js";

const signedIn = ({ person }) => person ?? refuse(401, "Authentication is required");

const collectionOf = ({ dspace }, uuid) => dspace.collections.find((entry) => entry.uuid === uuid) ?? refuse(404);

const expectType = ({ headers }, type) => headers["content-type"]?.startsWith(type) || refuse(415);

function draftOf(call, id) {
  const person = signedIn(call);
  const item = call.dspace.items.find((item) => item.id === Number(id) && item.state === "workspace") ?? refuse(404);
  return item.submitter === person ? item : refuse(403, "Access is denied");
}

/** Form and upload names are shared by collections in DSpace; here they are looked up in the last one asked about. */
const configured = (call) => signedIn(call) && (call.dspace.lastDefinition ?? refuse(404));

function sections({ forms, uploadSection, ccRequired }) {
  return [
    ["collection", "collection"],
    ...Object.keys(forms).map((id) => [id, "submission-form"]),
    ...(uploadSection ? [[uploadSection, "upload"]] : []),
    ...(ccRequired ? [["cclicense", "cclicense"]] : []),
    ["license", "license"],
  ].map(([id, sectionType]) => ({ id, sectionType, mandatory: true }));
}

const conditionOption = ({ name, date, months }, { dspace, legacy }) => ({
  name,
  hasStartDate: date === "startDate",
  hasEndDate: date === "endDate",
  ...(date && {
    [date === "startDate" ? "maxStartDate" : "maxEndDate"]:
      monthsAfter(dspace.today, months) + (legacy ? "T00:00:00.000+00:00" : ""),
  }),
});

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
  item.files.push({ uuid: randomUUID(), name: file.name, bytes, policies: [] });
  return [201, show(item, call)];
}

function submit(call) {
  signedIn(call);
  expectType(call, "text/uri-list");
  const [, id] = /\/api\/submission\/workspaceitems\/(\d+)$/.exec(call.body) ?? refuse(422);
  if (!call.dspace.items.some((item) => item.id === Number(id) && item.state === "workspace")) refuse(422);
  const item = draftOf(call, id);
  if (validate(item).length > 0) refuse(422, "Unprocessable or invalid entity");
  item.state = item.collection.reviewed ? "workflow" : "archived";
  if (item.state === "workflow") return [201, { id: 900 + item.id, type: "workflowitem" }];
  item.handle = `123456789/${100 + item.id}`;
  return [201];
}

export const routes = {
  "GET ": ({ dspace, url, legacy }) => ({
    dspaceName: "Repositorio de ejemplo",
    dspaceUI: dspace.site,
    dspaceServer: url,
    dspaceVersion: `DSpace ${dspace.version ?? (legacy ? "7.4" : "9.3")}`,
  }),
  "GET /core/collections/search/findSubmitAuthorized": ({ dspace, person, query }) => {
    const words = (query.get("query") ?? "").toLowerCase();
    // A visitor, or an expired token, gets an empty list and no error.
    const found = dspace.collections.filter(({ name }) => person && name.toLowerCase().includes(words));
    const entries = found.map((entry) => ({
      uuid: entry.uuid,
      name: entry.name,
      handle: `123456789/${dspace.collections.indexOf(entry) + 2}`,
      ...(query.get("embed") === "parentCommunity" && { _embedded: { parentCommunity: { name: entry.community } } }),
    }));
    return pageOf("collections", entries, query);
  },
  "GET /core/collections/:uuid/license": (call, uuid) => collectionOf(call, uuid) && { custom: false, text: LICENSE },
  "GET /core/collections/:uuid/itemtemplate": (call, uuid) => {
    const { template } = collectionOf(call, uuid);
    return Object.keys(template).length > 0 ? { metadata: template } : refuse(404);
  },
  "GET /config/submissiondefinitions/search/findByCollection": (call) => {
    signedIn(call);
    call.dspace.lastDefinition = collectionOf(call, call.query.get("uuid"));
    return { id: `definition-${call.query.get("uuid")}` };
  },
  "GET /config/submissiondefinitions/definition-:uuid/sections": (call, uuid) =>
    signedIn(call) && pageOf("submissionsections", sections(collectionOf(call, uuid)), call.query),
  "GET /config/submissionforms/:id": (call, id) => ({
    rows: (configured(call).forms[id] ?? refuse(404)).map((input) => ({ fields: [input] })),
  }),
  "GET /config/submissionuploads/:id": (call, id) => {
    const { uploadSection, fileRequired, maxSize, conditions } = configured(call);
    if (id !== uploadSection) refuse(404);
    const accessConditionOptions = conditions.map((condition) => conditionOption(condition, call));
    return { id, required: fileRequired, maxSize, accessConditionOptions };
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
    // Asked for no collection, DSpace picks one.
    const collection = collectionOf(call, query.get("owningCollection") ?? dspace.collections.at(-1).uuid);
    const metadata = structuredClone(collection.template);
    const item = { id: ++dspace.lastId, uuid: randomUUID(), state: "workspace", submitter, collection, metadata };
    dspace.items.push(Object.assign(item, { files: [], granted: false }));
    return [201, show(item, call)];
  },
  "GET /submission/workspaceitems/:id": (call, id) => show(draftOf(call, id), call),
  "POST /submission/workspaceitems/:id": upload,
  "PATCH /submission/workspaceitems/:id": (call, id) => {
    const item = draftOf(call, id);
    expectType(call, "application/json");
    if (call.fault !== "ignored") patch(item, JSON.parse(call.body), call.dspace);
    return show(item, call);
  },
  "DELETE /submission/workspaceitems/:id": (call, id) => {
    const { items } = call.dspace;
    items.splice(items.indexOf(draftOf(call, id)), 1);
    return [204];
  },
  "POST /workflow/workflowitems": submit,
  "GET /core/items/:uuid": (call, uuid) => {
    const {
      state,
      handle = null,
      metadata,
      submitter,
    } = call.dspace.items.find((item) => item.uuid === uuid) ?? refuse(404);
    if (state !== "archived" && submitter !== signedIn(call)) refuse(403, "Access is denied");
    return { uuid, handle, metadata, inArchive: state === "archived" };
  },
  "GET /core/bitstreams/:uuid/content": ({ dspace, person }, uuid) => {
    const item = dspace.items.find(({ files }) => files.some((file) => file.uuid === uuid)) ?? refuse(404);
    const file = item.files.find((entry) => entry.uuid === uuid);
    return isPublic(item, file, dspace.today) ? file.bytes : refuse(person ? 403 : 401, "Access is denied");
  },
};
