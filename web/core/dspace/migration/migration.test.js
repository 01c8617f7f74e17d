import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readAll } from "../../../../e2e/support/core.js";
import { exportOf, imported, itemsOf, missingFrom } from "../../../../e2e/support/dspace-import.js";
import { migrate } from "../../../../e2e/support/migration.js";
import { noReference, referenceText } from "../../../../e2e/support/reference.js";

const term = (name) => `info:eu-repo/semantics/${name}`;
const OPEN = {
  "dc.rights.coar[spa]": ["http://purl.org/coar/access_right/c_abf2"],
  "dc.rights.accessrights[spa]": [term("openAccess")],
};
const BY = "http://creativecommons.org/licenses/by/4.0/";

/** Migrates an export of these items and imports the result; a second migration must find nothing to do. */
async function roundTrip(items, map) {
  const migration = await migrate(exportOf(items), map);
  const after = imported(items, migration.csv);
  expect((await migrate(exportOf(after), map)).csv).toBe("id\r\n");
  return { ...migration, after };
}

describe("certain fixes", () => {
  test("a term moves, and its neighbours in the column stay, on every row", async () => {
    const { after } = await roundTrip({
      1: { "dc.rights[es]": ["© Ejemplo", "openAccess", "Titular"] },
      2: { "dc.rights[es]": ["=Reservados"], "dc.rights.coar[spa]": ["por definir"], "dc.type.version": ["draft"] },
    });
    expect(after[1]).toEqual({ "dc.rights[es]": ["© Ejemplo", "Titular"], ...OPEN });
    expect(after[2]).toMatchObject({ "dc.rights[es]": ["=Reservados"], "dc.rights.coar[spa]": ["por definir"] });
  });

  test("a column without a language is written together with its twin", async () => {
    const { after, csv } = await roundTrip({
      1: { "dc.rights": ["openAccess"] },
      2: { "dc.rights[]": ["© Ejemplo"], "dc.type.version": ["draft"] },
    });
    expect(csv.split(/,|\r/)).toEqual(expect.arrayContaining(["dc.rights", "dc.rights[]"]));
    expect([after[1], after[2]["dc.rights[]"]]).toEqual([OPEN, ["© Ejemplo"]]);
  });

  test("a value that begins like a formula stays text", async () => {
    expect((await migrate("id,dc.rights\n1,openAccess||=1+1")).csv).toContain('" =1+1"');
  });

  test("the dspace map takes stock fields, and leaves what it has no field for", async () => {
    const product = { "dc.type.redcol": ["http://purl.org/redcol/resource_type/TD"] };
    const { after } = await roundTrip({ 1: { ...OPEN, ...product } }, "dspace");
    expect(after[1]).toEqual({ "dcterms.accessRights": OPEN["dc.rights.coar[spa]"], ...product });
  });

  test("a [*] column is copied from and never written", async () => {
    const item = { "dc.rights[*]": ["Atribución 4.0 Internacional"], "dc.rights.uri[*]": [BY] };
    const { after } = await roundTrip({ 1: item });
    expect(after[1]).toEqual({ ...item, "oaire.licenseCondition": ["Atribución 4.0 Internacional"] });
  });

  test.each([
    ["a value that an import would cut", { "dc.rights": ["std::vector"] }],
    ["an authority key", { "dc.rights": ["Titular::key::500"] }],
  ])("a column with %s is not rewritten", async (_, other) => {
    const { after, csv } = await roundTrip({
      1: { "dc.rights": ["openAccess"] },
      2: { ...other, "dc.type.version": ["draft"] },
    });
    expect(csv.split(/,|\r/)).not.toContain("dc.rights");
    expect(after[1]).toEqual({ "dc.rights": ["openAccess"], ...OPEN });
    expect(after[2]).toMatchObject(other);
  });
});

describe.each(["redcol", "dspace"])("under the %s map, the terms that stock OAI contexts go by", (map) => {
  const item = { "dc.rights": [term("openAccess")], "dc.type": [term("article")] };

  test("stay, beside the map's fields", async () => {
    const { after, advice, changed } = await roundTrip({ 1: item }, map);
    expect([changed, missingFrom(after, { 1: item })]).toEqual([1, []]);
    expect(advice).toContainEqual(["legacyKept"]);
  });

  test("leave on request, with a word on what that costs", async () => {
    const { csv, advice } = await migrate(exportOf({ 1: item }), map, undefined, { removeLegacy: true });
    expect(missingFrom(imported({ 1: item }, csv), { 1: item })).toHaveLength(2);
    expect(advice).toContainEqual(["legacyRemoved"]);
  });
});

describe("an embargo's end", () => {
  const embargoed = { "dc.rights": [term("embargoedAccess")], "dc.date": ["info:eu-repo/date/embargoEnd/2028-03-05"] };
  const stamp = ["2024-03-05T14:00:00Z"];

  test("is not written over a column that the export hides", async () => {
    const { csv, rules, after } = await roundTrip({ 1: embargoed });
    expect(csv).not.toContain("dc.date");
    expect(rules).toContain("migrate-hidden");
    expect(after[1]["dc.rights.accessrights[spa]"]).toEqual([term("embargoedAccess")]);
  });

  test.each(["dc.date.accessioned", "dc.description.provenance"])(
    "is written where %s shows that nothing is hidden",
    async (field) => {
      const { after, rules } = await roundTrip({ 1: { ...embargoed, [field]: stamp } });
      expect(after[1]["dc.date.available"]).toEqual(["2028-03-05"]);
      expect(rules).not.toContain("migrate-hidden");
    },
  );

  test("joins the deposit stamps where the export shows them", async () => {
    const stamps = { "dc.date.accessioned": stamp, "dc.date.available": stamp };
    const { after } = await roundTrip({
      1: { ...embargoed, ...stamps },
      2: { ...stamps, "dc.rights": ["openAccess"] },
    });
    expect(after[1]["dc.date.available"]).toEqual([...stamp, "2028-03-05"]);
    expect(after[2]).toEqual({ ...stamps, ...OPEN });
  });

  test("stays in the field by which DSpace lifts it, and an ended one is not opened", async () => {
    const { after, rules } = await roundTrip(
      { 1: { "dc.rights": ["embargoedAccess"], "dc.embargo.lift": ["2020-01-01"] } },
      "dspace",
    );
    expect(after[1]).toEqual({
      "dc.embargo.lift": ["2020-01-01"],
      "dcterms.available": ["2020-01-01"],
      "dcterms.accessRights": ["http://purl.org/coar/access_right/c_f1cf"],
    });
    expect(rules).toContain("embargo-expired");
  });
});

test.each([
  ["access-conflict", { "dc.rights": ["openAccess", "restrictedAccess"] }],
  ["access-conflict", { "dc.rights": ["openAccess"], "dc.date.embargo": ["2030-01-01"] }],
  ["access-unknown", { "dc.rights": ["restrict access (3 Year)"] }],
  ["access-missing", { "dc.title": ["Example"] }],
  ["license-conflict", { "dc.rights": ["CC BY-NC 4.0"], "dc.rights.uri": [BY] }],
  ["license-conflict", { "dc.rights.use": ["CC No comercial, sin obras derivadas."], "dc.rights.uri": [BY] }],
  ["license-multiple", { "dc.rights.uri": [BY, BY.replace("by", "by-nc")] }],
  ["license-url-missing", { "dc.rights": ["cc_by_nc_nd"] }],
  ["migrate-unclear", { "dc.rights.uri": [BY], "local.rights.terms": ["CC0 1.0 Universal"] }],
  ["type-inferred", { "dc.type": ["Tesis de maestría"] }],
  ["migrate-unclear", { "dc.type": [term("article"), term("book")] }],
  ["migrate-unclear", { "dc.type.version": [term("draft"), term("publishedVersion")] }],
])("%s is left for a person: %j", async (rule, item) => {
  const { csv, rules } = await migrate(exportOf({ 1: item }));
  expect(rules).toContain(rule);
  expect(csv).toBe("id\r\n");
});

describe("inputs", () => {
  test("rows that are short, new or at odds with a twin are left out", async () => {
    const rows = [
      "1,openAccess,a",
      "+,openAccess,b",
      "2,openAccess,c",
      "2,closedAccess,c",
      "1,openAccess,a",
      "3,openAccess",
    ];
    const { csv, rules, problems } = await migrate(["id,dc.rights,dc.title", ...rows].join("\n"));
    expect(Object.keys(itemsOf(csv))).toEqual(["1"]);
    expect(rules).toEqual(expect.arrayContaining(["migrate-id", "migrate-repeated"]));
    expect(problems).toMatchObject([{ key: "migrate.row-uneven", values: { row: 7 } }]);
  });

  test.each(["dc.title,dc.rights\na,openAccess", "id,Título,Acceso\n1,a,abierto", "<dim/>", '{"radica":1}'])(
    "%s is no export",
    (text) => expect(migrate(text)).rejects.toMatchObject({ key: "migrate.not-an-export" }),
  );

  test("REST items are found in a reply, and keep their languages and order", async () => {
    const uuid = "00000000-0000-4000-8000-000000000001";
    const rights = ["b", "openAccess", "a"].map((value, at) => ({ value, language: "", place: 2 - at }));
    const object = (type) => ({ uuid, type, metadata: { "dc.rights": type === "item" ? rights : [] } });
    const { csv } = await migrate(JSON.stringify({ _embedded: { objects: [object("collection"), object("item")] } }));
    expect(itemsOf(csv)).toEqual({ [uuid]: { "dc.rights[]": ["a", "b"], ...OPEN } });
  });
});

test("whatever the mixture, only terms leave their fields and each record reads as before", async () => {
  const terms = [
    term("openAccess"),
    "Acceso restringido",
    term("embargoedAccess"),
    term("article"),
    term("draft"),
    BY,
    "CC BY 4.0",
    "info:eu-repo/date/embargoEnd/2028-01-01",
  ];
  const others = ["© Ejemplo", "a::b", "Nombre::key::600", "2024-03-05T14:00:00Z", "Tesis"];
  const fields = ["dc.rights", "dc.rights.uri", "dc.rights.coar", "dc.type", "dc.type.coar", "dc.date.available"];
  const heading = fc
    .tuple(fc.constantFrom(...fields), fc.constantFrom("", "[]", "[*]", "[spa]"))
    .map((parts) => parts.join(""));
  const item = fc.dictionary(
    heading,
    fc.uniqueArray(fc.constantFrom(...terms, ...others), { minLength: 1, maxLength: 2 }),
    { minKeys: 1, maxKeys: 3, noNullPrototype: true },
  );
  const said = async (items) =>
    (await readAll(exportOf(items))).map(({ record }) => [
      record.access.right,
      record.resourceType,
      record.version,
      record.license.url,
    ]);
  await fc.assert(
    fc.asyncProperty(
      fc.array(item, { minLength: 1, maxLength: 4 }),
      fc.constantFrom("redcol", "dspace"),
      async (list, map) => {
        const before = Object.fromEntries(list.entries());
        const { after } = await roundTrip(before, map);
        expect(missingFrom(after, before).filter(([, , value]) => !terms.includes(value))).toEqual([]);
        expect(await said(after)).toEqual(await said(before));
      },
    ),
    { seed: 5, numRuns: 200 },
  );
});

test.skipIf(noReference)("a real export changes in nothing but the intended values", async () => {
  const text = referenceText("records/csv/ar-utn-ria-export.csv");
  const before = itemsOf(text);
  const after = imported(before, (await migrate(text, undefined, undefined, { removeLegacy: true })).csv);
  const headings = (values) => [...new Set(values.map(([, heading]) => heading))].sort();
  const [removed, added] = [missingFrom(after, before), missingFrom(before, after)];
  expect(headings(removed)).toEqual(["dc.rights[es_ES]", "dc.type.version[es_ES]", "dc.type[es_ES]"]);
  expect(headings(added).join(" ")).toBe(
    "dc.rights.accessrights[spa] dc.rights.coar[spa] dc.type.coar dc.type.driver dc.type.redcol dc.type.version[es_ES] oaire.licenseCondition oaire.version",
  );
  for (const [id, heading, value] of removed) {
    // Each is an OpenAIRE 3 term, or a misspelling of one, which its item still has, in the guideline's field for it.
    const home = { "dc.rights[es_ES]": "dc.rights.accessrights[spa]", "dc.type[es_ES]": "dc.type.driver" }[heading];
    expect(after[id][home ?? heading]).toEqual([term(value.replace(term(""), "").replace("publisher", "published"))]);
  }
  expect(Object.values(after).filter((item) => item["dc.rights.coar[spa]"]?.[0].endsWith("c_abf2"))).toHaveLength(185);
  expect((await migrate(exportOf(after))).csv).toBe("id\r\n");
});

describe("a mend made in the form", () => {
  const neighbour = { ...OPEN, "dc.title[es]": ["Otro"], "dc.subject": ["x"] };
  async function mended(item, change) {
    const items = { 1: item, 2: { ...neighbour, "dc.type.version": ["draft"] } };
    const [{ record }] = await readAll(exportOf(items));
    const edited = structuredClone(record);
    change(edited);
    const { csv, rules } = await migrate(
      exportOf(items),
      undefined,
      new Map([["1", { before: record, record: edited }]]),
    );
    const after = imported(items, csv);
    expect(after[2]).toMatchObject(neighbour);
    return { item: after[1], rules };
  }

  test("changes what was edited, and keeps the order", async () => {
    const item = { ...OPEN, "dc.title[es]": ["Ejenplo"], "dc.subject": ["a", "b", "c"], "local.note": ["n"] };
    const mend = await mended(item, (record) => {
      record.titles[0].value = "Ejemplo";
      record.subjects[0].value = "z";
      record.subjects.splice(1, 1);
    });
    expect(mend.item).toEqual({ ...item, "dc.title[es]": ["Ejemplo"], "dc.subject": ["z", "c"] });
  });

  const restrict = ({ access }) => Object.assign(access, { right: "restricted", doubts: [] });

  test.each([[[]], [["openAccess"]], [["openAccess", "closedAccess"]]])("replaces the access %j", async (terms) => {
    const { item, rules } = await mended({ "dc.rights": ["© Ejemplo", ...terms] }, restrict);
    expect(item).toEqual({
      "dc.rights": ["© Ejemplo"],
      "dc.rights.coar[spa]": ["http://purl.org/coar/access_right/c_16ec"],
      "dc.rights.accessrights[spa]": [term("restrictedAccess")],
    });
    expect(rules.filter((rule) => rule.startsWith("access-"))).toEqual([]);
  });

  test("renews an OpenAIRE 3 term that it contradicts", async () => {
    const { item } = await mended({ "dc.rights[es]": [term("openAccess")], "dc.type": [term("article")] }, restrict);
    expect(item).toMatchObject({ "dc.rights[es]": [term("restrictedAccess")], "dc.type": [term("article")] });
  });

  const embargo = { right: "embargoed", embargo: { start: "2026-01-01", end: "2030-01-01" } };
  test.each([
    ["needs a hidden column", OPEN, ({ access }) => Object.assign(access, embargo)],
    ["needs a [*] column", { ...OPEN, "dc.title[*]": ["a"] }, ({ titles }) => Object.assign(titles[0], { value: "b" })],
    ["leaves a contrary term", { ...OPEN, "dc.rights[*]": ["openAccess"] }, restrict],
    [
      "would rewrite an authority key",
      { ...OPEN, "dc.subject": ["a", "b::key::500"] },
      ({ subjects }) => subjects.shift(),
    ],
    [
      "would put another language's title first",
      { ...OPEN, "dc.title[es]": ["Ejenplo"], "dc.title[en]": ["Example"] },
      ({ titles }) =>
        Object.assign(
          titles.find(({ lang }) => lang === "es"),
          { value: "Ejemplo" },
        ),
    ],
    ["only reorders", { ...OPEN, "dc.contributor.author": ["A", "B"] }, ({ creators }) => creators.reverse()],
    ["only drops a repeat", { ...OPEN, "dc.subject": ["a", "a"] }, ({ subjects }) => subjects.pop()],
    ["an import would cut", OPEN, ({ titles }) => titles.unshift({ value: "std::vector" })],
  ])("that %s is left whole for a person", async (_, item, change) => {
    expect(await mended(item, change)).toEqual({ item, rules: expect.arrayContaining(["migrate-mend"]) });
  });
});
