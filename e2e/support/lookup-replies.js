// Made-up examples, in the shapes in which the lookup services answer.
const EMBO = { name: "Fundación de Ejemplo", DOI: "10.13039/501100003043" };
const licence = (version, URL, ...day) => ({ URL, "content-version": version, start: { "date-parts": [day] } });

export const crossrefArticle = {
  DOI: "10.1234/Example.01",
  type: "journal-article",
  title: ["Fog capture in <i>Espeletia</i> rosettes"],
  author: [
    {
      given: "Ana",
      family: "Ejemplo",
      ORCID: "http://orcid.org/0000-0002-1825-0097",
      affiliation: [{ name: "Universidad de Ejemplo", id: [{ id: "https://ror.org/00pv45a02" }] }],
    },
    { name: "Grupo de Ejemplo" },
  ],
  issued: { "date-parts": [[2014, 2, 11]] },
  language: "en",
  abstract: "<jats:title>Abstract</jats:title><jats:p>Leaves gather <jats:italic>fog</jats:italic>.</jats:p>",
  "container-title": ["Journal of Examples"],
  volume: "3",
  page: "155-158",
  "issn-type": [{ value: "2050-084X", type: "electronic" }],
  funder: [EMBO, EMBO, { name: "Example Council", award: ["A-1", "A-2"] }],
  license: [
    licence("tdm", "https://example.org/tdm", 2014, 2, 11),
    licence("vor", "http://creativecommons.org/licenses/by/3.0/", 2014, 2, 11),
  ],
};

export const crossrefChapter = {
  DOI: "10.1234/example.02",
  type: "book-chapter",
  title: ["A chapter"],
  issued: { "date-parts": [[2015]] },
  "container-title": ["A series", "A book"],
  "isbn-type": [{ value: "9783662463697", type: "print" }],
  license: [licence("tdm", "https://example.org/tdm", 2015, 1, 1)],
};

export const crossrefThesis = {
  DOI: "10.1234/example.03",
  type: "dissertation",
  degree: ["PhD Thesis"],
  title: ["A thesis"],
  issued: { "date-parts": [[null]] },
  institution: [{ name: "Universidad de Ejemplo" }],
};

export const dataciteSoftware = {
  doi: "10.5281/example.1",
  types: { resourceTypeGeneral: "Software" },
  titles: [{ title: "Analysis Tools" }],
  creators: [{ name: "Muestra, Luis", nameType: "Personal", affiliation: ["Instituto de Ejemplo"] }],
  publisher: "Editorial de Ejemplo",
  publicationYear: 2016,
  dates: [
    { date: "2016-03-27", dateType: "Issued" },
    { date: "2015-06-10", dateType: "Created" },
  ],
  version: "2.2.2",
  rightsList: [
    { rights: "Open Access", rightsUri: "info:eu-repo/semantics/openAccess" },
    { rightsUri: "https://creativecommons.org/licenses/by-nc-sa/4.0/legalcode" },
  ],
  fundingReferences: [{ funderName: "Example Council", awardNumber: "0830944" }],
};

export const orcidPeople = {
  "num-found": 40,
  "expanded-result": [
    {
      "orcid-id": "0000-0002-1825-0097",
      "given-names": "Ana",
      "family-names": "Ejemplo",
      "institution-name": ["Universidad de Ejemplo"],
    },
    { "orcid-id": "0000-0001-5109-3700", "given-names": "Luis", "family-names": null, "institution-name": [] },
  ],
};

export const rorOrganisation = (id, own, english) => ({
  number_of_results: 1,
  items: [
    {
      id: `https://ror.org/${id}`,
      names: [
        { value: own, lang: "es", types: ["ror_display", "label"] },
        { value: english, lang: "en", types: ["label"] },
        { value: "EJ", lang: null, types: ["acronym"] },
      ],
      locations: [{ geonames_details: { name: "Ibagué", country_name: "Colombia" } }],
    },
  ],
});
