// The services' replies: made-up examples, and their own as recorded.
import { readdirSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as examples from "../../../e2e/support/lookup-replies.js";
import { noReference, referencePath, referenceText } from "../../../e2e/support/reference.js";
import { parseRecord } from "../formats/json/parse-record";
import { emptyRecord } from "../record/record";
import { checkRecord } from "../rules/profiles";
import { changesFor } from "./changes";
import { fromCrossref } from "./crossref";
import { fromDataCite } from "./datacite";
import { searchOrcid } from "./orcid";
import { searchRor } from "./ror";

const { signal } = new AbortController();
const answer = (body, status = 200) => vi.stubGlobal("fetch", async () => new Response(body, { status }));
afterEach(() => vi.unstubAllGlobals());

/** The work's values, once they are seen to make a sound Record with no access right and nothing invalid. */
async function valuesFrom(service) {
  const work = await service("10.1234/any", signal);
  const record = emptyRecord();
  for (const { path, value } of changesFor(record, work)) {
    const [key, part] = path.split(".");
    record[key] = part ? { ...record[key], [part]: value } : value;
  }
  expect(parseRecord(record)).toEqual(record);
  expect(record.access).toEqual(emptyRecord().access);
  const errors = checkRecord(record, "openaire", { today: "2026-12-21" }).filter((found) => found.severity === "error");
  expect(errors.filter(({ rule }) => !rule.endsWith("-missing"))).toEqual([]);
  return work.values;
}

const CHECKS = {
  async "crossref-article-jats-funders.json"() {
    const values = await valuesFrom(fromCrossref);
    expect(values).toMatchObject({
      resourceType: "c_6501",
      titles: [{ value: expect.stringMatching(/^Automated quantitative histology/) }],
      issued: { value: "2014-02-11" },
      languages: [{ value: "eng" }],
      descriptions: [{ type: "abstract", value: expect.stringMatching(/^Among various[^<]+formation\.$/) }],
      license: { url: "https://creativecommons.org/licenses/by/3.0/", startDate: "" },
      "citation.title": { value: "eLife" },
      "citation.volume": { value: "3" },
      relatedIdentifiers: [{ value: "2050-084X", type: "EISSN", relation: "IsPartOf" }],
    });
    expect(values.creators).toHaveLength(5);
    expect(values.creators[0]).toMatchObject({
      value: "Sankar, Martial",
      affiliations: [{ value: expect.stringContaining("Lausanne") }],
    });
    expect(values.funding, "eight, two of them twice").toHaveLength(6);
    expect(values.funding).toContainEqual({
      funder: { value: "EMBO" },
      funderIdentifier: { value: "https://doi.org/10.13039/501100003043", type: "Crossref Funder ID" },
    });
  },
  async "crossref-chapter-isbn-tdm-licence.json"() {
    const values = await valuesFrom(fromCrossref);
    expect(values).toMatchObject({
      resourceType: "c_3248",
      issued: { value: "2015" },
      "citation.title": { value: "Shoulder Stiffness" },
      "citation.startPage": { value: "155" },
      "citation.endPage": { value: "158" },
      relatedIdentifiers: [{ value: "9783662463697", type: "ISBN" }, { value: "9783662463703" }],
    });
    expect(values.license).toBeUndefined();
  },
  async "crossref-thesis-null-date-orcid.json"() {
    const values = await valuesFrom(fromCrossref);
    expect(values).toMatchObject({
      resourceType: "c_db06",
      creators: [
        { value: "Collingwood, Patricia Maree", identifiers: [{ value: "0000-0003-3086-4443", type: "ORCID" }] },
      ],
      "thesis.grantor": { value: "The University of Queensland" },
    });
    expect(values.issued).toEqual({ value: "2020-05-25" });
  },
  async "crossref-list-delayed-licence.json"(body) {
    await expect(fromCrossref("10.1234/any", signal), "a list is not a work").rejects.toThrow("malformed");
    answer(JSON.stringify({ message: JSON.parse(body).message.items[0] }));
    const { values, opensOn } = await fromCrossref("10.1234/any", signal);
    expect(values.issued).toEqual({ value: "1979-10" });
    expect([values.titles, values.creators, values.license, opensOn].filter(Boolean)).toEqual([]);
  },
  async "datacite-404.json"(body) {
    answer(body, 404);
    expect(await fromDataCite("10.1234/any", signal)).toBeNull();
  },
  async "datacite-heidok-no-parameters.json"() {
    const values = await valuesFrom(fromDataCite);
    expect(values).toMatchObject({
      creators: [{ value: "Ohlmann, Sebastian Thomas", nameType: "Personal" }],
      publishers: [{ value: "Heidelberg University Library" }],
      issued: { value: "2016" },
    });
    expect(values.resourceType).toBeUndefined();
  },
  async "datacite-software-funders.json"() {
    const values = await valuesFrom(fromDataCite);
    expect(values).toMatchObject({
      resourceType: "c_5ce6",
      versionName: { value: "2.2.2" },
      dates: [{ value: "2022-06-10", type: "Created" }],
      license: { name: expect.stringContaining("Apache License") },
    });
    expect(values.creators[0]).toMatchObject({
      identifiers: [{ value: "0000-0003-0077-4738" }],
      affiliations: [{ value: "National Center for Ecological Analysis and Synthesis" }],
    });
    expect(values.funding[0]).toMatchObject({
      funder: { value: "National Science Foundation" },
      awardNumber: { value: "0830944" },
    });
  },
  async "datacite-zenodo-access-and-licence.json"() {
    const values = await valuesFrom(fromDataCite);
    expect(values.license.url).toBe("https://creativecommons.org/licenses/by-nc-sa/4.0/");
    expect(JSON.stringify(values)).not.toMatch(/open ?access/i);
  },
  async "orcid-500-unknown-field.json"(body) {
    answer(body, 500);
    await expect(searchOrcid("Haley", signal)).rejects.toThrow("ORCID: unavailable");
  },
  async "orcid-search-affiliation.json"() {
    const { matches, total } = await searchOrcid("Cambridge", signal);
    expect(total).toBe(1988);
    expect(matches[0]).toMatchObject({
      id: "0000-0002-7391-1919",
      name: "Haley, Christopher",
      details: ["Nesta", "University of Cambridge", "University of Oxford Said Business School"],
    });
  },
  async "orcid-search-sparse.json"(body) {
    const people = JSON.parse(body)["expanded-result"];
    const { matches } = await searchOrcid("anybody", signal);
    const nameless = people.findIndex((person) => person["family-names"] === null);
    expect(matches).toHaveLength(people.length);
    expect(matches[nameless].name).toBe(people[nameless]["given-names"]);
  },
  async "ror-query-empty.json"() {
    expect(await searchRor("xxx", signal, "es")).toEqual({ matches: [], total: 0 });
  },
  async "ror-query-funder-id.json"() {
    const [id, own] = ["https://ror.org/018mejw64", "Deutsche Forschungsgemeinschaft"];
    expect((await searchRor("DFG", signal, "es")).matches).toEqual([
      { id, name: own, details: ["DFG", "Bonn, Germany"] },
    ]);
    expect((await searchRor("DFG", signal, "en")).matches).toEqual([
      { id, name: "German Research Foundation", details: [own, "DFG", "Bonn, Germany"] },
    ]);
  },
  async "ror-query-munster.json"() {
    const { matches } = await searchRor("münster", signal, "es");
    expect(matches).toHaveLength(13);
    expect(matches[0]).toMatchObject({ id: "https://ror.org/00pv45a02", name: "FH Münster" });
  },
};

describe("example replies", () => {
  const fromWork = (message) => answer(JSON.stringify({ message })) && valuesFrom(fromCrossref);

  test("an article gives its people, journal, open licence and each grant once", async () => {
    const values = await fromWork(examples.crossrefArticle);
    expect(values).toMatchObject({
      resourceType: "c_6501",
      titles: [{ value: "Fog capture in Espeletia rosettes" }],
      creators: [
        {
          value: "Ejemplo, Ana",
          identifiers: [{ value: "0000-0002-1825-0097", type: "ORCID" }],
          affiliations: [{ value: "Universidad de Ejemplo", ror: "https://ror.org/00pv45a02" }],
        },
        { value: "Grupo de Ejemplo", nameType: "Organizational" },
      ],
      languages: [{ value: "eng" }],
      descriptions: [{ value: "Leaves gather fog." }],
      license: { url: "https://creativecommons.org/licenses/by/3.0/", startDate: "" },
      "citation.endPage": { value: "158" },
      relatedIdentifiers: [{ value: "2050-084X", type: "EISSN", relation: "IsPartOf" }],
    });
    expect(values.funding.map(({ awardNumber }) => awardNumber?.value)).toEqual([undefined, "A-1", "A-2"]);
  });

  test("a chapter is part of its book, and a text-mining licence is none", async () => {
    const values = await fromWork(examples.crossrefChapter);
    expect(values).toMatchObject({ "citation.title": { value: "A book" }, relatedIdentifiers: [{ type: "ISBN" }] });
    expect(values.license).toBeUndefined();
  });

  test("a thesis has its level and its university, and may have no date", async () => {
    const values = await fromWork(examples.crossrefThesis);
    expect(values).toMatchObject({ resourceType: "c_db06", "thesis.grantor": { value: "Universidad de Ejemplo" } });
    expect(values.issued).toBeUndefined();
  });

  test("DataCite gives a licence and never an access right", async () => {
    answer(JSON.stringify({ data: { attributes: examples.dataciteSoftware } }));
    const values = await valuesFrom(fromDataCite);
    expect(values).toMatchObject({
      resourceType: "c_5ce6",
      creators: [{ affiliations: [{ value: "Instituto de Ejemplo" }] }],
      dates: [{ value: "2015-06-10", type: "Created" }],
      license: { url: "https://creativecommons.org/licenses/by-nc-sa/4.0/" },
      funding: [{ awardNumber: { value: "0830944" } }],
    });
    expect(JSON.stringify(values)).not.toMatch(/open ?access/i);
  });

  test("a licence that is not an open one is taken by its name and address", async () => {
    const rightsList = [{ rights: "Términos de ejemplo", rightsUri: "https://example.edu/terms" }];
    const descriptions = [{ description: "Un resumen", descriptionType: "Abstract", lang: "es" }];
    answer(JSON.stringify({ data: { attributes: { ...examples.dataciteSoftware, rightsList, descriptions } } }));
    expect(await valuesFrom(fromDataCite)).toMatchObject({
      license: { name: "Términos de ejemplo", url: "https://example.edu/terms" },
      descriptions: [{ value: "Un resumen", lang: "spa" }],
    });
  });

  test("ORCID names people, with or without a family name", async () => {
    answer(JSON.stringify(examples.orcidPeople));
    expect(await searchOrcid("ejemplo", signal)).toMatchObject({
      total: 40,
      matches: [{ name: "Ejemplo, Ana", details: ["Universidad de Ejemplo"] }, { name: "Luis" }],
    });
  });

  test("ROR names an organisation in the reader's language", async () => {
    answer(JSON.stringify(examples.rorOrganisation("018mejw64", "Consejo de Ejemplo", "Example Council")));
    expect((await searchRor("EJ", signal, "en")).matches).toMatchObject([
      { name: "Example Council", details: ["Consejo de Ejemplo", "EJ", "Ibagué, Colombia"] },
    ]);
  });
});

describe.skipIf(noReference)("recorded replies", () => {
  test("every one from a service that is called has its check", () => {
    // The ra- files are doi.org's, which is not called.
    const files = readdirSync(referencePath("responses")).filter((name) => /^(?!ra-).*\.json$/.test(name));
    expect(Object.keys(CHECKS).sort()).toEqual(files.sort());
  });

  test.each(Object.entries(CHECKS))("%s", (name, check) => {
    const body = referenceText(`responses/${name}`);
    answer(body);
    return check(body);
  });
});
