import { describe, expect, test } from "vitest";
import { noReference, referenceText } from "../../../e2e/support/reference.js";
import es from "../../../locales/es.json";
import { allRows } from "../../core/catalogue/profiles";
import { valueAt } from "../../core/record/paths";
import { productTypes } from "../../core/vocab/product-types";
import { audiences, fundingProgrammes, localTypes, thesisLevels } from "../../core/vocab/suggested-terms";
import * as terms from "../../core/vocab/terms";
import { versions } from "../../core/vocab/versions";

const merged = (groups) => Object.assign({}, ...Object.values(groups));
const SUGGESTED = { audiences: merged(audiences), fundingProgrammes, localTypes, thesisLevels };

test("each of the guideline's fields has its help", () => {
  const paths = allRows.map(({ path }) => path);
  expect(paths.filter((path) => typeof valueAt(es.more.help, path) !== "string")).toEqual([]);
});

const { audienceTypes, contentTypes, contributorRoles, coverageTypes, dateTypes, nameTypes, objectTypes } = terms;

test.each(
  Object.entries({
    ...{ audienceTypes, contentTypes, contributorRoles, coverageTypes, dateTypes, nameTypes, objectTypes },
    relationTypes: terms.relationTypes,
    subjectSchemes: Object.keys(terms.subjectSchemes),
    versions: Object.keys(versions),
    productGroups: Object.keys(productTypes),
    productTypes: Object.keys(merged(productTypes)),
  }),
)("%s has a label for each term, and no other", (list, codes) => {
  expect(Object.keys(es.lists[list]).sort()).toEqual(codes.toSorted());
});

test("where a record holds the Spanish term, that is the Spanish label", () => {
  for (const [list, values] of Object.entries(SUGGESTED)) expect(es.lists[list]).toEqual(values);
});

describe.skipIf(noReference)("against the guideline", () => {
  const listed = (name) => JSON.parse(referenceText(`facts/redcol-vocab/${name}.json`)).terms;

  test("every product suggests its COAR type", () => {
    const expected = listed("resource-types-redcol").map(({ code, xsdValue }) => [code, xsdValue.split("/").at(-1)]);
    expect(merged(productTypes)).toEqual(Object.fromEntries(expected));
  });

  test.each([
    ["audience", "audiences"],
    ["funding-programmes", "fundingProgrammes"],
    ["resource-types-local", "localTypes"],
    ["thesis-levels", "thesisLevels"],
  ])("%s is complete", (name, list) => {
    const spelt = listed(name).map((term) => term.es.replace("Imágen", "Imagen"));
    expect(new Set(Object.values(SUGGESTED[list]))).toEqual(new Set(spelt));
  });

  test("no OECD field is missing", () => {
    expect(Object.values(es.lists.oecd).flatMap((terms) => Object.values(terms).slice(1))).toHaveLength(
      listed("oecd-fields").length,
    );
  });
});
