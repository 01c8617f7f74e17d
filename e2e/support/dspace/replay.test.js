// Says to the double what was said to real servers, and expects the same statuses and the same of all that Radica reads.
import { describe, expect, test } from "vitest";
import * as replies from "../../../web/core/dspace/rest/replies";
import { collection } from "./configuration.js";
import { conversation, RELEASES, recorded } from "./recordings.js";
import { startDspace } from "./server.js";

const PASSWORD = "clave";
const HEADERS = ["authorization", "dspace-xsrf-token", "www-authenticate", "access-control-allow-origin"];

function readDraft(body) {
  const { id, errors, sections } = replies.workspaceItemReply.parse(body);
  const forms = Object.entries(sections).filter(([name]) => name.startsWith("traditional"));
  return {
    id,
    errors,
    item: body._embedded?.item?.uuid,
    values: Object.fromEntries(forms.map(([name, values]) => [name, replies.metadataReply.parse(values)])),
    // The recordings do not hold the files' bytes.
    files: replies.filesSection
      .parse(sections.upload)
      .files.map((file) => ({ ...file, checkSum: file.sizeBytes ? file.checkSum.checkSumAlgorithm : file.checkSum })),
  };
}

const through = (schema) => (body) => schema.parse(body);

/** What Radica reads of each reply, by its request. */
const READERS = [
  [/api$/, (body) => ({ ...replies.rootReply.parse(body), dspaceUI: undefined })],
  [/authn\/status/, through(replies.statusReply)],
  [/findSubmitAuthorized/, through(replies.collectionsReply)],
  [/findByCollection/, through(replies.definitionReply)],
  [/\/sections/, through(replies.sectionsReply)],
  [/submissionforms/, (body) => replies.formReply.parse(body).rows.flatMap(({ fields }) => fields)],
  [/submissionuploads/, through(replies.uploadReply)],
  [/license$/, through(replies.licenseReply)],
  [/itemtemplate/, through(replies.templateReply)],
  [/findBySubmitter/, (body) => (body._embedded?.workspaceitems ?? []).map(readDraft)],
  [/workspaceitems/, readDraft],
  [/workflowitems/, ({ type }) => type],
  [/core\/items/, (body) => [replies.itemReply.parse(body), Object.keys(body.metadata).sort()]],
];

const gist = (path, { status, headers, body }) => ({
  status,
  headers: HEADERS.filter((name) => headers[name]),
  cookies: headers["set-cookie"]?.length ?? 0,
  read: body && status < 300 ? READERS.find(([pattern]) => pattern.test(path))[1](body) : undefined,
});

/** The people and collections of the recorded server. */
function settingsOf(release) {
  const all = ["deposit", "edges"].flatMap((name) => conversation(release, name));
  const embedded = (name) => all.flatMap(({ response }) => response.body?._embedded?.[name] ?? []);
  const templateOf = (uuid) =>
    all.find(({ request }) => request.path.endsWith(`${uuid}/itemtemplate`))?.response.body.metadata ?? {};
  const listed = new Map(
    embedded("collections")
      .toReversed()
      .map((entry) => [entry.name, entry]),
  );
  const [{ uuid, email }] = embedded("eperson");
  return {
    release,
    today: "2026-12-24",
    license: "<text>",
    allowedOrigins: ["http://radica.test"],
    people: [{ uuid, user: email, password: PASSWORD }],
    collections: [...listed.keys()].sort().map((name) => {
      const { uuid, handle, _embedded } = listed.get(name);
      const own = { uuid, handle, community: _embedded?.parentCommunity.name, template: templateOf(uuid) };
      const stock = { forms: recorded[release].forms, uploadSection: "upload" };
      return collection(name, { ...own, ...stock, reviewed: name === "Tesis con revisión" });
    }),
  };
}

function upload({ request, response }) {
  const last = response.body.sections.upload.files.at(-1);
  const { filename, size } = request.body.multipart?.[0] ?? {
    filename: last.metadata["dc.title"][0].value,
    size: last.sizeBytes,
  };
  const form = new FormData();
  form.append("file", new Blob([new Uint8Array(size)]), filename);
  return form;
}

/** Pairs of the secrets and identifiers that each side makes up. */
function* madeUp(real, own) {
  for (const name of ["authorization", "dspace-xsrf-token"]) yield [real.headers[name], own.headers[name]];
  const ids = (body) => [
    body?._embedded?.item?.uuid,
    body?.inArchive && body.handle,
    ...(body?.sections?.upload.files ?? []).map(({ uuid }) => uuid),
  ];
  for (const [index, id] of ids(real.body).entries()) yield [id, ids(own.body)[index]];
}

describe.each(RELEASES)("the double answers as DSpace %s did", (release) => {
  test.each(["deposit", "edges"])("%s", async (name) => {
    const exchanges = conversation(release, name);
    const firstId = exchanges.find(({ response }) => response.body?.type === "workspaceitem").response.body.id;
    const dspace = await startDspace({ ...settingsOf(release), lastId: firstId - 1 });
    const names = new Map([["<password>", PASSWORD]]);
    const ours = (value) =>
      JSON.parse([...names].reduce((json, [real, own]) => json.replaceAll(real, own), JSON.stringify(value)));
    try {
      for (const exchange of exchanges) {
        const { method, path, headers, body } = ours(exchange.request);
        const isUpload = body === "<file>" || !!body?.multipart;
        if (isUpload) delete headers["content-type"];
        const text = body && typeof body === "object" ? JSON.stringify(body) : body;
        const response = await fetch(dspace.site + path, { method, headers, body: isUpload ? upload(exchange) : text });
        const own = {
          status: response.status,
          headers: { ...Object.fromEntries(response.headers), "set-cookie": response.headers.getSetCookie() },
          body: await response.json().catch(() => undefined),
        };
        for (const [real, made] of madeUp(exchange.response, own)) if (real && made) names.set(real, made);
        expect(gist(path, own), exchange.name ?? `${method} ${path}`).toEqual(gist(path, ours(exchange.response)));
      }
    } finally {
      dspace.stop();
    }
  });
});
