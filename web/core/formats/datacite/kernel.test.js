import { describe, expect, test } from "vitest";
import { hostileText, sampleRecords } from "../../../../e2e/support/arbitrary-record.js";
import { readOne, readReference, recordWith, write } from "../../../../e2e/support/core.js";
import { noReference, referenceText, schemaErrors } from "../../../../e2e/support/reference.js";
import { xmlLeaves } from "../../../../e2e/support/xml-leaves.js";
import { anyUri } from "./context";

const open = async (xml) => (await readOne(`<resource><titles/>${xml}</resource>`)).record;
const kernel = async (record) => (await write(record, "datacite")).text;

test("a kept publication year gives way when the issue date is edited", async () => {
  const record = await open(
    '<publicationYear>2020</publicationYear><dates><date dateType="Issued">2019-12</date></dates>',
  );
  expect(await kernel(record)).toContain("<publicationYear>2020<");
  record.issued.value = "2024";
  expect(await kernel(record)).toContain("<publicationYear>2024<");
});

test("the record's own type stands until the COAR type is changed", async () => {
  const own = '<resourceType resourceTypeGeneral="Text">Article</resourceType>';
  const record = await open(own);
  expect(record.resourceType).toBe("c_6501");
  expect(await kernel(record)).toContain(own);
  expect(await kernel({ ...record, resourceType: "c_ddb1" })).toContain('"Dataset">dataset<');
});

test("a general type that COAR lacks is kept", async () => {
  const own = '<resourceType resourceTypeGeneral="Instrument"/>';
  expect(await kernel(await open(own))).toContain(own);
});

test("a DOI among the alternates becomes the identifier, and that is listed", async () => {
  const { text, losses } = await write(
    recordWith({ identifier: { value: "1822/7" }, alternateIdentifiers: [{ type: "DOI", value: "doi:10.1234/a" }] }),
    "datacite",
  );
  expect(text).toContain('<identifier identifierType="DOI">10.1234/a<');
  expect(text.match(/<alternateIdentifier .*/g)).toEqual([expect.stringContaining('"Handle">1822/7<')]);
  expect(losses.map(({ to }) => to)).toEqual(["identifier", "alternateIdentifier"]);
});

test("the codes that fill an unfinished record are not read as its values", async () => {
  const text = await kernel(recordWith());
  expect(text).toContain('<identifier identifierType="DOI">(:tba)<');
  expect((await readOne(text)).record).toEqual(recordWith());
  expect(
    (await open("<creators><creator><creatorName>(:unkn)</creatorName></creator></creators>")).creators,
  ).toHaveLength(1);
});

describe("a licence's SPDX identifier", () => {
  const url = "https://creativecommons.org/licenses/by/4.0/";

  test("is no loss to other formats", async () => {
    const text = await kernel(recordWith({ license: { name: "CC BY 4.0", url } }));
    expect(text).toContain('rightsIdentifier="CC-BY-4.0"');
    expect((await write((await readOne(text)).record, "dim")).losses).toEqual([]);
  });

  test("follows the licence", async () => {
    const record = await open(`<rights rightsURI="${url}" rightsIdentifier="cc-by-4.0">CC BY</rights>`);
    expect(await kernel(record)).toContain('rightsIdentifier="cc-by-4.0"');
    Object.assign(record.license, { name: "CC BY-NC", url: url.replace("by", "by-nc") });
    expect(await kernel(record)).toContain('rightsIdentifier="CC-BY-NC-4.0"');
  });
});

test.each([
  ["https://example.org:8080/a b/ñ?q=1:2#x", true],
  ["urn:nbn:de:1", true],
  ["461001", true],
  ["https://example.org/100%", false],
  ["https://example.org/#a#b", false],
  ["https://example.org:port/", false],
  ["1:2", false],
  [" ", false],
])("xs:anyURI and %s: %s", (text, taken) => expect(anyUri(text)).toBe(taken ? text : undefined));

describe.skipIf(noReference)("against the schema", () => {
  test("whatever is taken for a URI is valid as one", async () => {
    const subjects = sampleRecords(hostileText, 1500)
      .flatMap((text) => ["", "a:", "//", "http://", "http://a:"].map((start) => start + text))
      .map((uri) => ({ value: "a", uri: { value: uri } }));
    expect(schemaErrors("datacite", await kernel(recordWith({ issued: { value: "2026" }, subjects })))).toEqual([]);
  });

  test.each(["full", "dataset", "coverage", "multilingual"])("DataCite's %s example loses no value", async (name) => {
    const path = `datacite4/datacite-example-${name}-v4.xml`;
    const [{ record }] = await readReference(path);
    const { text, losses } = await write(record, "datacite");
    expect([losses, schemaErrors("datacite", text)]).toEqual([[], []]);
    const written = xmlLeaves(text.replaceAll('"https://ror.org/"', '"https://ror.org"'));
    // ROR's own address is always written in one way.
    for (const leaf of xmlLeaves(
      referenceText(`records/${path}`).replaceAll('"https://ror.org/"', '"https://ror.org"'),
    ))
      expect(written).toContainEqual({ ...leaf, attributes: expect.objectContaining(leaf.attributes) });
    const onParents = (xml) => xml.match(/\b(?:contributorType|relatedItemType|relationType)="\w+"/g)?.sort();
    expect(onParents(text)).toEqual(onParents(referenceText(`records/${path}`)));
  });
});
