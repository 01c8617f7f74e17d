import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readReference } from "../../../e2e/support/core.js";
import {
  collection,
  input,
  redcolForms,
  stockConditions,
  stockForms,
} from "../../../e2e/support/dspace/configuration.js";
import { depositor, exampleThesis, terms } from "../../../e2e/support/dspace/depositor.js";
import { startDspace } from "../../../e2e/support/dspace/server.js";
import { noReference } from "../../../e2e/support/reference.js";

let dspace;
beforeAll(async () => {
  dspace = await startDspace({ legacy: true });
});
afterAll(() => dspace.stop());

function plan(changes, settings) {
  dspace.collections = [collection("Única", settings)];
  return depositor(dspace).plan(exampleThesis(changes));
}

const without = (name) => ({ conditions: stockConditions.filter((condition) => condition.name !== name) });
const withInputs = (...inputs) => ({ forms: { ...redcolForms, more: inputs } });
const sent = ({ fields }) =>
  Object.fromEntries(fields.map(({ field, values }) => [field, values.map(({ value }) => value)]));
const reasons = ({ stops }) => stops.map(({ key }) => key.replace("deposit.stops.", ""));

test.each([
  ["an embargo to the server's last day", { access: terms("embargoed", "2029-12-21") }, {}, []],
  ["an embargo a day longer", { access: terms("embargoed", "2029-12-22") }, {}, ["embargo-limit"]],
  ["an embargo that ends today", { access: terms("embargoed", "2026-12-21") }, {}, ["embargo-over"]],
  ["an embargo with no end", { access: terms("embargoed") }, {}, ["no-end"]],
  ["an embargo to a month", { access: terms("embargoed", "2028-03") }, {}, ["no-end"]],
  ["an embargo where there is only a lease", {}, without("embargo"), ["no-embargo"]],
  ["a restriction with no condition", { access: terms("restricted") }, without("administrator"), ["no-restriction"]],
  [
    "a restriction where a condition's name says nothing",
    { access: terms("restricted") },
    { conditions: [{ name: "campus", group: "Anonymous" }] },
    ["no-restriction"],
  ],
  ["no access right", { access: terms("") }, {}, ["no-access", "required"]],
  ["a file whose bytes are gone", { files: [{ id: "gone", name: "a.pdf" }] }, {}, ["no-bytes"]],
  ["a file over the limit", {}, { maxSize: 10 }, ["too-large"]],
  ["a collection that takes no files", {}, { uploadSection: undefined }, ["no-uploads", "no-uploads"]],
  ["only a link, where a file is required", { files: [{ url: "https://example.edu/a" }] }, {}, ["file-required"]],
  ["metadata only, where a file is required", { access: terms("metadata-only") }, {}, ["file-required"]],
  ["a required field", {}, withInputs(input("dc.source", { mandatory: true })), ["required"]],
  [
    "a required field that the template fills",
    {},
    { ...withInputs(input("dc.source", { mandatory: true })), template: { "dc.source": [{ value: "x" }] } },
    [],
  ],
  ["a field required of another type", {}, withInputs(input("dc.source", { mandatory: true, typeBind: ["Map"] })), []],
  ["a field required of reviewers", {}, withInputs(input("dc.source", { mandatory: true, scope: "WORKFLOW" })), []],
  ["a value outside its pattern", {}, withInputs(input("dc.subject", { regex: "[a-z]+" })), ["pattern"]],
  ["a value within its pattern", {}, withInputs(input("dc.subject", { regex: "/P\\p{L}+/i" })), []],
])("%s", async (_, changes, settings, expected) => {
  expect(reasons(await plan(changes, settings))).toEqual(expected);
});

test("a restricted file stays closed, whatever its dates", async () => {
  const { uploads } = await plan({ access: terms("restricted", "2027-06-01") });
  expect(uploads[0].conditions).toEqual([{ name: "administrator" }]);
});

test("an embargo condition is known by its dates, under any name", async () => {
  const { uploads } = await plan({}, { conditions: [{ name: "reserva", date: "startDate", months: 60 }] });
  expect(uploads.map(({ conditions }) => conditions)).toEqual([[{ name: "reserva", startDate: "2028-03-01" }], []]);
});

test("the main file goes first", async () => {
  const files = [
    { id: "annex", name: "a" },
    { id: "thesis", name: "t", main: true },
  ];
  expect((await plan({ files })).uploads.map(({ name }) => name)).toEqual(["t", "a"]);
});

test("the stock form takes the type in dc.type, and has no place for access or licence", async () => {
  const result = await plan({}, { forms: stockForms });
  expect(result.fields[0]).toMatchObject({ field: "dc.type", values: [{ value: "doctoral thesis" }] });
  expect(result.moved).toEqual([
    { path: "resourceType", field: "dc.type.coar", to: "dc.type", value: "doctoral thesis" },
  ]);
  expect(result.leftOut.map(({ field }) => field)).toEqual(
    expect.arrayContaining(["dc.rights.coar", "dc.date.available", "dc.rights.uri", "dc.contributor.advisor"]),
  );
  expect(result).toMatchObject({ saysAccess: false, stops: [] });
});

test("a value goes once to the stock field that the form has for it", async () => {
  const rights = ["dcterms.accessRights", "dcterms.available"].map((field) => input(field));
  const result = await plan({}, { forms: { ...stockForms, rights } });
  expect(sent(result)).toMatchObject({
    "dcterms.accessRights": ["http://purl.org/coar/access_right/c_f1cf"],
    "dcterms.available": ["2028-03-01"],
  });
  expect(result.saysAccess).toBe(true);
});

test("a field bound to another type is left out", async () => {
  const settings = withInputs(input("dc.source", { typeBind: ["Tesis"] }));
  const planFor = (type) => plan({ localTypes: [{ value: type }], sources: [{ value: "Archivo" }] }, settings);
  expect(sent(await planFor("Tesis"))["dc.source"]).toEqual(["Archivo"]);
  expect((await planFor("Libro")).leftOut).toMatchObject([{ field: "dc.source", value: "Archivo" }]);
});

describe.skipIf(noReference)("real records", () => {
  test.each([stockForms, redcolForms])("go in as planned, or are stopped beforehand (%#)", async (forms) => {
    Object.assign(dspace, { items: [], collections: [collection("Única", { forms, fileRequired: false })] });
    const person = depositor(dspace);
    for (const { record } of (await readReference("dim/pt-uminho-listrecords.xml")).slice(0, 25)) {
      const planned = await person.plan(record);
      if (planned.stops.length > 0) continue;
      await person.deposit(record);
      const stored = Object.entries(dspace.items.at(-1).metadata).map(([field, values]) => ({ field, values }));
      expect(sent({ fields: stored })).toEqual(sent(planned));
    }
    expect(dspace.items.length).toBeGreaterThan(5);
  });
});
