// An administrator's hands on the test DSpace that the environment names.
import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";

const NEEDED = ["URL", "ADMIN", "PASSWORD", "COMMAND"].map((name) => `RADICA_DSPACE_${name}`);

const missing = NEEDED.filter((name) => !process.env[name]);
if (missing.length > 0) throw new Error(`No test DSpace is named: set ${missing.join(", ")}. See docs/testing.md.`);

const { RADICA_DSPACE_ADMIN, RADICA_DSPACE_PASSWORD, RADICA_DSPACE_COMMAND } = process.env;

export const SERVER = process.env.RADICA_DSPACE_URL.replace(/\/$/, "");
const API = `${SERVER}/api`;

const JSON_TYPE = "application/json";
const URI_LIST = "text/uri-list";

/** Gives a function that calls the REST API as this person. It shares no code with Radica's own client. */
export async function signedIn({ user, password }) {
  const held = {};
  async function call(line, body, type = JSON_TYPE) {
    const [method, path] = line.split(" ");
    const isRaw = body instanceof FormData || body instanceof URLSearchParams;
    const response = await fetch(API + path, {
      method,
      headers: { ...held, ...(body && !isRaw && { "Content-Type": type }) },
      body: body && !isRaw && type === JSON_TYPE ? JSON.stringify(body) : body,
    });
    const [csrf, token] = ["DSPACE-XSRF-TOKEN", "Authorization"].map((name) => response.headers.get(name));
    if (csrf) Object.assign(held, { "X-XSRF-TOKEN": csrf, Cookie: `DSPACE-XSRF-COOKIE=${csrf}` });
    if (token) held.Authorization = token;
    const text = await response.text();
    if (!response.ok) throw new Error(`${line}: ${response.status} ${text}`);
    return text && response.headers.get("Content-Type")?.includes("json") ? JSON.parse(text) : text;
  }
  await call("GET /security/csrf");
  await call("POST /authn/login", new URLSearchParams({ user, password }));
  return call;
}

const valued = (fields) => Object.fromEntries(Object.entries(fields).map(([field, value]) => [field, [{ value }]]));

export async function openServer() {
  const admin = await signedIn({ user: RADICA_DSPACE_ADMIN, password: RADICA_DSPACE_PASSWORD });
  const run = randomUUID().slice(0, 8);
  const community = await admin("POST /core/communities", { metadata: valued({ "dc.title": `Pruebas ${run}` }) });

  async function account(role) {
    const [user, password] = [`${role}-${run}@example.org`, randomUUID()];
    const metadata = valued({ "eperson.firstname": role, "eperson.lastname": "Ejemplo" });
    const { uuid } = await admin("POST /eperson/epersons", { email: user, canLogIn: true, metadata });
    await admin(`PATCH /eperson/epersons/${uuid}`, [
      { op: "add", path: "/password", value: { new_password: password } },
    ]);
    return { user, password, uuid };
  }
  const [depositor, reviewer, manager] = [await account("deposita"), await account("revisa"), await account("cuida")];

  /** Runs one of DSpace's scripts, as its administration pages do, and gives the files that it wrote. */
  async function script(name, parameters, files = {}) {
    const form = new FormData();
    const listed = Object.entries(parameters).map(([name, value]) => (value === true ? { name } : { name, value }));
    form.append("properties", JSON.stringify(listed));
    for (const [file, bytes] of Object.entries(files)) form.append("file", new Blob([bytes]), file);
    let process = await admin(`POST /system/scripts/${name}/processes`, form);
    const path = `/system/processes/${process.processId}`;
    while (!/COMPLETED|FAILED/.test(process.processStatus))
      process = await setTimeout(300).then(() => admin(`GET ${path}`));
    const written = {};
    for (const { name, uuid } of (await admin(`GET ${path}/files`))._embedded?.files ?? [])
      if (!(name in files)) written[name] = await admin(`GET /core/bitstreams/${uuid}/content`);
    if (process.processStatus === "FAILED") throw new Error(`${name} failed: ${Object.values(written).join("\n")}`);
    return written;
  }

  /** An item with its values by field, and its files, whatever their bundle. */
  async function item(uuid) {
    const { handle, metadata, _embedded } = await admin(`GET /core/items/${uuid}?embed=bundles/bitstreams`);
    const files = _embedded.bundles._embedded.bundles
      .filter(({ name }) => name !== "LICENSE")
      .flatMap((bundle) =>
        bundle._embedded.bitstreams._embedded.bitstreams.map((file) => ({ ...file, bundle: bundle.name })),
      );
    const values = Object.entries(metadata).map(([field, list]) => [field, list.map(({ value }) => value)]);
    return { uuid, handle, metadata, files, values: Object.fromEntries(values) };
  }

  return {
    admin,
    script,
    item,
    depositor,
    reviewer,
    /** Administers the collections that are `managed`. */
    manager,
    release: Number(/\d+/.exec((await admin("GET ")).dspaceVersion)[0]),

    async collection(title, { stockForm, reviewed, edited, managed, hidden, parent = community } = {}) {
      const name = `${title} ${randomUUID().slice(0, 8)}`;
      const metadata = valued({ "dc.title": name, ...(stockForm && { "dspace.entity.type": "none" }) });
      const { uuid, handle } = await admin(`POST /core/collections?parent=${parent.uuid}`, { metadata });
      const group = (kind) => admin(`POST /core/collections/${uuid}/${kind}`, {});
      const join = async (kind, person) =>
        admin(
          `POST /eperson/groups/${(await group(kind)).uuid}/epersons`,
          `${API}/eperson/epersons/${person.uuid}`,
          URI_LIST,
        );
      await join("submittersGroup", depositor);
      if (reviewed) await join("workflowGroups/reviewer", reviewer);
      if (edited) await join("workflowGroups/editor", reviewer);
      if (managed) await join("adminGroup", manager);
      if (hidden) for (const kind of ["itemReadGroup", "bitstreamReadGroup"]) await group(kind);
      return { name, uuid, handle };
    },

    /** The collection's archived items, by title. */
    async items({ uuid }) {
      const found = await admin(`GET /discover/search/objects?scope=${uuid}&dsoType=item&size=100`);
      const listed = found._embedded.searchResult._embedded.objects.map((one) => one._embedded.indexableObject);
      return Object.fromEntries(await Promise.all(listed.map(async ({ name, uuid }) => [name, await item(uuid)])));
    },

    /** Approves the one submission that awaits the reviewer, after `inspect` has seen its item. */
    async approve(inspect) {
      const call = await signedIn(reviewer);
      const pool = await call(
        `GET /workflow/pooltasks/search/findByUser?uuid=${reviewer.uuid}&embed=workflowitem/item`,
      );
      const [task] = pool._embedded.pooltasks;
      await inspect(await item(task._embedded.workflowitem._embedded.item.uuid));
      const claimed = await call("POST /workflow/claimedtasks", `${API}/workflow/pooltasks/${task.id}`, URI_LIST);
      await call(`POST /workflow/claimedtasks/${claimed.id}`, new URLSearchParams({ submit_approve: "true" }));
    },

    /** Makes and archives a new version of an item. */
    async newVersion({ uuid }) {
      const version = await admin("POST /versioning/versions", `${API}/core/items/${uuid}`, URI_LIST);
      const next = await admin(`GET /versioning/versions/${version.id}/item`);
      const { id } = await admin(`GET /submission/workspaceitems/search/item?uuid=${next.uuid}`);
      await admin(`PATCH /submission/workspaceitems/${id}`, [
        { op: "add", path: "/sections/license/granted", value: true },
      ]);
      await admin("POST /workflow/workflowitems", `${API}/submission/workspaceitems/${id}`, URI_LIST);
      return item(next.uuid);
    },

    /** Brings OAI-PMH up to date. */
    publish: () => promisify(execFile)(RADICA_DSPACE_COMMAND, ["oai", "import", "-c"], { maxBuffer: 1e8 }),
  };
}

/** The status that a visitor gets for each of an item's files, by name. */
export async function downloads({ files }) {
  const status = async ({ uuid }) => (await fetch(`${API}/core/bitstreams/${uuid}/content`)).status;
  return Object.fromEntries(await Promise.all(files.map(async (file) => [file.name, await status(file)])));
}

/** What a harvester gets of a collection. */
export async function harvested({ handle }, prefix, context = "request") {
  const query = new URLSearchParams({
    verb: "ListRecords",
    metadataPrefix: prefix,
    set: `col_${handle.replace("/", "_")}`,
  });
  return (await fetch(`${SERVER}/oai/${context}?${query}`)).text();
}
