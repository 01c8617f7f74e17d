import { afterAll, beforeAll, expect, test } from "vitest";
import {
  collection,
  input,
  redcolForms,
  stockConditions,
  stockForms,
} from "../../../../e2e/support/dspace/configuration.js";
import { depositor, exampleThesis, terms } from "../../../../e2e/support/dspace/depositor.js";
import { startDspace } from "../../../../e2e/support/dspace/server.js";
import spanish from "../../../../locales/es.json";
import { createFieldMap } from "../../catalogue/field-map";
import { problemMessage } from "../../rules/problem";
import { createTranslator } from "../../rules/wording";

let dspace;
beforeAll(async () => {
  dspace = await startDspace({ release: "7.6.7" });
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
  ["an embargo to the server's last day", { access: terms("embargoed", "2029-12-24") }, {}, []],
  ["an embargo a day longer", { access: terms("embargoed", "2029-12-25") }, {}, ["embargo-limit"]],
  ["an embargo that ends today", { access: terms("embargoed", "2026-12-21") }, {}, ["embargo-over"]],
  ["an embargo with no end", { access: terms("embargoed") }, {}, ["no-end"]],
  ["an embargo to a month", { access: terms("embargoed", "2028-03") }, {}, ["no-end"]],
  ["an embargo where there is only a lease", {}, without("embargo"), ["no-embargo"]],
  ["a restriction with no condition", { access: terms("restricted") }, without("administrator"), ["no-restriction"]],
  [
    "a restriction where a condition's name says nothing",
    { access: terms("restricted") },
    { conditions: [{ name: "campus" }] },
    ["no-restriction"],
  ],
  [
    "an administrative file that the collection cannot close",
    { access: terms("open"), files: [{ id: "thesis", name: "carta.pdf", use: "administrative" }] },
    without("administrator"),
    ["no-administrative"],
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
  const { uploads } = await plan({}, { conditions: [{ name: "reserva", hasStartDate: true }] });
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
  expect(result.displaced.filter(({ to }) => to)).toEqual([
    { path: "resourceType", cause: "lacking", field: "dc.type.coar", to: "dc.type", value: "doctoral thesis" },
  ]);
  expect(result.displaced.map(({ field }) => field)).toEqual(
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
  expect((await planFor("Libro")).displaced).toMatchObject([{ field: "dc.source", value: "Archivo" }]);
});

test("a value that the map cannot write is told from one that the collection lacks", async () => {
  const identifiers = [
    { type: "ORCID", value: "0000-0002-1825-0097" },
    { type: "SCOPUS", value: "7004212771" },
  ];
  const { displaced } = await plan({ creators: [{ value: "Ejemplo, Ana", identifiers }] }, { forms: stockForms });
  expect(displaced.filter(({ path }) => path.startsWith("creators"))).toMatchObject([
    { cause: "lacking", field: "person.identifier.orcid" },
    { cause: "unmapped", value: "7004212771" },
  ]);
});

test("a form that wants the authors in another field says how to supply it, and each way works", async () => {
  const own = withInputs(input("dc.creator", { label: "Autor (es)", mandatory: true }));
  const { t } = createTranslator("es", { es: { translation: spanish } });
  expect(problemMessage(t, (await plan({}, own)).stops[0])).toMatch(/dc\.creator.*se lo preguntará/);
  expect(reasons(await plan({ otherFields: [{ field: "dc.creator", value: "Ejemplo, Autora" }] }, own))).toEqual([]);
  const fieldMap = createFieldMap("redcol", { creators: "dc.creator" });
  expect(reasons(await depositor(dspace).plan(exampleThesis(), undefined, fieldMap))).toEqual([]);
});
