import { afterEach, expect, test, vi } from "vitest";
import { emptyRecord } from "../record/record";
import { isBlank } from "../record/values";
import { changesFor } from "./changes";
import { fromCrossref } from "./crossref";
import { fromDataCite } from "./datacite";
import { pastedDoi } from "./pasted-doi";
import { plainText } from "./plain-text";
import { KINDS } from "./targets";

afterEach(() => vi.unstubAllGlobals());

const SICI = "10.1002/(SICI)1096-8644(199601)99:1<1::AID-AJPA1>3.0.CO;2-1";

test.each([
  [" 10.1234/Abc\u200b ", "10.1234/Abc"],
  ["DOI: 10.1234/abc.", "10.1234/abc"],
  ["doi:10.1234/abc", "10.1234/abc"],
  ["http://dx.doi.org/10.1234%2Fabc?via=x#top", "10.1234/abc"],
  ["https://doi-org.proxy.example.edu/10.1234/abc", "10.1234/abc"],
  ["Example, A. (2020). A title (https://doi.org/10.1234/abc(1)).", "10.1234/abc(1)"],
  [SICI, SICI],
  ["10.1234/", undefined],
  ["https://hdl.handle.net/123456789/1", undefined],
  ["", undefined],
])("the DOI in %j", (text, doi) => expect(pastedDoi(text)).toBe(doi));

test.each([
  [
    "<jats:title>Abstract</jats:title><jats:p>One\n  <jats:italic>line</jats:italic>.</jats:p><jats:p>Two</jats:p>",
    "One line.\n\nTwo",
  ],
  ["10<jats:sup>−3</jats:sup> of CO<sub>2</sub>", "10⁻³ of CO₂"],
  ["&lt;p&gt;Educaci&amp;oacute;n &amp;amp; ni&#241;ez&#x21;&lt;/p&gt;", "Educación & niñez!"],
  [
    "p &lt; 0.05, a<b and c>d, List<T>, &constructor; &#99999999;",
    "p < 0.05, a<b and c>d, List<T>, &constructor; &#99999999;",
  ],
  ['Safe<script>alert(1)</script><img src=x onerror="alert(1)">&#0;', "Safe"],
  ["Plain\n\nparagraphs", "Plain\n\nparagraphs"],
])("%j as plain text", (markup, text) => expect(plainText(markup)).toBe(text));

/** Each change by its path, as [whether it must be asked, the new value]. */
function changes(typed, values, earlier) {
  const record = { ...emptyRecord(), identifier: { value: "https://doi.org/10.1234/ABC" }, ...typed };
  const found = changesFor(record, { doi: "10.1234/abc", values }, earlier);
  return Object.fromEntries(found.map(({ path, removed, value }) => [path, [!isBlank(removed), value]]));
}

test("a blank row is filled, a typed one is asked about, and one that says as much is left alone", () => {
  const titles = [{ value: "Found" }];
  expect(changes({ titles: [{ value: " ", lang: "spa" }] }, { titles })).toEqual({ titles: [false, titles] });
  expect(changes({ titles: [{ value: "Typed" }] }, { titles })).toEqual({ titles: [true, titles] });
  expect(changes({ titles: [{ value: "Found", lang: "eng" }] }, { titles })).toEqual({});
});

test("an abstract displaces no note, an editor no advisor, and a DOI no handle", () => {
  const [note, abstract] = ["notes", "abstract"].map((type) => ({ value: type, type }));
  const [advisor, editor] = ["Advisor", "Editor"].map((role) => ({ value: role, role }));
  const typed = { descriptions: [note], contributors: [advisor], identifier: { value: "123456789/1" } };
  expect(changes(typed, { descriptions: [abstract], contributors: [editor] })).toEqual({
    descriptions: [false, [abstract, note]],
    contributors: [false, [editor, advisor]],
    alternateIdentifiers: [false, [{ value: "10.1234/abc", type: "DOI" }]],
  });
});

test("what a mistaken DOI left is offered for removal, unless it has been edited", () => {
  const earlier = { subjects: [{ value: "Wrong" }], issued: { value: "1999" }, publisherPlace: { value: "Wrong" } };
  const typed = { ...earlier, subjects: [{ value: "Wrong" }, { value: "Mine" }], publisherPlace: { value: "Cali" } };
  expect(changes(typed, {}, earlier)).toEqual({ subjects: [true, [{ value: "Mine" }]], issued: [true, { value: "" }] });
});

test("DataCite's objects are read, its Available date only suggests, and an ISNI is no ORCID iD", async () => {
  const attributes = {
    doi: "10.1234/abc",
    publisher: { name: "Example Press" },
    types: { resourceTypeGeneral: "Text", resourceType: "Master thesis" },
    creators: [
      {
        name: "Example, Ana",
        nameIdentifiers: [{ nameIdentifier: "0000 0001 2096 9829", nameIdentifierScheme: "ISNI" }],
        affiliation: [{ name: "DFG", affiliationIdentifier: "https://ror.org/018mejw64" }],
      },
    ],
    dates: [{ date: "2999-01-01", dateType: "Available" }],
    rightsList: [{ rightsUri: "info:eu-repo/semantics/embargoedAccess" }, { rights: "CC BY 4.0" }],
  };
  vi.stubGlobal("fetch", async () => Response.json({ data: { attributes } }));
  const { values, opensOn } = await fromDataCite("10.1234/abc", new AbortController().signal);
  expect(opensOn).toBe("2999-01-01");
  expect(values).toEqual({
    resourceType: "c_bdcc",
    publishers: [{ value: "Example Press" }],
    creators: [{ value: "Example, Ana", affiliations: [{ value: "DFG", ror: "https://ror.org/018mejw64" }] }],
    license: expect.objectContaining({ url: "https://creativecommons.org/licenses/by/4.0/", startDate: "2999-01-01" }),
  });
});

test.each([
  ["Ejemplo Pérez, Ana María", "Ejemplo Pérez, Ana María"],
  ["ana perez", "Perez, Ana"],
  ["Pérez, Luis", "Perez, Ana"],
])("choosing a person for %j leaves the name %j and one ORCID iD", (typed, value) => {
  const cvlac = { value: "0001", type: "CVLAC" };
  const row = { value: typed, role: "Advisor", identifiers: [cvlac, { value: "old", type: "ORCID" }] };
  const match = { id: "new", name: "Perez, Ana", familyName: "Perez", givenName: "Ana" };
  expect(KINDS.person.fill(row, match)).toMatchObject({
    value,
    role: "Advisor",
    identifiers: [{ value: "new", type: "ORCID" }, cvlac],
  });
});

test("a text in parts is joined, and a value of another shape costs that value alone", async () => {
  const descriptions = [{ description: ["One.", "Two."], descriptionType: "Abstract" }];
  const attributes = { doi: "10.5072/parts", titles: [{ title: "A" }], descriptions, subjects: "none", language: {} };
  vi.stubGlobal("fetch", async () => Response.json({ data: { attributes } }));
  const { values } = await fromDataCite(attributes.doi, new AbortController().signal);
  expect(values).toMatchObject({ titles: [{ value: "A" }], descriptions: [{ value: "One. Two." }] });
});

test("a dissertation with no issue date has that of its approval, never that of its DOI", async () => {
  const day = (...parts) => ({ "date-parts": [parts] });
  const message = { DOI: "10.5072/thesis", issued: day(null), approved: day(2020, 5, 25), created: day(2021, 1, 1) };
  vi.stubGlobal("fetch", async () => Response.json({ message }));
  expect((await fromCrossref(message.DOI, new AbortController().signal)).values.issued.value).toBe("2020-05-25");
});
