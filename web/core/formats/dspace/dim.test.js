import { describe, expect, test } from "vitest";
import { dim, fixture, readOne, recordWith, write } from "../../../../e2e/support/core.js";
import { dimValues } from "../../../../e2e/support/xml-leaves.js";
import { createFieldMap, fieldMapKeys, fieldMapNames } from "../../catalogue/field-map";
import { stockFields } from "../../vocab/stock-fields";

const open = async (text, options) => (await readOne(text, options)).record;
const lines = async (record, options) =>
  dimValues((await write(record, "dim", options)).text).map(({ field, value, authority }) =>
    [field, value, authority].filter(Boolean).join(" = "),
  );
const losses = async (record, options) =>
  (await write(record, "dim", options)).losses.map(({ path, to }) => (to ? `${path} → ${to}` : path));
const stock = { fieldMap: createFieldMap("dspace") };
const overriding = (fields) => ({ fieldMap: createFieldMap("redcol", fields) });
const entry = (value) => ({ value });

const RIGHTS = recordWith({
  access: { right: "embargoed", embargo: { start: "2026-09-01", end: "2028-03-01" } },
  license: { name: "CC BY 4.0", url: "https://creativecommons.org/licenses/by/4.0/", startDate: "2028-03-01" },
});

describe("field maps", () => {
  test("redcol", async () => {
    expect(await lines(RIGHTS)).toEqual([
      "dc.date.accepted = 2026-09-01",
      "dc.date.available = 2028-03-01",
      "dc.rights.coar = http://purl.org/coar/access_right/c_f1cf",
      "dc.rights.accessrights = info:eu-repo/semantics/embargoedAccess",
      "oaire.licenseCondition = CC BY 4.0",
      "dc.rights.uri = https://creativecommons.org/licenses/by/4.0/",
      "oaire.licenseCondition.startDate = 2028-03-01",
    ]);
    expect(await losses(RIGHTS)).toEqual([]);
  });

  test("dspace", async () => {
    expect(await lines(RIGHTS, stock)).toEqual([
      "dcterms.dateAccepted = 2026-09-01",
      "dcterms.available = 2028-03-01",
      "dcterms.accessRights = http://purl.org/coar/access_right/c_f1cf",
      "dc.rights = CC BY 4.0",
      "dc.rights.uri = https://creativecommons.org/licenses/by/4.0/",
    ]);
    expect(await losses(RIGHTS, stock)).toEqual(["license.startDate"]);
  });

  test("dspace names only fields that a stock installation has", () => {
    expect(Object.values(stock.fieldMap.fields).filter((field) => field && !stockFields.has(field))).toEqual([]);
  });

  test.each(fieldMapNames)("what one map wrote, %s reads", async (name) => {
    const { text } = await write(RIGHTS, "dim", name === "redcol" ? stock : {});
    const { access, license } = await open(text, { fieldMap: createFieldMap(name) });
    expect([access.right, access.embargo, license.name]).toEqual(["embargoed", RIGHTS.access.embargo, "CC BY 4.0"]);
  });

  test("dspace puts a funding reference in one note", async () => {
    const record = recordWith({
      funding: [{ awardNumber: entry("891"), funder: entry("MinCiencias"), researchCost: entry("9") }],
    });
    expect(await lines(record, stock)).toEqual(["dc.description.sponsorship = MinCiencias; 891"]);
    expect(await losses(record, stock)).toEqual([
      "funding.0.funder → dc.description.sponsorship",
      "funding.0.awardNumber → dc.description.sponsorship",
      "funding.0.researchCost",
    ]);
  });

  test("any key can be given another field, which is then read as it", async () => {
    const { record } = await readOne(fixture("every-key.json"));
    const options = overriding(Object.fromEntries(fieldMapKeys.map((key, index) => [key, `local.f${index}`])));
    const fresh = JSON.parse(JSON.stringify(record, (key, value) => (key === "origin" ? undefined : value)));
    const trip = async (options) => {
      const back = await open((await write(fresh, "dim", options)).text, options);
      return (await write(back, "datacite")).text;
    };
    expect(await trip(options)).toBe(await trip(overriding({ "access.note": options.fieldMap.fields["access.note"] })));
  });

  test("null leaves a value out, and it is listed", async () => {
    const options = overriding({ "contributors.Advisor": null, accessLegacy: null });
    const record = await open(fixture("thesis.dim.xml"), options);
    expect((await lines(record, options)).join()).not.toMatch(/Muñoz|embargoedAccess/);
    expect(await losses(record, options)).toEqual(["contributors.0"]);
  });
});

describe("an opened value", () => {
  const ORCID = "0000-0002-1825-0097";

  test("loses its authority when edited, and keeps its place", async () => {
    const record = await open(fixture("thesis.dim.xml"));
    expect((await lines(record))[1]).toBe("dc.contributor.author = Ejemplo Pérez, Ana = a-1");
    record.creators[0].value = "Ejemplo, Eva";
    expect((await lines(record))[1]).toBe("dc.contributor.author = Ejemplo, Eva");
  });

  test("follows its list's new order", async () => {
    const record = await open(dim(["dc.creator", "A"], ["dc.title", "T"], ["dc.creator", "B"]));
    record.creators = [entry("N"), ...record.creators.reverse()];
    expect(await lines(record)).toEqual([
      "dc.contributor.author = N",
      "dc.creator = B",
      "dc.title = T",
      "dc.creator = A",
    ]);
  });

  test("keeps an ORCID after the name until that is corrected", async () => {
    const record = await open(dim(["dc.creator", `A|||${ORCID}`]));
    expect([await lines(record), await losses(record)]).toEqual([[`dc.creator = A|||${ORCID}`], []]);
    record.creators[0].identifiers[0].value = "0000-0002-1694-233X";
    expect([await lines(record), await losses(record)]).toEqual([
      ["dc.creator = A", "person.identifier.orcid = A [0000-0002-1694-233X]"],
      [],
    ]);
  });

  test("takes a related identifier's new type", async () => {
    const record = await open(dim(["dc.relation.ispartof", "ISSN: 0378-5955"]));
    expect(await lines(record)).toEqual(["dc.relation.ispartof = ISSN: 0378-5955"]);
    record.relatedIdentifiers[0].type = "EISSN";
    expect(await lines(record)).toEqual(["dc.relation.ispartof = EISSN:0378-5955"]);
  });

  test("stays with its funder when another is put before it", async () => {
    const record = await open(dim(["oaire.awardnumber", "1"], ["oaire.fundername", "A"]));
    record.funding.unshift({ funder: entry("B"), awardNumber: entry("2") });
    record.funding.push({ funder: entry("C"), awardNumber: entry("3") });
    const { funding } = await open((await write(record, "dim")).text);
    expect(funding.map(({ funder, awardNumber }) => funder.value + awardNumber.value)).toEqual(["B2", "A1", "C3"]);
  });
});

test("a subtitle joins the title in its language", async () => {
  const titles = [
    { value: "Agua", lang: "spa" },
    { value: "Water", lang: "eng" },
    { value: "a study", lang: "eng", type: "Subtitle" },
  ];
  expect(await lines(recordWith({ titles }))).toEqual(["dc.title = Agua", "dc.title = Water : a study"]);
  expect(await losses(recordWith({ titles }))).toEqual(["titles.2 → dc.title"]);
});

test("a second licence's address never passes for the first's", async () => {
  const rightsStatements = [{ value: "Otra", uri: "https://example.org/otra" }];
  const record = recordWith({ license: { name: "Propia" }, rightsStatements });
  expect((await open((await write(record, "dim")).text)).license).toMatchObject({ name: "Propia", url: "" });
  expect(await losses(record)).toEqual(["rightsStatements.0.uri"]);
  const both = await open((await write({ ...RIGHTS, rightsStatements }, "dim")).text);
  expect(both.license).toEqual(RIGHTS.license);
  expect(both.rightsStatements.map(({ value }) => value)).toEqual(["Otra", "https://example.org/otra"]);
});

test("the report lists neither the parts of a written name nor the attributes of what is left out", async () => {
  const identifiers = [{ type: "ISNI", value: "1", attributes: { schemeURI: "https://isni.org" } }];
  const creators = [{ value: "Ejemplo, A.", familyName: "Ejemplo", givenName: "Ana", identifiers }];
  expect(await losses(recordWith({ creators }))).toEqual(["creators.0.givenName", "creators.0.identifiers.0"]);
});

test("a second dc.identifier.uri goes back to that field", async () => {
  const uris = ["https://hdl.handle.net/1/2", "https://example.edu/3"];
  expect(await lines(await open(dim(...uris.map((uri) => ["dc.identifier.uri", uri]))))).toEqual(
    uris.map((uri) => `dc.identifier.uri = ${uri}`),
  );
});

test("a tag inside a value stays as text", async () => {
  expect((await open(dim(["dc.title", "El <i>páramo</i>"]))).titles[0].value).toBe("El <i>páramo</i>");
});
