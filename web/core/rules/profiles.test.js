import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findings, recordWith } from "../../../e2e/support/core.js";
import en from "../../../locales/en.json";
import es from "../../../locales/es.json";
import { createTranslator, findingMessage } from "./wording";

const BY = { name: "CC BY 4.0", url: "https://creativecommons.org/licenses/by/4.0/", startDate: "" };
const BY_NC = "https://creativecommons.org/licenses/by-nc/4.0/";
const one = (value, more) => [{ value, ...more }];

const article = (changes) =>
  recordWith({
    resourceType: "c_6501",
    productType: "ART",
    titles: one("Ejemplo"),
    creators: one("Ejemplo, Ana"),
    issued: { value: "2026" },
    languages: one("spa"),
    identifier: { value: "10.1234/a" },
    access: { right: "open" },
    license: BY,
    ...changes,
  });

const terms = (right, start = "", end = "") => ({ right, embargo: { start, end } });
const embargo = (start, end, right = "embargoed") => ({ access: terms(right, start, end) });
const creator = (more) => ({ creators: one("Ejemplo, Ana", more) });
const thesis = (role, level) => ({
  resourceType: "c_db06",
  contributors: one("Ejemplo, Luis", { role }),
  thesis: { ...recordWith().thesis, level: { value: level } },
});
const point = (longitude, latitude) => ({
  geoLocations: [{ longitude: { value: longitude }, latitude: { value: latitude } }],
});
const mainFile = (access) => ({
  ...embargo("2026-01-01", "2028-01-01"),
  files: [
    { name: "anexo", access: terms("restricted") },
    { main: true, access },
  ],
});

const annex = (access, record = embargo("2026-01-01", "2028-01-01")) => ({
  ...record,
  files: [{ name: "tesis" }, { name: "anexo", access }],
});

/** A finding, a change to the article that raises it alone, and the nearest change that raises nothing. */
const CASES = [
  ["error type-missing resourceType", { resourceType: "constructor" }, { resourceType: "c_1843" }],
  ["error title-missing titles.0", { titles: one(" \n") }, { titles: [{ value: "" }, { value: "B" }] }],
  ["error creator-missing creators.0", { creators: one(" ") }, { creators: one("B") }],
  ["error issued-missing issued", { issued: { value: " " } }, { issued: { value: "2026-02" } }],
  ["error date-invalid issued", { issued: { value: "2026-02-29" } }, { issued: { value: "2024-02-29" } }],
  ["error date-ambiguous issued", { issued: { value: "03/04/2018" } }, { issued: { value: "2018-04-03T10:00:00Z" } }],
  ["warning issued-future issued", { issued: { value: "2028-01" } }, { issued: { value: "2027-12-31" } }],
  ["warning date-invalid dates.0", { dates: one("2004/2003") }, { dates: one("2003/2004") }],
  [
    "error date-invalid license.startDate",
    { license: { ...BY, startDate: "2027" } },
    { license: { ...BY, startDate: "2027-01-01" } },
  ],
  ["error access-missing access.right", { access: {} }, { access: { right: "metadata-only" }, license: {} }],
  ["error access-unknown access.right", { access: { doubts: ["campus"] } }, {}],
  [
    "error access-conflict access.right",
    { access: { right: "restricted", doubts: ["a", "b"] } },
    { access: { right: "restricted" } },
  ],
  [
    "warning access-elsewhere otherFields.0",
    { otherFields: one("info:eu-repo/semantics/closedAccess", { field: "local.a" }) },
    { otherFields: one("info:eu-repo/semantics/openAccess", { field: "local.a" }) },
  ],
  [
    "warning access-elsewhere rightsStatements.0",
    { rightsStatements: one("Restricted Access") },
    { rightsStatements: one("© 2026") },
  ],
  [
    "error embargo-start-missing access.embargo.start",
    embargo("", "2028-01-01"),
    embargo("", "2028-01-01", "restricted"),
  ],
  ["error embargo-end-missing access.embargo.end", embargo("2026-01-01", ""), embargo("2026-01-01", "", "restricted")],
  ["error date-invalid access.embargo.end", embargo("2026-01-01", "2028-01"), embargo("2026-01-01", "2028-01", "open")],
  ["error date-invalid access.embargo.end", embargo("2026-01-01", "9999-12-31"), embargo("2026-01-01", "2056-12-21")],
  ["error embargo-order access.embargo.end", embargo("2027-06-01", "2027-06-01"), embargo("2027-06-01", "2027-06-02")],
  ["error embargo-order access.embargo.end", embargo("2026-06-01", "2018-06-01"), embargo("2026-06-01", "2028-06-01")],
  [
    "error embargo-order access.embargo.end",
    embargo("2028-01-02", "2028-01-01", "restricted"),
    embargo("2028-01-02", "2028-01-01", "open"),
  ],
  [
    "warning embargo-expired access.embargo.end",
    embargo("2026-01-01", "2026-12-21"),
    embargo("2026-01-01", "2026-12-22"),
  ],
  [
    "error embargo-too-long access.embargo.end",
    embargo("2026-08-31", "2028-03-01"),
    embargo("2026-08-31", "2028-02-29"),
    { maxEmbargoMonths: 18 },
  ],
  [
    "error embargo-too-long access.embargo.end",
    embargo("2027-12-01", "2028-11-30"),
    embargo("2027-12-01", "2027-12-21"),
    { maxEmbargoMonths: 12 },
  ],
  ["warning embargo-far access.embargo.end", embargo("2026-01-01", "2207-12-21"), embargo("2026-01-01", "2027-12-21")],
  [
    "warning embargo-far access.embargo.start",
    embargo("2027-12-22", "2029-01-01"),
    embargo("2027-12-21", "2029-01-01"),
  ],
  ["warning file-more-open files.1.access.right", annex(terms("open")), annex(terms("restricted"))],
  [
    "warning file-more-open files.1.access.right",
    annex(terms("embargoed", "", "2027-12-31")),
    annex(terms("embargoed", "", "2028-01-02")),
  ],
  [
    "warning file-more-open files.1.access.right",
    annex(terms("open"), { access: terms("restricted") }),
    annex(terms("restricted"), {}),
  ],
  [
    "error file-access-conflict files.1.access.right",
    { ...embargo("2026-01-01", "2028-01-01"), files: [{ url: "" }, { name: "tesis", access: terms("open") }] },
    { files: [{ url: "", access: terms("restricted") }, { name: "tesis" }] },
  ],
  [
    "error file-access-conflict files.0.access.right",
    { files: [{ name: "carta", access: terms("restricted") }, { name: "tesis" }] },
    { files: [{ name: "carta", use: "administrative", access: terms("restricted") }, { name: "tesis" }] },
  ],
  ["error title-missing titles.0", { titles: [{ value: "" }, { value: "B", type: "TranslatedTitle" }] }, {}],
  ["warning type-level-conflict thesis.level", thesis("Advisor", "Maestría"), thesis("Advisor", "Doctorado")],
  [
    "error embargo-end-missing files.1.access.embargo.end",
    mainFile(terms("embargoed", "2026-01-01")),
    mainFile(terms("")),
  ],
  ["error file-access-conflict files.1.access.right", mainFile(terms("open")), mainFile(undefined)],
  [
    "error file-access-conflict files.1.access.embargo.end",
    mainFile(terms("embargoed", "2026-01-01", "2027-01-01")),
    mainFile(terms("embargoed", "2026-01-01", "2028-01-01")),
  ],
  [
    "warning available-future dates.0",
    { dates: one("2026-12-22", { type: "Available" }) },
    { dates: one("2026-12-21", { type: "Available" }) },
  ],
  ["warning license-missing license", { license: {} }, {}],
  ["error license-conflict license", { license: { ...BY, url: BY_NC } }, { license: { ...BY, name: "Atribución" } }],
  [
    "error url-invalid license.url",
    { license: { name: "Propia", url: "javascript:a" } },
    { license: { name: "Propia", url: "https://example.org" } },
  ],
  [
    "warning license-name-missing license.name",
    { license: { url: BY_NC } },
    { license: { name: "CC BY-NC", url: BY_NC } },
  ],
  ["warning license-url-missing license", { license: { name: "Propia" } }, {}],
  [
    "warning license-multiple rightsStatements.0",
    { rightsStatements: one("", { uri: BY_NC }) },
    { rightsStatements: one("Atribución 4.0") },
  ],
  ["error url-invalid files.0.url", { files: [{ url: "tesis.pdf" }] }, { files: [{ name: "tesis.pdf" }] }],
  ["warning language-missing languages.0", { languages: [] }, { languages: one("es_CO") }],
  ["warning language-invalid languages.0", { languages: one("varios") }, { languages: one("Español") }],
  ["warning identifier-missing identifier", { identifier: { value: "" } }, { identifier: { value: "1822/7" } }],
  [
    "error identifier-unresolvable identifier",
    { identifier: { value: "T-1" } },
    { identifier: { value: "urn:nbn:1" } },
  ],
  [
    "error identifier-invalid creators.0.identifiers.0",
    creator({ identifiers: one("0000-0002-1825-0098", { type: "orcid" }) }),
    creator({ identifiers: one("0000-0002-1825-0097", { type: "ORCID" }) }),
  ],
  [
    "error identifier-invalid creators.0.affiliations.0.ror",
    creator({ affiliations: one("U", { ror: "059yx9a69" }) }),
    creator({ affiliations: one("U", { ror: "059yx9a68" }) }),
  ],
  [
    "warning identifier-invalid alternateIdentifiers.0",
    { alternateIdentifiers: one("0378-5954", { type: "ISSN" }) },
    { alternateIdentifiers: one("0378-5954", { type: "LOCAL" }) },
  ],
  [
    "warning identifier-invalid relatedIdentifiers.0",
    { relatedIdentifiers: one("10/a", { type: "DOI" }) },
    { relatedIdentifiers: one("1822/7", { type: "Handle" }) },
  ],
  [
    "error funder-missing funding.0.funder",
    { funding: [{ awardNumber: { value: "1" } }] },
    { funding: [{ awardNumber: { value: "" } }] },
  ],
  ["error coordinate-invalid geoLocations.0.latitude", point("-180", "90.1"), point("-180", "90")],
  ["error coordinate-invalid geoLocations.0.longitude", point("", "4.6"), point("", "")],
  [
    "error field-name-invalid otherFields.0.field",
    { otherFields: one("a", { field: "local" }) },
    { otherFields: one("a", { field: "local.año" }) },
  ],
  ["warning text-garbled titles.0", { titles: one("EvaluaciÃ³n") }, { titles: one("SÃO PAULO") }],
  ["warning text-garbled titles.0", { titles: one("Aves &amp; ríos") }, { titles: one("Aves & ríos; I&D;") }],
  ["warning text-garbled creators.0", { creators: one("Pe\ufffda") }, {}],
  [
    "error type-uri-unknown localTypes.0",
    { localTypes: one("http://purl.org/coar/resource_type/c_bdcd") },
    { localTypes: one("http://purl.org/coar/resource_type/c_6501") },
  ],
  [
    "warning issued-repeated issued",
    { otherFields: one("2019", { field: "dc.date.issued" }) },
    { otherFields: one("2026", { field: "dc.date.issued" }) },
  ],
  ["note character-removed titles.0", { titles: one("a\ud800") }, { titles: one("a😀\t") }],
  ["warning product-type-missing productType", { productType: "" }, {}],
  ["warning product-type-missing productType", { productType: "ART_A1" }, {}],
  [
    "warning available-future dates.0",
    { dates: one("2026-12-22", { type: "Other" }) },
    { dates: one("2026-12-22", { type: "Valid" }) },
  ],
  [
    "warning available-future dates.0",
    { ...embargo("2026-01-01", "2027-01-01"), dates: one("2027-01-02", { type: "Available" }) },
    { ...embargo("2026-01-01", "2027-01-01"), dates: one("2026-12-31", { type: "Available" }) },
  ],
  [
    "warning type-conflict otherFields.0",
    { otherFields: one("info:eu-repo/semantics/book", { field: "dc.type.driver" }) },
    { otherFields: one("info:eu-repo/semantics/article", { field: "dc.type.driver" }) },
  ],
  [
    "warning type-conflict localTypes.0",
    { localTypes: one("http://purl.org/coar/resource_type/c_2f33") },
    { resourceType: "c_18ws", localTypes: one("info:eu-repo/semantics/report") },
  ],
  [
    "warning version-conflict otherFields.0",
    { version: "VoR", otherFields: one("info:eu-repo/semantics/draft", { field: "dc.type.version" }) },
    { version: "AO", otherFields: one("info:eu-repo/semantics/draft", { field: "dc.type.version" }) },
  ],
  ["warning advisor-missing contributors", thesis("Editor", "Doctorado"), thesis("Supervisor", "Doctorado")],
  ["warning degree-level-missing thesis.level", thesis("Advisor", ""), thesis("Advisor", "Doctorado")],
];

const summary = (found) => found.map(({ severity, rule, path }) => `${severity} ${rule} ${path}`);
const translators = Object.entries({ es, en }).map(
  ([language, translation]) => createTranslator(language, { [language]: { translation } }).t,
);

test.each(CASES)("%s", (expected, faulty, sound, context) => {
  const found = findings(article(faulty), "redcol", context);
  expect(summary(found)).toEqual([expected]);
  expect(findings(article(sound), "redcol", context)).toEqual([]);
  for (const t of translators) expect(findingMessage(t, found[0])).not.toMatch(/^rules\.|\{\{|undefined|“”|«»/);
});

test("the table has every rule but RAiD's, which are tested with its format", () => {
  const folder = new URL(".", import.meta.url);
  const files = readdirSync(folder).filter((name) =>
    /^(access|dates|description|identifiers|license|types)\.ts$/.test(name),
  );
  const named = files.flatMap((name) => [
    ...readFileSync(new URL(name, folder), "utf8").matchAll(/\b(?:error|warning|note)\("([\w-]+)"/g),
  ]);
  const tested = CASES.map(([finding]) => finding.split(" ")[1]);
  expect(named.length).toBeGreaterThan(20);
  expect(named.map(([, rule]) => rule).filter((rule) => !tested.includes(rule))).toEqual([]);
});

test("the openaire profile asks for none of RedCol's own fields", () => {
  expect(findings(article({ ...thesis("Editor", ""), productType: "" }), "openaire")).toEqual([]);
});

test("an empty record lacks the essentials, in the order of the form", () => {
  const errors = findings(recordWith()).filter(({ severity }) => severity === "error");
  expect(errors.map(({ path }) => path)).toEqual(["resourceType", "titles.0", "creators.0", "issued", "access.right"]);
});
