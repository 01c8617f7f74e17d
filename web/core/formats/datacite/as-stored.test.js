import { expect, test } from "vitest";
import { write } from "../../../../e2e/support/core.js";
import { fullThesis } from "../../../../e2e/support/full-thesis.js";
import { createFieldMap } from "../../catalogue/field-map";

const UNSTORED = ["fundingReference", 'subjectScheme="lemb"', "IsSupplementedBy", "TranslatedTitle", "startDate"];

const preview = (name, overrides) => write(fullThesis(), "openaire", { fieldMap: createFieldMap(name, overrides) });

test("under the stock map, OpenAIRE promises nothing that DSpace has no field for, and lists it", async () => {
  const [guideline, stock] = [await preview("redcol"), await preview("dspace")];
  expect(UNSTORED.filter((text) => guideline.text.includes(text))).toEqual(UNSTORED);
  expect(UNSTORED.filter((text) => stock.text.includes(text))).toEqual([]);
  expect(stock.text).toContain("<dc:description>MinCiencias; Becas; 80740/2026</dc:description>");
  const listed = stock.losses.map(({ path }) => path.split(".")[0]);
  expect(listed).toEqual(expect.arrayContaining(["funding", "subjects", "relatedIdentifiers", "titles", "license"]));
});

test("a field that the configuration adds to the stock map is published again", async () => {
  expect((await preview("dspace", { "subjects.lemb": "dc.subject.lemb" })).text).toContain('subjectScheme="lemb"');
});

test("access and its dates are published whatever the map", async () => {
  const access = ({ text }) => text.split("\n").filter((line) => /access_right|"Available"|"Accepted"/.test(line));
  expect(access(await preview("dspace"))).toEqual(access(await preview("redcol")));
  expect(access(await preview("dspace"))).toHaveLength(4);
});
