import { expect, test } from "vitest";
import { readOne } from "../../../../e2e/support/core.js";

const XML = `<resource><identifier identifierType="DOI">10.5072/a</identifier>
<resourceType resourceTypeGeneral="Dissertation"/><publisher>Universidad de Ejemplo</publisher><publicationYear>2026</publicationYear>
<titles><title xml:lang="es">Aves</title></titles>
<creators><creator><creatorName nameType="Personal">Ejemplo, Inés</creatorName><nameIdentifier nameIdentifierScheme="ORCID">0000-0002-1825-0097</nameIdentifier><affiliation>U</affiliation></creator></creators>
<dates><date dateType="Accepted">2026-02-10</date><date dateType="Available">2028-02-10</date></dates>
<rightsList><rights rightsURI="info:eu-repo/semantics/embargoedAccess"/></rightsList>
<descriptions><description descriptionType="Abstract">Uno. Dos.</description></descriptions>
<fundingReferences><fundingReference><funderName>F</funderName><awardNumber awardURI="https://example.org/1">1</awardNumber></fundingReference></fundingReferences></resource>`;

const attributes = {
  doi: "10.5072/a",
  types: { resourceTypeGeneral: "Dissertation" },
  publisher: { name: "Universidad de Ejemplo" },
  publicationYear: 2026,
  titles: [{ title: "Aves", lang: "es", titleType: null }],
  creators: [
    {
      name: "Ejemplo, Inés",
      nameType: "Personal",
      nameIdentifiers: [{ nameIdentifier: "0000-0002-1825-0097", nameIdentifierScheme: "ORCID" }],
      affiliation: ["U"],
    },
  ],
  dates: [
    { date: "2026-02-10", dateType: "Accepted" },
    { date: "2028-02-10", dateType: "Available" },
  ],
  rightsList: [{ rightsUri: "info:eu-repo/semantics/embargoedAccess" }],
  descriptions: [{ description: ["Uno.", "Dos."], descriptionType: "Abstract" }],
  fundingReferences: [{ funderName: "F", awardNumber: "1", awardUri: "https://example.org/1" }],
  container: { title: "Revista" },
};

test.each([attributes, { data: { attributes } }, { data: [{ attributes }] }])(
  "DataCite JSON is the same record as its XML: %#",
  async (reply) => {
    const { record, notes } = await readOne(JSON.stringify(reply));
    expect(record).toEqual((await readOne(XML)).record);
    expect(record.access.embargo.end).toBe("2028-02-10");
    expect(notes.at(-1).values.value).toBe("container");
  },
);
