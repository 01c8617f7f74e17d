import { contentTypes, relationTypes, termList } from "../../vocab/terms";

/** The terms that a schema takes, and what stands in for those it does not. */
export interface TermList {
  allowed: string[];
  instead?: Record<string, string>;
  otherwise?: string;
}

type ListName =
  "titleType" | "nameType" | "role" | "dateType" | "identifierType" | "relation" | "generalType" | "funderType";

/** How the OpenAIRE 4.0 profile and DataCite's kernel differ in the elements that they share. */
export interface Schema {
  /** Of the DataCite elements, and of the funding ones. */
  prefix: string;
  fundingPrefix: string;
  terms: Record<ListName, TermList>;
  /** Element → the attributes that it takes besides those the Record has a place for. */
  attributes: Record<string, string[]>;
}

const roles = termList(`
  ContactPerson DataCollector DataCurator DataManager Distributor Editor HostingInstitution Other Producer
  ProjectLeader ProjectManager ProjectMember RegistrationAgency RegistrationAuthority RelatedPerson
  ResearchGroup RightsHolder Researcher Sponsor Supervisor WorkPackageLeader`);
const dateTypes = termList("Accepted Available Collected Copyrighted Created Submitted Updated Valid");
const identifierTypes = termList(
  "ARK arXiv bibcode DOI EAN13 EISSN Handle IGSN ISBN ISSN ISTC LISSN LSID PMID PURL UPC URL URN",
);
const relations = relationTypes.filter((relation) => /^[A-Z]/.test(relation) && relation !== "IsPartOfSeries");
const relatedAttributes = termList("relatedMetadataScheme schemeURI schemeType");

const openaireTerms: Schema["terms"] = {
  titleType: {
    allowed: termList("AlternativeTitle Subtitle TranslatedTitle Other"),
    instead: { AbbreviatedTitle: "AlternativeTitle" },
    otherwise: "Other",
  },
  nameType: { allowed: termList("Personal Organizational"), instead: { Event: "Organizational" } },
  role: {
    allowed: roles,
    instead: { Advisor: "Supervisor", Financer: "Sponsor", ExecutiveProducer: "Producer" },
    otherwise: "Other",
  },
  dateType: { allowed: dateTypes },
  identifierType: { allowed: [...identifierTypes, "PISSN", "WOS"], instead: { "ISSN-L": "LISSN" } },
  relation: { allowed: relations, instead: { IsPartOfSeries: "IsPartOf", IsPublishedIn: "IsPartOf" } },
  generalType: { allowed: contentTypes },
  funderType: {
    allowed: ["ISNI", "GRID", "ROR", "Crossref Funder ID", "Other"],
    instead: { "Crossref Funder": "Crossref Funder ID" },
    otherwise: "Other",
  },
};

export const openaire: Schema = {
  prefix: "datacite:",
  fundingPrefix: "oaire:",
  terms: openaireTerms,
  attributes: {
    nameIdentifier: ["schemeURI"],
    subject: ["schemeURI"],
    date: ["dateInformation"],
    relatedIdentifier: relatedAttributes,
  },
};

export const kernel: Schema = {
  prefix: "",
  fundingPrefix: "",
  terms: {
    ...openaireTerms,
    role: { ...openaireTerms.role, allowed: [...roles, "Translator"] },
    dateType: { allowed: [...dateTypes, "Coverage", "Withdrawn", "Other"], otherwise: "Other" },
    identifierType: {
      allowed: [...identifierTypes, ...termList("CSTR RAiD RRID SWHID w3id")],
      instead: { "ISSN-L": "LISSN", PISSN: "ISSN" },
    },
    relation: {
      allowed: [
        ...relations,
        ...termList(
          "IsPublishedIn Obsoletes IsObsoletedBy Collects IsCollectedBy HasTranslation IsTranslationOf Other",
        ),
      ],
      instead: { IsPartOfSeries: "IsPartOf" },
    },
    generalType: {
      allowed: [
        ...contentTypes,
        ...termList(`Award Book BookChapter ComputationalNotebook ConferencePaper ConferenceProceeding Dissertation
          Instrument Journal JournalArticle OutputManagementPlan PeerReview Poster Preprint Presentation Project
          Report Standard StudyRegistration`),
      ],
    },
  },
  attributes: {
    ...openaire.attributes,
    affiliation: termList("affiliationIdentifier affiliationIdentifierScheme schemeURI"),
    subject: termList("schemeURI classificationCode"),
    relatedIdentifier: [...relatedAttributes, "relationTypeInformation"],
    publisher: termList("publisherIdentifier publisherIdentifierScheme schemeURI"),
    funderIdentifier: ["schemeURI"],
    rights: termList("rightsIdentifier rightsIdentifierScheme schemeURI"),
  },
};

/** The kernel's description types, which the Record spells in lower case. */
export const kernelDescriptionTypes = termList(
  "Abstract Methods SeriesInformation TableOfContents TechnicalInfo Other",
);

/** A coordinate's element. */
export const coordinateElements = {
  longitude: "pointLongitude",
  latitude: "pointLatitude",
  west: "westBoundLongitude",
  east: "eastBoundLongitude",
  south: "southBoundLatitude",
  north: "northBoundLatitude",
};

export const citationElement = (part: string) => `citation${part.charAt(0).toUpperCase()}${part.slice(1)}`;
