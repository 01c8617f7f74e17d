// Faults that other products have had, each with the right result.
import { describe, expect, test } from "vitest";
import {
  dim,
  findings,
  fixture,
  readOne,
  readReference,
  recordWith,
  ruleNames,
  write,
} from "../../../e2e/support/core.js";
import { noReference, referenceText, schemaErrors } from "../../../e2e/support/reference.js";
import { dimValues, xmlLeaves } from "../../../e2e/support/xml-leaves.js";
import { fileAccess } from "../record/files";
import { identifyLicense } from "../record/licenses";
import { versionUri } from "../vocab/versions";

const FORMATS = ["dim", "openaire", "datacite", "json"];
const EMBARGOED = ["dc.rights", "info:eu-repo/semantics/embargoedAccess"];

const open = async (...pairs) => (await readOne(dim(...pairs))).record;
const textOf = async (record, format) => (await write(record, format)).text;
const through = async (record, format) => (await readOne(await textOf(record, format))).record;
const withRight = (record, right) => ({ ...record, access: { ...record.access, right } });
const at = (record, path) => findings(record).filter((finding) => finding.path.startsWith(path));
const datesIn = async (record, format) =>
  xmlLeaves(await textOf(record, format)).flatMap(({ name, attributes, text }) =>
    name === "date" ? `${attributes.dateType} ${text}` : [],
  );

describe("embargo and dates", () => {
  test("DSpace's deposit stamp is no embargo's end", async () => {
    const stamps = ["accessioned", "available"].map((name) => [`dc.date.${name}`, "2024-03-05T14:00:00Z"]);
    expect(ruleNames(await open(EMBARGOED, ...stamps))).toContain("embargo-end-missing");
    const marked = await open(EMBARGOED, ...stamps, ["dc.date.embargo", "2028-03-05"]);
    expect(await datesIn(marked, "openaire")).toEqual(["Available 2028-03-05"]);
    expect((await through(marked, "dim")).access.embargo.end).toBe("2028-03-05");
  });

  test.each(["openaire", "datacite"])("%s has one date of each type", async (format) => {
    const record = await open(
      EMBARGOED,
      ["dc.date.issued", "2024-06-01"],
      ["dc.date.accepted", "2023-11-20"],
      ["dc.date.available", "2028-01-01"],
    );
    expect(await datesIn(record, format)).toEqual(["Issued 2024-06-01", "Accepted 2023-11-20", "Available 2028-01-01"]);
  });

  test.each(["0201-01-01", "2027-02-30", "info:eu-repo/date/embargoEnd/10000-01-01"])(
    "the end %s gets a message at its field, and a saved record reopens",
    async (end) => {
      const record = await open(EMBARGOED, ["dc.date.embargo", end]);
      expect(at(record, "access.embargo.end").map(({ severity }) => severity)).toEqual(["error"]);
      expect(await through(record, "json")).toEqual(record);
      for (const format of FORMATS) expect(await textOf(record, format)).not.toContain("1000-01-01");
    },
  );

  test("an embargo without dates has an error at each", () => {
    expect(at(recordWith({ access: { right: "embargoed" } }), "access")).toMatchObject([
      { rule: "embargo-start-missing", severity: "error", path: "access.embargo.start" },
      { rule: "embargo-end-missing", severity: "error", path: "access.embargo.end" },
    ]);
  });

  test.each(FORMATS)("open access with a running embargo is a conflict, and not open after %s", async (format) => {
    const record = await open(["dc.rights", "openAccess"], ["dc.date", "info:eu-repo/date/embargoEnd/2030-01-01"]);
    expect(ruleNames(record)).toContain("access-conflict");
    expect((await through(record, format)).access).toMatchObject({
      right: "embargoed",
      embargo: { end: "2030-01-01" },
    });
  });

  test.each(FORMATS)("a hidden embargo leaves %s, and comes back", async (format) => {
    const opened = withRight((await readOne(fixture("thesis.dim.xml"))).record, "open");
    const typed = { ...opened, origins: {} };
    expect(await textOf(format === "json" ? typed : opened, format)).not.toMatch(/2026-09-01|2028-03-01/);
    expect(await textOf(withRight(opened, "embargoed"), format)).toMatch(/2026-09-01.*2028-03-01/s);
  });

  test.each(["Siglo XX", "19??", "s.f."])("issued %s is kept, with the issue date's advice", async (value) => {
    expect(at(await open(["dc.date.issued", value]), "issued")).toMatchObject([
      { rule: "date-invalid", values: { value, context: "issued" } },
    ]);
  });
});

describe("text and rights", () => {
  test.each([
    ["Derechos reservados", "open access"],
    ["open access", "Derechos reservados"],
  ])("“%s”, then “%s”, is open and keeps the statement", async (...values) => {
    const record = await open(...values.map((value) => ["dc.rights", value]));
    expect(record.access).toMatchObject({ right: "open", doubts: [] });
    for (const format of ["dim", "datacite"]) expect(await textOf(record, format)).toContain(">Derechos reservados<");
  });

  test("a label in place of the access URI is read, and written as the URI", async () => {
    const { record } = await readOne('<resource><rights rightsURI="restricted access"/></resource>');
    expect(await textOf(record, "openaire")).toContain('rightsURI="http://purl.org/coar/access_right/c_16ec"');
  });

  test.each([
    ["\u0003", "U+0003"],
    ["\ufffe", "U+FFFE"],
  ])("%j in a title is left out, with a note naming the field", async (character, name) => {
    const record = recordWith({ titles: [{ value: `Pá${character}ramo` }] });
    expect(at(record, "titles")).toMatchObject([
      { rule: "character-removed", severity: "note", values: { character: name } },
    ]);
    for (const format of FORMATS.slice(0, 3))
      expect(xmlLeaves(await textOf(record, format)).map(({ text }) => text)).toContain("Páramo");
  });

  test.each(FORMATS)("markup in a title is unchanged by two trips through %s", async (format) => {
    const value = "I+D & innovación: p < 0.05 &amp;";
    expect((await through(await through(recordWith({ titles: [{ value }] }), format), format)).titles[0].value).toBe(
      value,
    );
  });
});

describe.skipIf(noReference)("real records", () => {
  const LIST = "dim/pt-uminho-listrecords.xml";
  const first = async (path) => (await readReference(path))[0].record;

  /** All but what opening moves to the map's fields. */
  const unmoved = (values) =>
    values.filter(
      ({ field, value }) =>
        !/^(dc\.rights|oaire\.(licenseCondition|version|resourceType)|dc\.type\.(coar|driver|version)|dc\.date\.embargo)/.test(
          field,
        ) &&
        !(field === "dc.date.available" && value.length === 10) &&
        !(
          field === "dc.type" &&
          /^(article|other|book|bookPart|conference\w+|\w+Thesis|report|workingPaper|info:.*)$/.test(value)
        ),
    );

  test.each(["openaire", "datacite"])("the 98 of a harvest give valid %s", async (format) => {
    const documents = await Promise.all((await readReference(LIST)).map(({ record }) => textOf(record, format)));
    expect(schemaErrors(format, ...documents)).toEqual([]);
    const count = (code) =>
      documents.filter((text) => text.includes(`rightsURI="http://purl.org/coar/access_right/${code}"`)).length;
    expect([documents.length, count("c_abf2"), count("c_16ec"), count("c_f1cf")]).toEqual([98, 86, 11, 1]);
  });

  test("in dim they keep every value that no note says was moved: field, language, authority and order", async () => {
    const readings = await readReference(LIST);
    const originals = referenceText(`records/${LIST}`).match(/<dim:dim .*?<\/dim:dim>/gs);
    expect(originals).toHaveLength(98);
    for (const [index, { record, notes }] of readings.entries()) {
      const moves = notes.filter(({ rule }) => /value-moved|embargo-endless/.test(rule)).map(({ values }) => values);
      // A version keeps its field, and is spelled as its URI.
      const stayed = dimValues(
        originals[index].replace(/(element="version"[^>]*>)(\w+)</, (_, tag, code) => `${tag}${versionUri(code)}<`),
      ).filter(
        ({ field, value }) => !moves.some((move) => (move.from ?? "dc.date.embargo") === field && move.value === value),
      );
      const { text, losses } = await write(record, "dim");
      const added =
        /^(dc\.rights\.(coar|accessrights|uri)|oaire\.(licenseCondition|version)|dc\.type\.(coar|driver|version)|dc\.date\.available)$/;
      const isOld = (value) => stayed.some((old) => old.field === value.field && old.value === value.value);
      expect(dimValues(text).filter((value) => isOld(value) || !added.test(value.field))).toEqual(stayed);
      expect(losses).toEqual([]);
    }
  });

  test("an embargo that has ended is reported, and opening the record opens the files that shared it", async () => {
    const { record } = (await readReference(LIST)).find(({ id }) => id.endsWith("1822/90149"));
    expect(record.access).toMatchObject({ right: "embargoed", embargo: { start: "", end: "2024-07-01" } });
    expect(at(record, "access").map(({ rule }) => rule)).toEqual(["embargo-start-missing", "embargo-expired"]);
    const opened = withRight(
      await through({ ...record, files: [{ url: "https://example.org/a.pdf" }] }, "openaire"),
      "open",
    );
    expect(opened.files.map((file) => fileAccess(file, opened).right)).toEqual(["open"]);
  });

  test("uri= in place of rightsURI= is read, and written back valid", async () => {
    const record = await first("oai_openaire/de-mediarep-uri-attribute.xml");
    expect([record.access.right, schemaErrors("openaire", await textOf(record, "openaire"))]).toEqual(["open", []]);
  });

  test.each(FORMATS)("restricted access and CC BY both survive %s", async (format) => {
    const { access, license } = await through(await first("datacite4/de-darus-restricted-ccby.xml"), format);
    expect([access.right, identifyLicense(license)]).toEqual(["restricted", { code: "by", version: "4.0" }]);
  });

  test("changing the access right changes no other value of a dim record", async () => {
    const path = "dim/pt-uminho-getrecord.xml";
    const text = await textOf(withRight(await first(path), "restricted"), "dim");
    expect(unmoved(dimValues(text))).toEqual(unmoved(dimValues(referenceText(`records/${path}`))));
    expect(text).toContain("restrictedAccess");
    expect(text).not.toContain("openAccess");
  });

  test("nor of a DataCite record", async () => {
    const path = "datacite4/date-tba.xml";
    const written = xmlLeaves(await textOf(withRight(await first(path), "restricted"), "datacite"));
    for (const leaf of xmlLeaves(referenceText(`records/${path}`)))
      expect(written).toContainEqual({ ...leaf, attributes: expect.objectContaining(leaf.attributes) });
  });

  test("malformed XML is refused with its line and column", async () => {
    await expect(readReference("dim/us-whoas-all-fields-malformed.xml")).rejects.toMatchObject({
      key: "errors.xml-malformed",
      values: { line: expect.any(Number), column: expect.any(Number) },
    });
  });
});
