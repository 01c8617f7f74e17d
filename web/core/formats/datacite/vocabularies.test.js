// The terms come from the guideline's own lists, so that one missing from Radica's tables shows too.
import { describe, expect, test } from "vitest";
import { findings, fixture, readOne, write } from "../../../../e2e/support/core.js";
import { noReference, referenceText, schemaErrors } from "../../../../e2e/support/reference.js";
import { accessRightNames, accessRights } from "../../vocab/access-rights";

const list =
  (name, key, value = "2020") =>
  ({ code }) => ({ [name]: [{ value, [key]: code ?? undefined }] });
const related = (more) => ({ relatedIdentifiers: [{ value: "a", type: "URL", relation: "Cites", ...more }] });

/** Vocabulary → the values that put one of its terms in a record, and the OpenAIRE attribute that takes it. */
const VOCABULARIES = {
  "access-rights": [
    ({ code }, { access }) => ({
      access: { ...access, right: accessRightNames.find((right) => accessRights[right].code === code) },
    }),
  ],
  audience: [({ es, dspace }) => ({ audiences: [{ value: es, type: dspace.split(".")[2] }] })],
  "content-types": [
    ({ code }) => ({ contentType: { value: code }, ...related({ attributes: { resourceTypeGeneral: code } }) }),
  ],
  "contributor-types": [list("contributors", "role"), "contributorType"],
  "date-types": [list("dates", "type"), "dateType"],
  "description-types": [list("descriptions", "type")],
  "file-object-types": [({ code }) => ({ files: [{ url: "https://example.org/a", objectType: code }] })],
  "funder-identifier-types": [
    ({ code }) => ({ funding: [{ funder: { value: "a" }, funderIdentifier: { value: "059yx9a68", type: code } }] }),
    "funderIdentifierType",
  ],
  "funding-programmes": [({ es }) => ({ funding: [{ funder: { value: "a" }, stream: { value: es } }] })],
  "identifier-types-alternate": [list("alternateIdentifiers", "type")],
  "identifier-types-primary": [({ code }) => ({ identifier: { value: "https://example.org/a", type: code } })],
  "identifier-types-related": [({ code }) => related({ type: code }), "relatedIdentifierType"],
  "name-identifier-schemes": [
    ({ code }) => ({
      creators: [
        { value: "a", identifiers: [{ type: code, value: code === "ROR" ? "059yx9a68" : "0000-0002-1825-0097" }] },
      ],
    }),
  ],
  "name-types": [list("creators", "nameType"), "nameType"],
  "oecd-fields": [(term) => ({ subjects: [{ type: "fos", value: Object.values(term).at(-1) }] })],
  "relation-types": [({ code }) => related({ relation: code }), "relationType"],
  "resource-types-coar": [({ code }) => ({ resourceType: code }), "uri"],
  "resource-types-local": [({ es }) => ({ localTypes: [{ value: es }] })],
  "resource-types-minciencias-2023": [({ code }) => ({ productType: code })],
  "resource-types-redcol": [({ code }) => ({ productType: code })],
  "subject-schemes": [list("subjects", "type")],
  "thesis-levels": [({ es }, { thesis }) => ({ thesis: { ...thesis, level: { value: es } } })],
  "title-types": [({ code }, { titles }) => ({ titles: [...titles, { value: "Otro", type: code }] }), "titleType"],
  versions: [({ code }) => ({ version: code })],
};

describe.skipIf(noReference)("every term gives valid OpenAIRE and DataCite", () => {
  test.each(Object.entries(VOCABULARIES))("%s", async (name, [values, attribute]) => {
    const { terms } = JSON.parse(referenceText(`facts/redcol-vocab/${name}.json`));
    const { record: thesis } = await readOne(fixture("thesis.dim.xml"));
    const records = terms.map((term) => ({ ...thesis, ...values(term, thesis) }));
    expect(records.flatMap((record) => findings(record)).filter(({ severity }) => severity === "error")).toEqual([]);
    for (const format of ["datacite", "openaire"]) {
      const outputs = await Promise.all(records.map((record) => write(record, format)));
      expect(schemaErrors(format, ...new Set(outputs.map(({ text }) => text)))).toEqual([]);
      if (format !== "openaire" || !attribute) continue;
      const unwritten = terms.filter(
        ({ xsdValid, xsdValue }, index) => xsdValid && !outputs[index].text.includes(`${attribute}="${xsdValue}"`),
      );
      expect(unwritten).toEqual([]);
    }
  });
});
