import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { amender, setting } from "../../../../e2e/support/dspace/amender.js";
import { ACCOUNT, collection, input, OTHER_ACCOUNT, stockForms } from "../../../../e2e/support/dspace/configuration.js";
import { depositor, exampleThesis, terms } from "../../../../e2e/support/dspace/depositor.js";
import { plantItem, RIGHTS, textsOf, until } from "../../../../e2e/support/dspace/planted.js";
import { startDspace } from "../../../../e2e/support/dspace/server.js";
import { fromDspaceValues } from "../../formats/dspace/from-values";
import { valuesOf } from "../../formats/dspace/rest-items";
import { discover } from "../rest/discover";
import { applyCorrection } from "./apply-correction";
import { amendmentCsv } from "./as-csv";
import { carryOver } from "./carry-over";
import { referenceIn } from "./find";
import { planAmendment } from "./plan";
import { readStanding, reasonIn } from "./standing";
import { returnedTo, waitingFor } from "./tasks";

const END = "2028-03-01";
const [REVIEWING, EDITING] = [false, true].map((edits) => ({ people: [OTHER_ACCOUNT.user], edits }));
const CLOSED = { "tesis.pdf": 401, "anexo.csv": 200, "tesis.pdf.txt": 401, "tesis.pdf.jpg": 401 };
const PUBLIC = [{ name: "openaccess" }];

let dspace, person;
beforeEach(async () => {
  dspace = await startDspace({ collections: [collection("Tesis", { reviewed: true, steps: [EDITING] })] });
  person = await amender(dspace);
});
afterEach(() => dspace.stop());

const save = async (item, values) => (await person.open(item, setting(values))).save();
const prepared = async (item, values = {}) => (await person.open(item, setting(values))).prepare();
const stopsOf = async (item, values) =>
  (await prepared(item, values)).plan.stops.map(({ key }) => key.split(".").at(-1));
const writes = () => dspace.requests.filter(({ line }) => !/^GET|authn/.test(line));
const startsOf = ({ files }) =>
  Object.fromEntries(files.map(({ name, policies }) => [name, policies.map((one) => one.startDate)]));

describe("an archived item", () => {
  test("has only its changed field written, whatever else it holds", async () => {
    const item = plantItem(dspace, { end: END, values: { "dc.rights": ["Acceso embargado"], "dc.type": ["Tesis"] } });
    await save(item, { "issued.value": "2025" });
    expect(writes().map(({ body }) => JSON.parse(body).map(({ path }) => path))).toEqual([
      ["/metadata/dc.date.issued", "/metadata/dc.date.issued/-"],
    ]);
  });

  test("is seen to keep the label of a type that was corrected", async () => {
    const values = { "dc.type": ["Tesis de maestría"], "dc.type.coar": ["http://purl.org/coar/resource_type/c_bdcc"] };
    const item = plantItem(dspace, { values });
    expect((await prepared(item, { resourceType: "c_db06" })).plan.oldLabels).toEqual(["Tesis de maestría"]);
    expect((await prepared(item)).plan.oldLabels).toEqual([]);
  });

  test("has its embargo extended on the file and on what was derived from it, and OAI-PMH hears of it last", async () => {
    const item = plantItem(dspace, { end: END });
    item.files[0].policies.push({ group: "Campus" });
    expect(await save(item, { "access.embargo.end": "2032-01-01" })).toMatchObject({ provenClosed: true });
    expect(startsOf(item)).toEqual({
      "tesis.pdf": ["2032-01-01", undefined],
      "anexo.csv": [undefined],
      "tesis.pdf.txt": ["2032-01-01"],
      "tesis.pdf.jpg": ["2032-01-01"],
    });
    expect(item.published).toEqual(item.files.map(({ policies }) => policies));
  });

  test("when opened, keeps shut the annex that was restricted with it, and its letter", async () => {
    const files = ["tesis.pdf", "actas.pdf", "documento-administrativo-1.pdf"].map((name) => ({
      name,
      policies: [{ name: "administrator" }],
    }));
    const item = plantItem(dspace, { files, values: { "dc.rights.coar": [RIGHTS.restricted] } });
    expect((await prepared(item, { "access.right": "open" })).steps).toMatchObject([{ widens: true }]);
    await save(item, { "access.right": "open" });
    expect(Object.values(await dspace.downloads(item))).toEqual([200, 401, 401]);
  });

  test.each([
    ["more restricted", [{ name: "administrator" }]],
    ["embargoed for longer", [until("2030-01-01")]],
  ])("keeps a file that is %s than its record says as it is, whatever else is saved", async (_, policies) => {
    const item = plantItem(dspace, { end: END, files: [{ name: "tesis.pdf", policies }] });
    await save(item, { "titles.0.value": "Otro", "access.right": "open" });
    expect(item.files[0].policies).toMatchObject(policies);
  });

  test("has every public policy dated or deleted, a lease too, where new policies are barred", async () => {
    dspace.barsNewPolicies = true;
    const policies = [{ policyType: "TYPE_INHERITED" }, { name: "lease", endDate: "2027-06-01" }];
    const item = plantItem(dspace, { files: [{ name: "tesis.pdf", policies }] });
    await save(item, { "access.right": "embargoed", "access.embargo": { start: "2026-01-01", end: END } });
    expect(startsOf(item)).toEqual({ "tesis.pdf": [END] });
  });

  test("has its leaking derivatives closed by a save with no edit, whatever their bundle or name", async () => {
    const item = plantItem(dspace, { end: END });
    item.files[2].policies = structuredClone(PUBLIC);
    item.files.push({ uuid: "zip", name: "paquete.zip", bundle: "SWORD", bytes: Buffer.from("z"), policies: [] });
    await save(item, {});
    expect(await dspace.downloads(item)).toEqual({ ...CLOSED, "paquete.zip": 401 });
  });

  test("shows a main file that is open under an embargo, until the file follows the record", async () => {
    const item = plantItem(dspace, { end: END, files: [{ name: "tesis.pdf", policies: PUBLIC }] });
    expect((await prepared(item)).exposed).toMatchObject([{ name: "tesis.pdf" }]);
    expect((await prepared(item, { "files.0.access": undefined })).exposed).toEqual([]);
  });

  test("says so when a visitor still gets a file whose policies are closed", async () => {
    dspace.collections[0].leaky = true;
    const item = plantItem(dspace, { files: [{ name: "tesis.pdf", policies: PUBLIC }] });
    expect(await save(item, { "access.right": "restricted" })).toMatchObject({
      exposed: ["tesis.pdf"],
      provenClosed: false,
    });
  });

  test("is refused, before anything is sent, what would open it by a slip or lose a value", async () => {
    dspace.unregistered = ["dc.publisher"];
    const linked = { value: "Ejemplo, Autora", authority: "virtual::12", confidence: 600 };
    const item = plantItem(dspace, { end: END, values: { "dc.contributor.author": [linked] } });
    expect(await stopsOf(item, { "access.embargo.end": "2026-03-01" })).toEqual(["embargo-over"]);
    expect(await stopsOf(item, { "access.embargo.end": "" })).toEqual(["no-end"]);
    expect(await stopsOf(item, { "access.right": "" })).toEqual(["no-access"]);
    expect(await stopsOf(item, { "files.0.id": "otra" })).toEqual(["archived-files"]);
    expect(await stopsOf(item, { files: [] })).toEqual(["archived-files"]);
    expect(await stopsOf(item, { "creators.0.value": "Otra, Autora" })).toEqual(["locked"]);
    expect(await stopsOf(item, { publishers: [{ value: "Universidad" }] })).toEqual(["unregistered"]);
    expect(writes()).toEqual([]);
  });

  test.each([
    ["its file was restricted", (item) => (item.files[0].policies = [{ name: "administrator" }])],
    ["its right was changed", (item) => (item.metadata["dc.rights.coar"] = [{ value: RIGHTS.restricted }])],
    ["its embargo was extended", (item) => (item.metadata["dc.date.available"] = [{ value: "2030-01-01" }])],
    ["a file was added", (item) => item.files.push({ ...item.files[0], uuid: "new", name: "otra.pdf" })],
  ])("is not opened sooner if meanwhile %s", async (_, change) => {
    const item = plantItem(dspace, { end: END });
    const work = await person.open(item, setting({ "access.embargo.end": "2027-03-01" }));
    change(item);
    await expect(work.save()).rejects.toThrow("items.errors.changed");
    expect(writes()).toEqual([]);
  });

  test("is offered as a CSV to its depositor, with the edits made since it went in", async () => {
    dspace.collections[0].reviewed = false;
    const sent = exampleThesis();
    const { item: uuid } = await depositor(dspace).deposit(sent);
    const own = await amender(dspace, ACCOUNT);
    const standing = await readStanding(own.client, uuid, own.options.today);
    const edited = setting({ "issued.value": "2025", "files.1.access": terms("restricted") })(sent);
    const record = carryOver(standing, [sent, edited], own.options);
    const work = await own.open({ uuid }, () => record);
    const { plan, seen, mayEdit, steps } = await work.prepare();
    expect([mayEdit, steps]).toMatchObject([false, [{ file: { name: "anexo ñ.csv" }, widens: false }]]);
    expect((await amendmentCsv(plan, seen, { before: work.before, record })).csv).toMatch(
      new RegExp(`^"?id"?,"?dc.date.issued"?\\s+"?${uuid}"?,"?2025"?\\s+$`),
    );
  });
});

describe("a submission", () => {
  test("has its inputs by the field that the server binds them to", async () => {
    const [THESIS, BOOK] = ["bdcc", "2f33"].map((code) => `http://purl.org/coar/resource_type/c_${code}`);
    const [own] = dspace.collections;
    own.forms = { ...own.forms, tesis: [input("dc.source", { typeBind: [THESIS] })] };
    const item = plantItem(dspace, { state: "workflow", values: { "dc.type.coar": [THESIS], "dc.source": ["Uno"] } });
    const standing = await readStanding(person.client, item.uuid, person.options.today);
    const { before } = await person.open(item);
    const requirements = { ...(await discover(person.client, own.uuid)), typeField: "dc.type.coar" };
    const changed = (values) => {
      const plan = planAmendment({ standing, before }, setting(values)(before), { ...person.options, requirements });
      return Object.fromEntries(plan.fields.map(({ field, after }) => [field, after.map(({ value }) => value)]));
    };
    expect(changed({ "sources.0.value": "Dos" })).toEqual({ "dc.source": ["Dos"] });
    expect(changed({ resourceType: "c_2f33" })).toMatchObject({ "dc.type.coar": [BOOK], "dc.source": [] });
  });

  test.each([
    ["with no condition", "tesis.pdf", []],
    ["that is open", "tesis.pdf", PUBLIC],
    ["that opens sooner", "tesis.pdf", [until("2027-01-01")]],
    ["that is a letter, and open", "documento-administrativo-1.pdf", PUBLIC],
  ])("is not approved as embargoed with a file %s", async (_, name, policies) => {
    dspace.collections[0].steps = [REVIEWING];
    const item = plantItem(dspace, { end: END, state: "workflow", files: [{ name, policies }] });
    const work = await person.open(item);
    expect((await work.prepare()).exposed).toMatchObject([{ name }]);
    await expect(work.decide({ kind: "approve" })).rejects.toThrow();
    expect(item.state).toBe("workflow");
  });

  test("is not approved with an open file while its access is in doubt", async () => {
    const values = { "dc.rights": ["Acceso restringido a la comunidad universitaria"] };
    const item = plantItem(dspace, { state: "workflow", values });
    await expect((await person.open(item)).decide({ kind: "approve" })).rejects.toThrow("exposed");
  });

  test("once approved, has its closed files asked for as a visitor, though its reviewer sees no policy", async () => {
    Object.assign(dspace.collections[0], { leaky: true, steps: [{ people: [ACCOUNT.user] }] });
    const files = [{ name: "tesis.pdf", policies: [{ name: "administrator" }] }];
    const item = plantItem(dspace, { state: "workflow", files, values: { "dc.rights.coar": [RIGHTS.restricted] } });
    const work = await (await amender(dspace, ACCOUNT)).open(item);
    expect(await work.decide({ kind: "approve" })).toMatchObject({ exposed: ["tesis.pdf"] });
  });

  test("goes back with its reason, and is the same item when it is sent again", async () => {
    const item = plantItem(dspace, { end: END, state: "workflow" });
    const author = await amender(dspace, ACCOUNT);
    const reason = "Corrija:\n- el título, reason: on 2026-01-01 (GMT)\n- <b>la fecha</b>";
    await expect((await person.open(item)).decide({ kind: "return", reason: " " })).rejects.toThrow("no-reason");
    await (await person.open(item, setting({ "issued.value": "2024" }))).decide({
      kind: "return",
      reason,
      saves: true,
    });
    expect(await waitingFor(person.client)).toEqual([]);
    expect(await returnedTo(author.client)).toMatchObject([{ uuid: item.uuid, reason }]);

    await (await author.open(item)).resubmit();
    expect(reasonIn(item)).toBeUndefined();
    expect(await waitingFor(person.client)).toMatchObject([{ uuid: item.uuid, isClaimed: false }]);
    expect(textsOf(item)["dc.date.issued"]).toEqual(["2024"]);
  });

  test("names the corrections that its collection's form has no field for", async () => {
    const stock = collection("De fábrica", { forms: stockForms, uploadSection: "upload", steps: [EDITING] });
    dspace.collections.push(stock);
    const item = plantItem(dspace, { end: END, state: "workflow", collection: stock });
    const { plan } = await prepared(item, { "thesis.name.value": "Doctora", "titles.0.value": "Otro" });
    expect(plan).toMatchObject({ fields: [{ field: "dc.title" }], leftOut: [{ value: "Doctora" }] });
  });
});

describe("a review's correction", () => {
  const ENDED = "2026-06-01";
  /** Made to the item as it is now, as to an export. */
  function correctionOf(item, values) {
    const { record: before } = fromDspaceValues(valuesOf(item), person.options);
    return { id: item.uuid, before, record: setting(values)(before) };
  }
  const apply = (correction) => applyCorrection(person.client, correction, person.options);

  test("arrives once, however often it is applied", async () => {
    const item = plantItem(dspace, { end: ENDED });
    const correction = correctionOf(item, { "access.right": "open", "subjects.2": { value: "río" } });
    expect([await apply(correction), await apply(correction)]).toMatchObject([
      { isChanged: true },
      { isChanged: false },
    ]);
    expect(textsOf(item)).toMatchObject({ "dc.rights.coar": [RIGHTS.open], "dc.subject": ["páramo", "agua", "río"] });
  });

  test("that closes a work closes its files", async () => {
    const item = plantItem(dspace, { values: { "dc.rights.coar": [] } });
    await apply(correctionOf(item, { "access.right": "embargoed", "access.embargo": { start: ENDED, end: END } }));
    expect(await dspace.downloads(item)).toEqual(CLOSED);
  });

  test.each([
    ["since-export", (item) => (item.metadata["dc.date.available"] = [{ value: END }])],
    ["file-differs", (item) => (item.files[0].policies = [until(END)])],
    ["file-differs", (item) => (item.files[0].policies = [{ name: "administrator" }])],
  ])("does not release an embargo that goes on in the repository (%s)", async (cause, change) => {
    const item = plantItem(dspace, { end: ENDED });
    const correction = correctionOf(item, { "access.right": "open" });
    change(item);
    await expect(apply(correction)).rejects.toThrow(cause);
    expect(writes()).toEqual([]);
  });

  test("of a title leaves alone an embargo that was lifted since the export", async () => {
    const item = plantItem(dspace, { end: END });
    const correction = correctionOf(item, { "titles.0.value": "Otro" });
    await save(item, { "access.right": "open" });
    await apply(correction);
    expect(textsOf(item)).toMatchObject({ "dc.title": ["Otro"], "dc.rights.coar": [RIGHTS.open] });
    expect(Object.values(await dspace.downloads(item))).toEqual([200, 200, 200, 200]);
  });
});

const UUID = "26493bf6-3151-4633-8c9f-e4d4e22cb4f8";

test.each([
  [" 10336/77 ", "10336/77"],
  ["https://hdl.handle.net/20.500.12345/77/", "20.500.12345/77"],
  ["https://repositorio.example.edu/handle/unal/77?show=full", "unal/77"],
  ["oai:repositorio.example.edu:10336/77", "10336/77"],
  [UUID.toUpperCase(), UUID],
  [`https://repositorio.example.edu/entities/publication/${UUID}/full`, UUID],
  [`https://repositorio.example.edu/collections/${UUID}`, undefined],
  ["agua y/o páramos", undefined],
])("%s names the item %s", (typed, reference) => expect(referenceIn(typed)).toBe(reference));
