import { describe, expect, test } from "vitest";
import { dim, fixture, readOne, readReference, ruleNames, write } from "../../../../e2e/support/core.js";
import { fullThesis } from "../../../../e2e/support/full-thesis.js";
import { noReference } from "../../../../e2e/support/reference.js";

const element = (path, ...content) =>
  path.split("/").reduceRight((inner, name) => `<element name="${name}">${inner}</element>`, content.join(""));
const fields = (values) =>
  Object.entries(values)
    .map(([name, text]) => `<field name="${name}">${text}</field>`)
    .join("");
const rights = (value) => element("dc/rights/none", fields({ value }));
const status = (value, embargo = "") => element("others/access-status", fields({ value, embargo }));
const policy = (more) => element("resourcePolicy", fields({ group: "Anonymous", action: "READ", ...more }));
const bitstream = (...policies) =>
  element("bitstream", fields({ name: "a.pdf" }), element("resourcePolicies", ...policies));
const bundle = (name, ...files) => element("bundles/bundle", fields({ name }), element("bitstreams", ...files));
const read = (...parts) => readOne(`<metadata>${parts.join("")}</metadata>`);

test("an annex that is restricted like its record does not open with it", async () => {
  const shut = bitstream(policy({ group: "Administrator" }));
  const { record } = await read(rights("restricted access"), bundle("ORIGINAL", shut, shut.replace("a.pdf", "b.pdf")));
  expect(record.files.map(({ access }) => access?.right)).toEqual([undefined, "restricted"]);
});

test("languages, authorities and local fields survive dim → xoai → dim", async () => {
  const { record } = await readOne(fixture("thesis.dim.xml"));
  const again = await readOne((await write(record, "xoai")).text);
  const lines = async (one) => (await write(one, "dim")).text.split("\n").sort();
  expect([again.format, again.notes]).toEqual(["xoai", []]);
  expect(await lines(again.record)).toEqual(await lines(record));
});

test("a qualifier and a language of the same name stay apart", async () => {
  const text = dim(["dc.subject.spa", "a"]).replace("</dim:dim>", '<field element="subject" lang="spa">b</field>$&');
  const { record } = await readOne((await write((await readOne(text)).record, "xoai")).text);
  expect(record.subjects).toMatchObject([
    { value: "a", type: "spa" },
    { value: "b", lang: "spa" },
  ]);
});

test("files are written with their policies, and come back once each", async () => {
  const { text } = await write(fullThesis(), "xoai");
  expect(text.match(/Anonymous|"start-date">[\d-]+/g)).toEqual(["Anonymous", '"start-date">2028-03-01']);
  const { record } = await readOne(text);
  expect([record.files, record.access.doubts]).toMatchObject([fullThesis().files, []]);
  expect(record.files[0].access).toBeUndefined();
});

test.each([
  ["an anonymous policy", [policy()], "open", ""],
  ["a start date", [policy({ "start-date": "2028-03-01" })], "embargoed", "2028-03-01"],
  ["a start in the year 10000", [policy({ "start-date": "10000-01-01" })], "restricted", ""],
  ["a lease that has ended", [policy({ "end-date": "2020-01-01" })], "restricted", ""],
  ["a campus group", [policy({ group: "Campus" })], "restricted", ""],
  ["no policy", [], "restricted", ""],
])("a file with %s", async (_, policies, right, end) => {
  const { record } = await read(rights("closedAccess"), bundle("ORIGINAL", bitstream(), bitstream(...policies)));
  expect(record.files[1].access).toEqual({ right, embargo: { start: "", end } });
});

test.each([
  ["", status("open.access"), "open", "", false],
  ["", status("unknown"), "", "", false],
  ["", status("metadata.only"), "metadata-only", "", false],
  ["", status("embargo", "2028-03-01"), "embargoed", "2028-03-01", false],
  ["embargoedAccess", status("embargo", "2028-03-01"), "embargoed", "2028-03-01", false],
  ["closedAccess", status("restricted"), "metadata-only", "", false],
  ["openAccess", status("embargo", "2020-03-01"), "open", "2020-03-01", false],
  ["openAccess", status("embargo", "2028-03-01"), "embargoed", "2028-03-01", true],
  ["openAccess", bundle("ORIGINAL", bitstream()), "restricted", "", true],
  ["embargoedAccess", status("open.access"), "embargoed", "", true],
])("metadata “%s” beside %s", async (stated, enforced, right, end, conflict) => {
  const { record } = await read(rights(stated), enforced);
  expect(record.access).toMatchObject({ right, embargo: { end } });
  expect(ruleNames(record).includes("access-conflict")).toBe(conflict);
});

test("other bundles are noted, and the deposit agreement is no licence", async () => {
  const { record, notes } = await read(bundle("THUMBNAIL", bitstream()), element("license", fields({ bin: "QQ==" })));
  expect([record.files, record.otherFields, record.license.name]).toEqual([[], [], ""]);
  expect(notes).toMatchObject([{ rule: "part-skipped", values: { value: "THUMBNAIL" } }]);
});

test("an empty file keeps its size, and a description with no place is noted", async () => {
  const file = element("bitstream", fields({ name: "a.pdf", size: 0, description: "Anexo" }));
  const { record, notes } = await read(bundle("ORIGINAL", file));
  expect(record.files).toEqual([{ name: "a.pdf", size: 0 }]);
  expect(notes).toMatchObject([{ rule: "part-skipped", values: { value: "Anexo" } }]);
});

test("a file's ended embargo is reported, not opened, under an open record", async () => {
  const ended = bitstream(policy({ "start-date": "2020-01-01" }));
  const { record } = await read(rights("openAccess"), bundle("ORIGINAL", bitstream(policy()), ended));
  expect([record.access.right, record.files[1].access.right]).toEqual(["open", "embargoed"]);
  expect(ruleNames(record)).toContain("embargo-expired");
});

describe("LA Referencia's shapes", () => {
  const level = (name, ...children) => `<element name="${name}">${children.join("")}</element>`;
  const value = (text) => `<field name="value">${text}</field>`;
  const read = (schema) => readOne(`<metadata xmlns="http://www.lyncode.com/xoai">${schema}</metadata>`);

  test("in DataCite's, a date's type is a level and a field is an attribute", async () => {
    const title = level("title", value("Moors"), '<field name="xml:lang">eng</field>');
    const date = level("date", level("Issued", value("2018")));
    const { record } = await read(level("datacite", level("titles", title), level("dates", date)));
    expect(record).toMatchObject({ titles: [{ value: "Moors", lang: "eng" }], issued: { value: "2018" } });
  });

  test("in flattened Dublin Core, the issue date is told from the deposit's stamp", async () => {
    const { record } = await read(
      level("dc", level("date", level("none", value("2019-05-02T10:00:00Z"), value("2016")))),
    );
    expect(record.issued.value).toBe("2016");
  });
});

describe.skipIf(noReference)("real records", () => {
  const real = async (name) => (await readReference(`xoai/${name}.xml`))[0].record;

  test("LA Referencia's DataCite shape", async () => {
    expect(await real("uy-udelar-lareferencia")).toMatchObject({
      resourceType: "c_6501",
      version: "VoR",
      creators: [{ value: "Markarian, Vania" }, { value: "Secco, Lucía" }, { value: "Balás, Mariel" }],
      issued: { value: "2018-01-03T18:33:30Z" },
      identifier: { value: "http://hdl.handle.net/20.500.12008/10877" },
      languages: [{ value: "spa" }],
      access: { right: "open" },
    });
  });

  test("LA Referencia's flattened Dublin Core, with repeated language levels", async () => {
    expect(await real("uy-inia-lareferencia-acceso-abierto")).toMatchObject({
      issued: { value: "2016" },
      version: "VoR",
      languages: [{ value: "es" }, { value: "spa" }],
      access: { right: "open", doubts: [] },
    });
  });

  test("bitstreams with no policies follow the record", async () => {
    const { files, access } = await real("no-brage-accessrights");
    expect(files).toEqual([
      { name: "ApoptoProteomics.pdf", mediaType: "application/pdf", size: 5287404, url: expect.any(String) },
    ]);
    expect([access.right, (await real("no-brage-no-rights")).access.right]).toEqual(["open", ""]);
  });

  test("changing the licence takes away the old name and URL, and leaves access alone", async () => {
    const record = await real("es-huelva-lareferencia");
    record.license = fullThesis().license;
    for (const format of ["xoai", "dim", "oai_dc"]) {
      const { text } = await write(record, format);
      expect(text).not.toMatch(/SinDerivadas|by-nc-nd/);
      expect(text).toMatch(/c_abf2[\s\S]*by-nc\/4\.0|by-nc\/4\.0[\s\S]*c_abf2/);
    }
  });
});

describe("open metadata does not hide", () => {
  const tag = (name, ...inner) => `<element name="${name}">${inner.join("")}</element>`;
  const field = (name, text) => `<field name="${name}">${text}</field>`;
  const rights = tag("rights", field("value", "open access"));
  const file = (inner) =>
    tag("bundles", tag("bundle", field("name", "ORIGINAL"), tag("bitstreams", tag("bitstream", inner))));

  test.each([
    [
      "an end with no language level",
      tag("dc", rights, tag("date", tag("embargoEnd", field("value", "2028-01-01")))),
      "embargoed",
    ],
    ["a file's embargo field", tag("dc", rights) + file(field("embargo", "2028-01-01")), "embargoed"],
    ["a file's note", tag("dc", rights) + file(field("description", "Tesis (embargado hasta 2028)")), "restricted"],
    [
      "the access status, in DataCite's shape",
      tag("datacite", tag("titles", tag("title", field("value", "Ejemplo"))), rights) +
        tag("others", tag("access-status", field("value", "restricted"))),
      "restricted",
    ],
  ])("%s", async (_, inner, right) => {
    const { access } = (await readOne(`<metadata>${inner}</metadata>`)).record;
    expect([access.right, access.doubts.length]).toEqual([right, 2]);
  });
});
