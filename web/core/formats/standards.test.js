// The examples in the standards' own pages, read from where they stand.
import { describe, expect, test } from "vitest";
import { dim, findings, readOne, recordWith, ruleNames, write } from "../../../e2e/support/core.js";
import { noReference, referenceText } from "../../../e2e/support/reference.js";
import { createFieldMap } from "../catalogue/field-map";
import { parseConfig } from "../config/parse";
import { accessRightNames } from "../vocab/access-rights";

const page = (name) => referenceText(`standards/${name}`);

/** A page's XML examples, in order. */
const examples = (name) =>
  [...page(`${name}.rst`).matchAll(/:linenos:\s*?\n((?:[ \t]+\S.*\n|\s*\n)*)/g)]
    .map(([, xml]) => xml.trim())
    .filter(Boolean);

const tight = (xml) => xml.replace(/>\s+</g, "><");
const recordIn = async (text, options) => (await readOne(text, options)).record;
const written = async (record, format, options) => tight((await write(record, format, options)).text);

function overriding(fields) {
  const { config, problems } = parseConfig(JSON.stringify({ fields }), ["es"]);
  expect(problems).toEqual([]);
  return { fieldMap: createFieldMap("redcol", config.fields) };
}

describe.skipIf(noReference)("the guideline's access page", () => {
  const example = (index) => examples("redcol-access-rights")[index];
  const embargoed = recordWith({ access: { right: "embargoed" } });

  test("has four examples", () => expect(examples("redcol-access-rights")).toHaveLength(4));

  test("oai_dc: c_16ec beside closedAccess is a conflict that names both, and the URI is used", async () => {
    const record = await recordIn(example(0));
    const { first, second } = findings(record).find(({ rule }) => rule === "access-conflict").values;
    expect([record.access.right, first, second]).toEqual([
      "restricted",
      "http://purl.org/coar/access_right/c_16ec",
      "info:eu-repo/semantics/closedAccess",
    ]);
    expect(await written(record, "oai_dc")).toContain(tight(example(0)).replace("closed", "restricted"));
  });

  test("DataCite", async () => expect(await written(await recordIn(example(1)), "openaire")).toContain(example(1)));

  test.each([
    ["xoai", 2, { access: "oaire.accessrights" }],
    ["dim", 3, { access: "dc.rights.accessrights" }],
  ])("%s is read, and an override writes it", async (format, index, fields) => {
    expect((await recordIn(example(index))).access).toMatchObject({ right: "embargoed", doubts: [] });
    const body = (await written(embargoed, format, overriding(fields))).replace(/^<\?.*?\?><[^>]*>|<[^<]*$/gs, "");
    const schemas = (xml) => xml.split(/(?=<element name="(?:dc|oaire)">)/).sort();
    expect(schemas(body)).toEqual(schemas(tight(example(index))));
  });

  test("every URI, label and OpenAIRE 3 term in its tables", async () => {
    const rows = page("redcol-access-rights.rst").match(/^\| http:\/\/purl.*/gm);
    const found = new Set();
    for (const row of rows) {
      const cells = row
        .split("|")
        .map((cell) => cell.trim())
        .filter(Boolean);
      const rights = await Promise.all(
        cells.map(async (cell) => (await recordIn(dim(["dc.rights", cell]))).access.right),
      );
      expect(new Set(rights).size, row).toBe(1);
      found.add(rights[0]);
    }
    expect([...found]).toEqual(accessRightNames);
    const [address] = page("redcol-access-rights.rst").match(/http:\S+c_abf2\.html/);
    expect((await recordIn(dim(["dc.rights.coar", address]))).access.right).toBe("open");
  });
});

describe.skipIf(noReference)("the guideline's dates and licence pages", () => {
  const example = (index) => examples("redcol-dates")[index];

  test.each([
    ["oai_dc", 0],
    ["xoai", 2],
    ["dim", 3],
  ])("%s: the stamps are kept, and 2017 is the issue date", async (format, index) => {
    const record = await recordIn(example(index));
    expect([record.issued.value, record.dates]).toEqual(["2017", []]);
    const text = await written(record, format);
    if (format === "oai_dc")
      expect(text.match(/<dc:date>.*?date>/g).sort()).toEqual(example(index).split(/\s+/).sort());
    else expect(text).toContain(tight(example(index)));
  });

  test("DataCite: beside the embargoed right, Accepted and Available are the embargo", async () => {
    const [rights] = page("redcol-dates.rst").match(/<datacite:rights uri=.*?embargoed access/);
    const record = await recordIn(`${example(1)}${rights}</datacite:rights>`);
    expect(record.access).toMatchObject({ right: "embargoed", embargo: { start: "2011-12-01", end: "2012-12-01" } });
    for (const date of example(1).match(/<datacite:date .*/g))
      expect(await written(record, "openaire")).toContain(date);
  });

  test.each([
    ["1997-07-16", true],
    ["2018", true],
    ["Siglo XX", false],
    ["17th century", false],
  ])("issued %s", async (value, valid) => {
    expect(page("redcol-dates.rst")).toContain(value);
    expect(ruleNames(await recordIn(dim(["dc.date.issued", value]))).includes("date-invalid")).toBe(!valid);
  });

  test("the licence condition", async () => {
    const [xml] = examples("redcol-license-condition");
    const record = await recordIn(xml);
    expect(await written(record, "openaire")).toContain(xml);
    expect((await recordIn((await write(record, "xoai")).text)).license).toEqual(record.license);
  });
});

describe.skipIf(noReference)("RAiD and the Graph", () => {
  test("the RAiD page's identifiers are written and read", async () => {
    const note = { value: "Patent pending.", lang: "en" };
    const blocks = ["open", "embargoed"].map((right) =>
      recordWith({ access: { right, note, embargo: { start: "", end: "2027-08-28" } } }),
    );
    const texts = await Promise.all(blocks.map((record) => written(record, "raid")));
    const literals = [...page("raid-access.rst").matchAll(/``(https:\S+|eng)``/g)].map(([, literal]) => literal);
    expect(literals).toHaveLength(5);
    for (const literal of literals) expect(texts.join()).toContain(`"${literal}"`);
    for (const [index, text] of texts.entries())
      expect((await recordIn(text)).access.right).toBe(blocks[index].access.right);
  });

  test("the Graph page's two examples", async () => {
    const [best, instance] = page("openaire-graph-access-right.txt")
      .match(/\{.*?\}/gs)
      .map((table) => Object.fromEntries([...table.matchAll(/"(\w+)":"(.*?)"/g)].map((pair) => pair.slice(1))));
    const graph = async (access) => JSON.parse(await written(recordWith({ access }), "graph"));
    expect((await graph({ right: "restricted" })).bestAccessRight).toEqual(best);
    expect((await graph({ right: "open", route: "gold" })).instances[0].accessRight).toEqual(instance);
  });
});

const ACCESS = ["access", "http://purl.org/coar/access_right/c_16ec", { access: { right: "restricted" } }];
const ISSUED = ["issued", "2019-05-01", { issued: { value: "2019-05-01" } }];
const NAME = ["licenseName", "Licencia de ejemplo", { license: { name: "Licencia de ejemplo" } }];
const URL = "https://creativecommons.org/licenses/by/4.0/";
const OTHER_NAMES = [
  [
    "dc.rights dc.rights.access dc.rights.accessrights dcterms.rights.access dcterms.accessRights lom.rights.access oaire.accessrights datacite.rights",
    ...ACCESS,
  ],
  ["dc.date dcterms.date dcterms.issued lom.meta-metadatos.date", ...ISSUED],
  ["oaire.licenseCondition dc.rights.creativecommons dc.rights.licence dc.rights.license dcterms.license", ...NAME],
  ["dc.rights.uri dcterms.license oaire.licenseCondition.uri", "licenseUrl", URL, { license: { url: URL } }],
].flatMap(([fields, ...rest]) => fields.split(" ").map((field) => [field, ...rest]));

test.each(OTHER_NAMES)("%s is read, and can be chosen for %s", async (field, key, value, values) => {
  expect(await recordIn(dim([field, value]))).toMatchObject(values);
  for (const format of ["dim", "xoai"]) {
    const record = await recordIn((await write(recordWith(values), format, overriding({ [key]: field }))).text);
    expect(record).toMatchObject(values);
    expect(JSON.stringify(record)).toContain(`"field":"${field}"`);
  }
});

test("a date of type Other is in dim and DataCite, and listed as left out of OpenAIRE", async () => {
  const record = recordWith({ dates: [{ type: "Other", value: "2019-02-01" }] });
  for (const format of ["dim", "xoai", "datacite"])
    expect(await written(record, format)).toMatch(/other.*>2019-02-01</i);
  const { text, losses } = await write(record, "openaire");
  expect([text.includes("2019-02-01"), losses]).toEqual([
    false,
    [{ kind: "omitted", path: "dates.0", value: "2019-02-01" }],
  ]);
});
