// Amending without a browser, as a collection's administrator: what the double can only imitate.
import { applyCorrection } from "../../web/core/dspace/items/apply-correction";
import { amender, setting } from "../support/dspace/amender.js";
import { depositor, exampleThesis, terms } from "../support/dspace/depositor.js";
import { expect } from "../support/page.js";
import { inMonths, test } from "./fixtures.js";
import { downloads, SERVER } from "./server.js";

const EMBARGO = { "access.right": "embargoed", "access.embargo": { start: inMonths(-1), end: inMonths(14) } };

async function openThesis(dspace) {
  const collection = await dspace.collection("Tesis", { managed: true });
  const files = [
    { id: "thesis", name: "tesis.txt" },
    { id: "annex", name: "Carta CC 123.txt" },
  ];
  const record = exampleThesis({ access: terms("open"), files });
  const { item: uuid, handle } = await depositor({ url: SERVER }, { account: dspace.depositor }).deposit(record, {
    collection,
  });
  await dspace.script("filter-media", { "-i": handle });
  const person = await amender({ url: SERVER }, dspace.manager, new Date().toISOString().slice(0, 10));
  return { uuid, person, save: async (values) => (await person.open({ uuid }, setting(values))).save() };
}

test("closing reaches extracted text and the next version, and opening comes back", async ({ dspace }) => {
  const { uuid, save } = await openThesis(dspace);
  const visit = async () => downloads(await dspace.item(uuid));
  const text = dspace.release >= 10 ? 401 : 200;
  // As an import leaves a file: open by a policy that it only inherited.
  const [thesis] = (await dspace.item(uuid)).files.filter(({ name }) => name === "tesis.txt");
  const [{ id, _embedded }] = (
    await dspace.admin(`GET /authz/resourcepolicies/search/resource?uuid=${thesis.uuid}&embed=group`)
  )._embedded.resourcepolicies;
  await dspace.admin(`POST /authz/resourcepolicies?resource=${thesis.uuid}&group=${_embedded.group.uuid}`, {
    action: "READ",
    policyType: "TYPE_INHERITED",
  });
  await dspace.admin(`DELETE /authz/resourcepolicies/${id}`);
  expect(await visit()).toMatchObject({ "tesis.txt": 200, "tesis.txt.txt": text });

  const letter = { "documento-administrativo-1.txt": 401, "documento-administrativo-1.txt.txt": 401 };
  const closed = { "tesis.txt": 401, "tesis.txt.txt": 401, ...letter };
  expect(await save({ ...EMBARGO, "files.1.use": "administrative" })).toMatchObject({ provenClosed: true });
  expect(await visit()).toEqual(closed);
  expect(JSON.stringify((await dspace.item(uuid)).files)).not.toContain("CC 123");

  await save({ "access.right": "open" });
  expect(await visit()).toEqual({ "tesis.txt": 200, "tesis.txt.txt": text, ...letter });
  expect((await dspace.item(uuid)).values).not.toHaveProperty(["dc.date.available"]);

  await save({ "access.right": "restricted" });
  expect(await visit()).toEqual(closed);
  expect(await downloads(await dspace.newVersion({ uuid }))).toEqual(closed);
});

test("only what changed is written, somebody else's edit is noticed, and OAI-PMH hears of a file's access", async ({
  dspace,
}) => {
  const { uuid, person, save } = await openThesis(dspace);
  const add = (field, value) =>
    dspace.admin(`PATCH /core/items/${uuid}`, [{ op: "add", path: `/metadata/${field}/-`, value }]);
  await add("dc.contributor.editor", { value: "Mora, Eva", authority: "rp07", confidence: 600 });
  await add("dc.contributor.editor", { value: "Paz, Luiz", language: "" });
  await add("dc.identifier.govdoc", { value: "T 574.5", language: "es_CO" });

  const respell = (record) => JSON.parse(JSON.stringify(record).replace('"value":"Paz, Luiz"', '"value":"Paz, Luis"'));
  const work = await person.open({ uuid }, respell);
  await add("dc.subject", { value: "de otra persona" });
  const { metadata } = await dspace.item(uuid);
  expect((await work.prepare()).others).toEqual([{ name: "dc.subject", clashes: false }]);
  await work.save();
  Object.assign(metadata["dc.contributor.editor"][1], { value: "Paz, Luis", confidence: -1 });
  expect((await dspace.item(uuid)).metadata).toEqual(metadata);

  const late = await person.open({ uuid }, setting({ "subjects.0.value": "mío" }));
  await late.prepare();
  await add("dc.subject", { value: "otra más" });
  await expect(late.save()).rejects.toThrow("items.errors.changed");

  const modified = async () => (await dspace.admin(`GET /core/items/${uuid}`)).lastModified;
  const [then, { values }] = [await modified(), await dspace.item(uuid)];
  await save({ "files.0.access": terms("restricted"), "files.1.main": true });
  expect(await modified()).not.toBe(then);
  expect((await dspace.item(uuid)).values).toMatchObject({ ...values, "dc.description.provenance": expect.anything() });
  expect((await person.open({ uuid })).before.files).toMatchObject([
    { access: { right: "restricted" } },
    { main: true },
  ]);
});

test("a review's correction is applied once, with its certain fixes, and closes the files", async ({ dspace }) => {
  const { uuid, person } = await openThesis(dspace);
  const { handle } = await dspace.item(uuid);
  const before = { ...(await person.open({ uuid })).before, files: [] };
  const correction = { id: "oai:example.edu:1", handle, before, record: setting(EMBARGO)(before) };
  const apply = () => applyCorrection(person.client, correction, { ...person.options, fixes: ["product"] });
  expect([await apply(), await apply()]).toMatchObject([{ isChanged: true, exposed: [] }, { isChanged: false }]);
  const item = await dspace.item(uuid);
  expect(item.values["dc.date.available"]).toEqual([inMonths(14)]);
  expect(Object.values(await downloads(item))).toEqual([401, 401, 401, 401]);
});
