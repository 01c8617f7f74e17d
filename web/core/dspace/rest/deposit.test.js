import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { ACCOUNT, collection, OTHER_ACCOUNT } from "../../../../e2e/support/dspace/configuration.js";
import {
  depositor,
  exampleThesis,
  PAGE_ORIGIN,
  terms,
  transportWithCookies,
} from "../../../../e2e/support/dspace/depositor.js";
import { RELEASES, recorded } from "../../../../e2e/support/dspace/recordings.js";
import { startDspace } from "../../../../e2e/support/dspace/server.js";
import { Attempt } from "./attempt";
import { connect } from "./connect";
import { findCollections } from "./discover";
import { discard } from "./resume";
import { createDraft, patchDraft } from "./workspace";

let dspace;
let person;
beforeEach(async () => {
  dspace = await startDspace();
  person = depositor(dspace);
});
afterEach(() => {
  dspace.stop();
  vi.useRealTimers();
});

const fails = (promise, cause, values = {}) =>
  expect(promise).rejects.toMatchObject({ key: `deposit.errors.${cause}`, values });
const isUpload = ({ line }) => /^POST .*workspaceitems\/\d+$/.test(line);
const isSubmit = ({ line }) => line.endsWith("workflowitems");
const grantsLicense = ({ body }) => body.includes("/granted");
const only = (settings) => {
  dspace.collections = [collection("Única", settings)];
};

/** From the first request that `matches` on, the connection is down; that request itself is carried out. */
async function cutOffAt(matches, record = exampleThesis()) {
  let isCut = false;
  dspace.fault = (request) => {
    if (isCut) return "dropped";
    isCut = matches(request);
    return isCut ? "unheard" : undefined;
  };
  await fails(person.deposit(record), "connection");
  dspace.fault = undefined;
}

describe("a deposit", () => {
  test("closes the thesis until its day, opens the annex and gives the handle", async () => {
    const outcome = await person.deposit(exampleThesis());
    const [item] = dspace.items;
    expect(outcome).toMatchObject({ archived: true, handle: item.handle, provenClosed: true });
    expect(item.metadata["dc.title"]).toMatchObject([{ value: "Ejemplo: páramos & agua", language: "spa" }]);
    expect(item.metadata["dc.date.available"]).toMatchObject([{ value: "2028-03-01" }]);
    dspace.today = "2028-02-29";
    expect(await dspace.downloads(item)).toEqual({ "tesis.pdf": 401, "anexo ñ.csv": 200 });
    dspace.today = "2028-03-01";
    expect(await dspace.downloads(item)).toEqual({ "tesis.pdf": 200, "anexo ñ.csv": 200 });
  });

  test("gives an embargo its day on a server that stores the day before a date's midnight", async () => {
    dspace.spoil = ({ body }) => {
      if (body.includes('"2028-03-01"}') && body.includes("accessConditions"))
        dspace.items[0].files[0].policies[0].startDate = "2028-02-29";
    };
    await person.deposit(exampleThesis());
    expect(dspace.items[0].files[0].policies).toMatchObject([{ startDate: "2028-03-01" }]);
  });

  test("stores a file under the name that the plan showed", async () => {
    await person.deposit(exampleThesis({ files: [{ id: "thesis", name: 'el "mejor" mapa.txt' }] }));
    expect(dspace.items[0].files).toMatchObject([{ name: 'el "mejor" mapa.txt' }]);
  });

  test("says that an item is archived but not public, also where the reply was lost", async () => {
    only({ hidesItems: true });
    expect(await person.deposit(exampleThesis())).toMatchObject({ archived: true, hidden: true });
    await cutOffAt(isSubmit);
    expect(await person.deposit(exampleThesis())).toMatchObject({ archived: true, hidden: true });
    only({});
    expect(await person.deposit(exampleThesis())).toMatchObject({ archived: true, hidden: false });
  });

  test("carries ORCID iDs and affiliations", async () => {
    const identifiers = [{ type: "ORCID", value: "https://orcid.org/0000-0002-1825-0097" }];
    const creators = [{ value: "Ejemplo, Ana", identifiers, affiliations: [{ value: "Universidad de Ejemplo" }] }];
    await person.deposit(exampleThesis({ creators }));
    expect(dspace.items[0].metadata).toMatchObject({
      "person.identifier.orcid": [{ value: "Ejemplo, Ana [0000-0002-1825-0097]" }],
      "person.affiliation.name": [{ value: "Ejemplo, Ana [Universidad de Ejemplo]" }],
    });
  });

  test("of a metadata-only record sends no file, even an open one", async () => {
    only({ fileRequired: false });
    await person.deposit(exampleThesis({ access: terms("metadata-only") }));
    expect(dspace.items).toMatchObject([{ state: "archived", files: [] }]);
  });

  test("sends nothing while the plan has a stop", async () => {
    await expect(person.deposit(exampleThesis({ access: terms("embargoed", "2031-01-01") }))).rejects.toMatchObject({
      key: "deposit.stops.embargo-limit",
    });
    expect(dspace.items).toEqual([]);
  });

  test.each([
    ["a second, open condition", (file) => file.policies.push({ name: "openaccess", group: "Anonymous" }), "condition"],
    ["an earlier date", (file) => Object.assign(file.policies[0], { startDate: "2028-02-29" }), "condition"],
    ["no condition", (file) => file.policies.pop(), "condition"],
    ["a stray file", (file, item) => item.files.push({ ...file, uuid: "stray", policies: [] }), "files-differ"],
  ])("is not submitted if DSpace reads back %s", async (_, spoil, cause) => {
    dspace.fault = (request) => void (grantsLicense(request) && spoil(dspace.items[0].files[0], dspace.items[0]));
    await fails(person.deposit(exampleThesis()), cause);
    expect(dspace.requests.some(isSubmit)).toBe(false);
  });

  test("says so if a closed file can be downloaded all the same", async () => {
    only({ leaky: true });
    const outcome = await person.deposit(exampleThesis({ access: terms("restricted") }));
    expect(outcome).toMatchObject({ exposed: ["tesis.pdf"], provenClosed: false });
  });

  test("does not vouch for a closed file that it could not ask for", async () => {
    dspace.fault = ({ line }) => (line.endsWith("/content") ? 502 : undefined);
    const outcome = await person.deposit(exampleThesis());
    expect(outcome).toMatchObject({ exposed: [], unproven: ["tesis.pdf"], provenClosed: false });
  });

  test("stops at a value that DSpace silently removes, or that only the server can judge", async () => {
    dspace.spoil = (_, reply) => delete reply?.sections?.obra["dc.subject"];
    await fails(person.deposit(exampleThesis()), "not-kept", { field: "dc.subject" });
    const paths = ["/sections/obra/dc.contributor.author/0"];
    dspace.spoil = (_, reply) =>
      reply?.sections && Object.assign(reply, { errors: [{ message: "error.validation.authority.required", paths }] });
    await fails(person.deposit(exampleThesis()), "invalid", { context: "authority-required" });
  });

  test("fills a compulsory Creative Commons step", async () => {
    const errors = [{ message: "error.validation.cclicense.required", paths: ["/sections/cclicense"] }];
    dspace.spoil = (_, reply) => reply?.sections && Object.assign(reply, { errors });
    dspace.fault = (request) => (grantsLicense(request) ? 422 : undefined);
    await fails(person.deposit(exampleThesis()), "refused");
    expect(JSON.parse(dspace.requests.find(grantsLicense).body)).toContainEqual({
      op: "add",
      path: "/sections/cclicense/uri",
      value: "https://creativecommons.org/licenses/by/4.0/",
    });
  });

  test("that is cancelled leaves nothing behind", async () => {
    const controller = new AbortController();
    dspace.fault = (request) => void (isUpload(request) && controller.abort());
    await fails(person.deposit(exampleThesis(), { signal: controller.signal }), "cancelled");
    expect(dspace.items).toEqual([]);
  });

  test("renews an ageing token, and follows the CSRF token that this rotates", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    await person.deposit(exampleThesis(), { report: () => vi.setSystemTime(Date.now() + 10 * 60_000) });
    expect(dspace.sessions.size).toBeGreaterThan(5);
    expect(dspace.requests.filter(({ body }) => body.includes("password="))).toHaveLength(1);
    expect(dspace.requests.filter(isUpload)).toHaveLength(2);
  });
});

describe.each(RELEASES)("on the stock form of DSpace %s", (release) => {
  const stored = (field) => dspace.items[0].metadata[field]?.map(({ value }) => value);
  const stock = (settings) => {
    dspace.release = release;
    only({ forms: recorded[release].forms, uploadSection: "upload", ...settings });
  };

  test("a thesis in two languages is archived whole, and the plan says where each value goes", async () => {
    stock();
    const record = exampleThesis({
      titles: [{ value: "Páramos" }, { value: "Moors" }],
      descriptions: ["Resumen", "Abstract"].map((value) => ({ value, type: "abstract" })),
      languages: [{ value: "spa" }, { value: "eng" }],
    });
    const single = (await person.plan(record)).displaced.filter(({ cause }) => cause === "single");
    expect(await person.deposit(record)).toMatchObject({ archived: true });
    const isStrict = release === "10.0";
    expect(single.map(({ value, to }) => [value, to])).toEqual(
      isStrict
        ? [
            ["Moors", "dc.title.alternative"],
            ["eng", undefined],
            ["Abstract", "dc.description"],
          ]
        : [],
    );
    expect(stored("dc.description.abstract")).toEqual(isStrict ? ["Resumen"] : ["Resumen", "Abstract"]);
    expect(stored("dc.description")).toEqual(isStrict ? ["Abstract"] : undefined);
  });

  test("an authority key arrives where the field takes one, and the value everywhere", async () => {
    stock({ controlled: ["dc.contributor.author"] });
    const keyed = (field, value, authority) => ({
      value,
      origin: { field, position: 0, value, authority, confidence: "500" },
    });
    const creators = [
      keyed("dc.contributor.author", "Una", "rp01"),
      keyed("dc.contributor.author", "Otra", "virtual::12"),
    ];
    await person.deposit(exampleThesis({ creators, subjects: [keyed("dc.subject", "páramo", "s1")] }));
    expect(dspace.items[0].metadata).toMatchObject({
      "dc.contributor.author": [
        { value: "Una", authority: "rp01", confidence: 500 },
        { value: "Otra", authority: null },
      ],
      "dc.subject": [{ value: "páramo", authority: null }],
    });
  });

  test.each(["https://hdl.handle.net/10336/77", "https://example.edu/handle/10336/77"])(
    "%s outlasts the archiving",
    async (value) => {
      stock();
      await person.deposit(exampleThesis({ identifier: { value } }));
      expect(stored("dc.identifier.other")).toEqual([value]);
    },
  );
});

describe("trying again", () => {
  test("does not upload again a file that DSpace confirmed", async () => {
    await cutOffAt(grantsLicense);
    await person.deposit(exampleThesis());
    expect(dspace.requests.filter(isUpload)).toHaveLength(2);
  });

  test("as metadata only takes out the files already sent", async () => {
    only({ fileRequired: false });
    await cutOffAt(grantsLicense);
    await person.deposit(exampleThesis({ access: terms("metadata-only") }));
    expect(dspace.items).toMatchObject([{ state: "archived", files: [] }]);
    expect(dspace.items[0].metadata["dc.date.available"]).toBeUndefined();
  });

  test("in another collection removes the first draft", async () => {
    await cutOffAt(grantsLicense);
    await person.deposit(exampleThesis(), { collection: dspace.collections[1] });
    expect(dspace.items).toMatchObject([{ state: "workflow", collection: { name: "Tesis con revisión" } }]);
  });

  test("does not vouch for a draft that was finished in DSpace's own pages", async () => {
    const [thesis, annex] = exampleThesis().files;
    const record = exampleThesis({ files: [thesis, { ...annex, access: terms("restricted") }] });
    await cutOffAt((request) => isUpload(request) && request.body.includes("El anexo"), record);
    dspace.items[0].state = "archived";
    expect(await dspace.downloads(dspace.items[0])).toEqual({ "tesis.pdf": 401, "anexo ñ.csv": 200 });
    expect(await person.deposit(record)).toMatchObject({ finishedElsewhere: true, provenClosed: false });
    expect(dspace.items).toHaveLength(1);
  });

  test("starts afresh if the draft was deleted in DSpace", async () => {
    await cutOffAt(grantsLicense);
    dspace.items = [];
    expect(await person.deposit(exampleThesis())).toMatchObject({ archived: true, provenClosed: true });
  });

  test("after a reload finds the item of a lost reply, and has stored no secret", async () => {
    let saved;
    const reloaded = () => new Attempt(JSON.parse(saved));
    person = depositor(dspace, { attempt: new Attempt({}, (state) => (saved = JSON.stringify(state))) });
    await cutOffAt(isSubmit);
    expect(saved).not.toMatch(/contrase|Bearer/);
    const stranger = depositor(dspace, { attempt: reloaded(), account: OTHER_ACCOUNT });
    await fails(stranger.deposit(exampleThesis()), "other-account", { user: ACCOUNT.user });
    const outcome = await depositor(dspace, { attempt: reloaded() }).deposit(exampleThesis());
    expect(dspace.items).toMatchObject([{ handle: outcome.handle }]);
  });

  test("removes the draft of a lost reply, and none of the person's own", async () => {
    await person.signIn();
    const [{ uuid }, other] = dspace.collections;
    for (let count = 0; count < 9; count++) await createDraft(person.client, uuid);
    await cutOffAt(({ line }) => line.endsWith("workspaceitems"));
    await createDraft(person.client, other.uuid);
    const title = { op: "add", path: "/sections/obra/dc.title", value: [{ value: "Otra obra" }] };
    await patchDraft(person.client, await createDraft(person.client, uuid), [title]);
    await discard(person.client, person.attempt);
    expect(dspace.items.map(({ id }) => id)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12]);
  });
});

describe("causes", () => {
  const connectTo = (address, origin = PAGE_ORIGIN) => connect(address, origin, transportWithCookies());

  test.each(["", "/", "/home", "/server", "/server/", "/server/api"])("the API is found from “%s”", async (path) => {
    expect((await connectTo(dspace.site + path)).client.api).toBe(`${dspace.url}/api`);
  });

  test("a wrong address", async () => {
    await fails(connectTo("not an address"), "address");
    await fails(connectTo(`${dspace.site}/other/server`), "not-dspace");
    const never = vi.fn();
    await fails(connect("http://example.edu", "https://example.edu", never), "mixed");
    expect(never).not.toHaveBeenCalled();
    dspace.fault = () => "dropped";
    await fails(connectTo(dspace.url), "unreachable");
  });

  test("a wrong password, blocked cookies and single sign-on", async () => {
    await fails(depositor(dspace, { account: { ...ACCOUNT, password: "x" } }).signIn(), "password");
    dspace.cookiesBlocked = true;
    await fails(person.signIn(), "cookies");
    dspace.methods = ["shibboleth"];
    await fails(connectTo(dspace.url), "single-sign-on", { methods: "shibboleth" });
  });

  test("a release that would open a restricted file", async () => {
    const announce = (dspaceVersion) => (dspace.spoil = (_, reply) => Object.assign(reply, { dspaceVersion }));
    announce("DSpace 7.0");
    await fails(connectTo(dspace.url), "too-old");
    announce("DSpace 7.1");
    await expect(connectTo(dspace.url)).resolves.toMatchObject({ name: "Repositorio de prueba" });
  });

  test("an expired session is not taken for having no collections", async () => {
    await person.signIn();
    expect((await findCollections(person.client, "nada", 0)).entries).toEqual([]);
    dspace.sessions.clear();
    await fails(findCollections(person.client, "", 0), "session-expired");
  });

  test.each([
    [413, "too-large"],
    [400, "too-large"],
    ["dropped", "upload-cut"],
    ["ignored", "not-stored"],
    ["corrupted", "damaged"],
  ])("an upload that meets %s", async (fault, cause) => {
    dspace.fault = (request) => (isUpload(request) ? fault : undefined);
    await fails(person.deposit(exampleThesis()), cause, { name: "tesis.pdf" });
  });
});
