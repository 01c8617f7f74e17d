// Records for property tests: every list and attribute, filled with text that breaks careless writers.
import fc from "fast-check";
import { addMonths, calendarDate } from "../../web/core/record/dates";
import { licenseChoices, licenseName, licenseUrl } from "../../web/core/record/licenses";
import { accessRightNames } from "../../web/core/vocab/access-rights";
import { resourceTypes } from "../../web/core/vocab/resource-types";
import * as terms from "../../web/core/vocab/terms";
import { citationParts, thesisParts } from "../../web/core/vocab/terms";
import { versions } from "../../web/core/vocab/versions";

/** Fixed, so that a failure repeats. RADICA_SEED tries others. */
export const SEED = Number(process.env.RADICA_SEED ?? 20261221);

export const sampleRecords = (arbitrary, count) => fc.sample(arbitrary, { seed: SEED, numRuns: count });

const among = (values) => fc.constantFrom(...values);
const list = (item, maxLength = 3, minLength = 0) => fc.array(item, { minLength, maxLength });
const shape = (required, optional = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const orBlank = (arbitrary) => fc.oneof(fc.constant(""), arbitrary, arbitrary);
const parts = (names, part) => shape(Object.fromEntries(names.map((name) => [name, part])));

const PIECES = [
  ...terms.termList(`Páramo ñandú 水 😀 العربية & < > " ' &amp; &#0; ]]> <!-- <?x?> </a> <br/> {{x}} $t(x) $& \\ % # [ ] : / , ; ||
    =1+1 constructor __proto__`),
  ...[" ", "  ", "\n", "\r\n", "\t", "\u00a0", "\u0085", "\u2028", "\u202e", "\ufeff", "e\u0301"],
  // XML 1.0 forbids these.
  ...["\u0000", "\u0003", "\u000c", "\ufffe", "\uffff", "\ud800", "\udc00"],
];

/** Markup, control characters, lone surrogates and odd blanks; sometimes nothing else. */
export const hostileText = list(fc.oneof(among(PIECES), among(PIECES), fc.string({ maxLength: 5 })), 5).map((pieces) =>
  pieces.join(""),
);
const filledText = fc.tuple(hostileText, fc.nat(9999), hostileText).map(([a, number, b]) => `${a}w${number}${b}`);

const day = fc
  .tuple(fc.integer({ min: 1950, max: 2040 }), fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 28 }))
  .map((date) => calendarDate(...date));
const date = fc.tuple(day, among([4, 7, 10])).map(([text, length]) => text.slice(0, length));
const url = fc
  .tuple(fc.nat(999), among(["", "?a=1&b=2", "#x", "/ñ%20", "?q=[1]", "/100%", "#a#b"]))
  .map(([number, tail]) => `https://example.org/${number}${tail}`);
const doi = fc
  .tuple(among(["", "doi:", "https://doi.org/"]), fc.nat(999), among(["", "(4)<5::a>;2-#", "?x", "%"]))
  .map(([prefix, number, tail]) => `${prefix}10.1234/a${number}${tail}`);
const resolvable = fc.oneof(
  doi,
  url,
  among(["123456789/42", "https://hdl.handle.net/1822/7", "urn:nbn:de:1-2", "ark:/13030/tf5", "http://purl.org/a/b"]),
);

/** `loosen` lets other text stand where a rule expects a term, a date or an identifier. */
function records(loosen, minimum) {
  const text = fc.oneof(filledText, filledText, filledText, hostileText);
  const term = (values) => loosen(among(values));
  const lang = loosen(among(["es", "en", "spa", "pt-BR", "en_US", "*"]));
  const kept = (...names) => shape({}, Object.fromEntries(names.map((name) => [name, fc.oneof(filledText, url)])));
  const entry = (value = text, more = {}) => shape({ value }, { lang, ...more });
  const single = (value = text) => fc.oneof(shape({ value: fc.constant("") }), entry(value));
  const typed = (types, value = text, more = {}) => entry(value, { type: term(types), ...more });
  const ror = loosen(among(["https://ror.org/059yx9a68", "02mhbdp94"]));
  const agentIdentifier = fc.oneof(
    shape({ type: fc.constant("ORCID"), value: loosen(among(["0000-0002-1825-0097", "0000-0002-1694-233X"])) }),
    shape(
      { value: text },
      { type: term(Object.keys(terms.nameIdentifierSchemes).slice(2)), attributes: kept("schemeURI") },
    ),
  );
  const affiliation = fc.oneof(
    shape({ value: text }, { ror }),
    shape({ value: text }, { attributes: kept("affiliationIdentifier", "affiliationIdentifierScheme", "schemeURI") }),
  );
  const agent = (value, more) =>
    entry(value, {
      nameType: term(terms.nameTypes),
      givenName: text,
      familyName: text,
      identifiers: list(agentIdentifier, 2),
      affiliations: list(affiliation, 2),
      ...more,
    });
  const embargo = fc
    .tuple(day, fc.integer({ min: 1, max: 60 }))
    .chain(([start, months]) =>
      shape({ start: loosen(fc.constant(start)), end: loosen(fc.constant(addMonths(start, months))) }),
    );
  const right = loosen(among(accessRightNames), fc.constant(""));
  const knownLicense = among(licenseChoices).map((known) => ({ name: licenseName(known), url: licenseUrl(known) }));
  const license = fc.oneof(knownLicense, shape({ name: orBlank(filledText), url: orBlank(loosen(url)) }));
  const file = (more) =>
    shape(
      {},
      {
        name: text,
        url: loosen(url),
        size: fc.nat(),
        mediaType: term(["application/pdf", "text/csv"]),
        objectType: term(terms.objectTypes),
        ...more,
      },
    );
  const degrees = (limit) =>
    shape({ value: loosen(fc.integer({ min: -limit * 10, max: limit * 10 }).map((tenths) => `${tenths / 10}`)) });
  const element = (name, content, attributes = {}) => ({
    name,
    attributes,
    text: Array.isArray(content) ? "" : content,
    children: Array.isArray(content) ? content : [],
  });
  const corner = (x) =>
    element("polygonPoint", [element("pointLongitude", `${x}`), element("pointLatitude", `${x % 2}`)]);
  const strayElement = shape({
    name: hostileText,
    attributes: fc.dictionary(
      hostileText.filter((name) => name !== "__proto__"),
      hostileText,
      { maxKeys: 2, noNullPrototype: true },
    ),
    text: hostileText,
    children: fc.constant([]),
  });
  const polygon = loosen(fc.constant(element("geoLocationPolygon", [0, 1, 2, 0].map(corner))), strayElement);
  const relatedItem = filledText.map((title) =>
    element("relatedItem", [element("titles", [element("title", title, { lang: "es" })])], {
      relatedItemType: "Journal",
      relationType: "IsPublishedIn",
    }),
  );
  const merged = (...arbitraries) => fc.tuple(...arbitraries).map((objects) => Object.assign({}, ...objects));
  const optional = (arbitrary) => fc.oneof(fc.constant({}), arbitrary);
  const essential = (item) => list(item(minimum ? filledText : text), 3, minimum);

  return shape({
    radica: fc.constant(1),
    resourceType: term(Object.keys(resourceTypes)),
    productType: orBlank(term(["TD", "TM", "ART"])),
    version: orBlank(term(Object.keys(versions))),
    versionName: single(),
    localTypes: list(entry(), 2),
    contentType: single(term(terms.contentTypes)),
    titles: essential((value) => typed(terms.titleTypes, value)).map((titles) =>
      // A sound record has a main title.
      titles.map(({ type, ...title }, index) => (type && index >= minimum ? { ...title, type } : title)),
    ),
    creators: essential(agent),
    contributors: list(agent(text, { role: term(terms.contributorRoles) })),
    issued: shape({ value: loosen(date) }, { attributes: kept("dateInformation") }),
    dates: list(
      typed(
        terms.dateTypes,
        fc.oneof(
          date,
          day,
          fc.constant("2001/2003-05"),
          day.map((text) => `${text}T03:04:05Z`),
          text,
        ),
      ),
    ),
    languages: list(shape({ value: fc.oneof(lang, among(["spa", "eng", "Español"]), text) }), 2),
    publishers: list(
      entry(text, { attributes: kept("publisherIdentifier", "publisherIdentifierScheme", "schemeURI") }),
      2,
    ),
    publisherPlace: single(),
    descriptions: list(typed(terms.descriptionTypes)),
    subjects: list(
      typed(Object.keys(terms.subjectSchemes), text, {
        uri: shape({ value: fc.oneof(url, text) }),
        attributes: kept("schemeURI", "classificationCode"),
      }),
    ),
    identifier: shape({ value: orBlank(loosen(resolvable)) }),
    alternateIdentifiers: list(typed(terms.alternateIdentifierTypes, fc.oneof(resolvable, text))),
    relatedIdentifiers: list(
      typed(terms.relatedIdentifierTypes, fc.oneof(resolvable, text), {
        relation: term(terms.relationTypes),
        attributes: merged(
          kept("relatedMetadataScheme", "schemeURI", "schemeType"),
          shape({}, { resourceTypeGeneral: term(["Text", "Book"]) }),
        ),
      }),
    ),
    access: shape({
      right,
      embargo,
      note: single(),
      doubts: loosen(fc.constant([]), list(filledText, 2)),
      route: orBlank(among(["gold", "hybrid", "bronze"])),
      registered: orBlank(loosen(day)),
    }),
    license: merged(license, shape({ startDate: orBlank(loosen(day)) }, { lang })),
    rightsStatements: list(
      fc.oneof(
        entry(text, { uri: fc.oneof(url, text) }),
        knownLicense.map(({ name, url }) => ({ value: name, uri: url })),
      ),
      2,
    ),
    // The main file follows the record; the others may not. It is told from them even where no format marks it.
    files: fc.oneof(
      fc.constant([]),
      fc
        .tuple(file(), list(file({ access: shape({ right, embargo }) }), 2))
        .map(([main, rest]) => [
          { url: "https://example.org/main", ...main, main: true, objectType: "fulltext" },
          ...rest,
        ]),
    ),
    funding: list(
      shape(
        { funder: entry(loosen(filledText)) },
        {
          funderIdentifier: fc.oneof(
            shape({ value: ror }, { type: fc.constant("ROR") }),
            typed(terms.funderIdentifierTypes.slice(1)),
          ),
          awardUri: entry(fc.oneof(url, text)),
          ...Object.fromEntries(
            terms.termList("stream awardNumber awardTitle researchArea researchCost").map((part) => [part, entry()]),
          ),
        },
      ),
      2,
    ),
    citation: merged(parts(citationParts, single()), shape({ conferenceDate: single(fc.oneof(day, text)) })),
    thesis: parts(thesisParts, single()),
    formats: list(entry(), 2),
    sizes: list(entry(), 2),
    sources: list(entry(), 2),
    coverage: list(typed(terms.coverageTypes), 2),
    geoLocations: list(
      merged(
        shape({}, { place: entry(), shapes: list(polygon, 1) }),
        optional(shape({ longitude: degrees(180), latitude: degrees(90) })),
        optional(shape({ west: degrees(180), east: degrees(180), south: degrees(90), north: degrees(90) })),
      ),
      2,
    ),
    audiences: list(typed(terms.audienceTypes), 2),
    otherFields: list(
      shape(
        { field: term(["local.shelf", "dc.description.provenance", "dc.identifier.citation"]), value: text },
        { lang },
      ),
    ),
    otherElements: list(loosen(relatedItem, strayElement), 2),
    origins: fc.constant({}),
  });
}

/** Anything that the Record's type allows, finished or not. */
export const anyRecord = records((sound, other = hostileText) => fc.oneof(sound, sound, other), 0);

/** A record with no error under `redcol` or `openaire`. Its free text is as hostile, and it may have warnings. */
export const soundRecord = records((sound) => sound, 1);
