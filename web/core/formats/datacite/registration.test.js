import { describe, expect, test } from "vitest";
import { dim, readOne, write } from "../../../../e2e/support/core.js";

const HANDLE = ["dc.identifier.uri", "https://hdl.handle.net/123456789/101"];
const ARTICLE = ["dc.type", "info:eu-repo/semantics/article"];
const TO_BE_ASSIGNED = '<identifier identifierType="DOI">(:tba)</identifier>';

async function kernel(pairs, options) {
  const { record } = await readOne(dim(["dc.title", "Ejemplo"], ["dc.date.issued", "2026-02-10"], ...pairs));
  const { text, losses } = await write(record, "datacite", options);
  return { text, losses, back: (await readOne(text)).record };
}

describe("the identifier", () => {
  const copy = [ARTICLE, HANDLE, ["dc.identifier.doi", "10.1016/j.ejemplo.1"]];

  test("is not the publisher's DOI, of which the repository's copy is a version", async () => {
    const { text } = await kernel(copy);
    expect(text).toContain(TO_BE_ASSIGNED);
    expect(text).toContain('relatedIdentifierType="DOI" relationType="IsVersionOf">10.1016/j.ejemplo.1<');
  });

  test.each([
    ["its prefix is the repository's", copy, { doiPrefixes: ["10.1016"] }],
    ["it is the primary identifier", [ARTICLE, ["dc.identifier.uri", "https://doi.org/10.1016/j.ejemplo.1"]]],
    ["the work is no part of a publication", copy.slice(1)],
  ])("is the DOI where %s", async (_, pairs, options) => {
    expect((await kernel(pairs, options)).text).toContain('<identifier identifierType="DOI">10.1016/j.ejemplo.1<');
  });

  test.each([HANDLE[1], "https://example.org/1"])("is to be assigned beside %s, which reads back", async (address) => {
    const { text, back } = await kernel([["dc.identifier.uri", address]]);
    expect(text).toContain(TO_BE_ASSIGNED);
    expect(text).toContain(`>${address}</alternateIdentifier>`);
    expect(back).toMatchObject({ identifier: { value: address }, alternateIdentifiers: [] });
  });

  test("stands once, however it was spelt", async () => {
    const { text, losses } = await kernel([
      ["dc.identifier.uri", "https://doi.org/10.5072/abc"],
      ["dc.identifier.doi", "10.5072/ABC"],
    ]);
    expect(text.match(/10\.5072/g)).toHaveLength(1);
    expect(losses).toEqual([]);
  });
});

describe("the publication year", () => {
  const embargo = [
    ["dc.rights", "info:eu-repo/semantics/embargoedAccess"],
    ["dc.date.embargoEnd", "2028-02-10"],
  ];

  test("is that of the embargo's end, and the issue date stays", async () => {
    const { text, back } = await kernel(embargo);
    expect(text).toContain("<publicationYear>2028<");
    expect(back).toMatchObject({ issued: { value: "2026-02-10" }, otherElements: [] });
  });

  test("stays as a DataCite file gave it", async () => {
    const given = (await kernel(embargo)).text.replace("<publicationYear>2028", "<publicationYear>2026");
    expect((await write((await readOne(given)).record, "datacite")).text).toBe(given);
  });
});

describe("where the work was published", () => {
  const cited = [
    ARTICLE,
    ["dc.relation.ispartofjournal", "Revista de Ejemplo"],
    ["dc.relation.citationvolume", "3"],
    ["dc.relation.citationissue", "2"],
    ["dc.relation.citationstartpage", "10"],
    ["dc.relation.citationendpage", "19"],
  ];

  test("is one related item, which reads back", async () => {
    const { text, losses, back } = await kernel(cited);
    expect(text.replace(/>\s+</g, "><")).toContain(
      '<relatedItem relatedItemType="Journal" relationType="IsPublishedIn"><titles><title>Revista de Ejemplo</title></titles><volume>3</volume><issue>2</issue><firstPage>10</firstPage><lastPage>19</lastPage></relatedItem>',
    );
    expect(losses).toEqual([]);
    expect(back).toMatchObject({ citation: { title: { value: "Revista de Ejemplo" }, endPage: { value: "19" } } });
  });

  test("is not repeated beside the record's own", async () => {
    const given = (await kernel(cited)).text.replace("</lastPage>", "</lastPage><edition>2</edition>");
    const { record } = await readOne(given);
    record.citation.title.value = "Revista de Ejemplo";
    expect((await write(record, "datacite")).text.match(/<relatedItem /g)).toHaveLength(1);
  });
});
