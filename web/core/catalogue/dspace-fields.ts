import { accessRightNames } from "../vocab/access-rights";
import {
  alternateIdentifierTypes,
  audienceTypes,
  contributorRoles,
  coverageTypes,
  dateTypes,
  descriptionTypes,
  funderIdentifierTypes,
  relationTypes,
  repositoryRelations,
  subjectSchemes,
} from "../vocab/terms";

/**
 * A value's fields: RedCol's first, then the other names that are read. The `dspace` map takes the
 * first that a stock installation has, unless `stockChoices` below says otherwise.
 */
type Names = string;

const qualified = (slot: string, element: string, kinds: string[]) =>
  Object.fromEntries(kinds.map((kind) => [`${slot}.${kind}`, `${element}.${kind.toLowerCase().replaceAll(" ", "")}`]));

/** Values that opening a record moves to the map's fields. */
export const movedFields = {
  access:
    "dc.rights.coar dcterms.accessRights oaire.accessrights datacite.rights dc.rights.access dcterms.rights.access lom.rights.access",
  accessLegacy: "dc.rights.accessrights",
  embargoStart: "dc.date.accepted dcterms.dateAccepted",
  embargoEnd: "dc.date.available dcterms.available",
  licenseName:
    "oaire.licenseCondition dc.rights.creativecommons dc.rights.licence dc.rights.license dc.rights.cc dcterms.license",
  licenseUrl: "dc.rights.uri oaire.licenseCondition.uri",
  licenseStart: "oaire.licenseCondition.startDate",
  resourceType: "dc.type.coar oaire.resourceType",
  resourceTypeLegacy: "dc.type.driver dc.type.openaire",
  version: "oaire.version dc.type.coarversion",
  versionLegacy: "dc.type.version dc.type.hasversion",
  productType: "dc.type.redcol dc.type.minciencias",
} satisfies Record<string, Names>;

/** Values that go back to the field they came from. A key is a Record path, then the kind of entry. */
export const keptFields: Record<string, Names> = {
  localTypes: "dc.type dc.type.local dcterms.type",
  contentType: "dc.type.content",
  versionName: "dc.description.version",
  titles: "dc.title dcterms.title",
  "titles.AlternativeTitle": "dc.title.alternative dcterms.alternative",
  "titles.TranslatedTitle": "dc.title.translated dc.title.translatedtitle dc.title.english dc.title.titleenglish",
  "titles.AbbreviatedTitle": "dc.title.abbreviated",
  "titles.FormerTitle": "dc.title.former",
  "titles.Other": "dc.title.other",
  "creators.Personal": "dc.contributor.author",
  "creators.Organizational": "dc.contributor.corporatename",
  "creators.Event": "dc.contributor.conferencename",
  creators: "dc.contributor.author dc.creator dcterms.creator",
  contributors: "dc.contributor dcterms.contributor",
  ...qualified("contributors", "dc.contributor", contributorRoles),
  "contributors.Advisor":
    "dc.contributor.advisor dc.contributor.advisor1 dc.contributor.advisor2 dc.contributor.advisor-co1 dc.contributor.coadvisor dc.contributor.asesor dc.contributor.tutor",
  "contributors.Referee":
    "dc.contributor.referee dc.contributor.jury dc.contributor.referee1 dc.contributor.referee2 dc.contributor.referee3",
  "contributors.ResearchGroup": "dc.contributor.researchgroup dc.contributor.researchhotbed",
  orcid: "person.identifier.orcid dc.contributor.orcid dc.identifier.orcid renati.advisor.orcid",
  affiliation: "person.affiliation.name dc.description.affiliation oairecerif.author.affiliation",
  issued: "dc.date.issued dcterms.issued dc.date dcterms.date lom.meta-metadatos.date",
  ...qualified("dates", "dc.date", dateTypes),
  "dates.Accepted": movedFields.embargoStart,
  "dates.Available": movedFields.embargoEnd,
  "dates.Copyrighted": "dc.date.copyrighted dc.date.copyright dcterms.dateCopyrighted",
  "dates.Created": "dc.date.created dcterms.created",
  "dates.Submitted": "dc.date.submitted dcterms.dateSubmitted",
  "dates.Updated": "dc.date.updated dcterms.modified",
  "dates.Valid": "dc.date.valid dcterms.valid",
  rightsStatements: "dc.rights dcterms.rights",
  "access.note": "dc.description dc.description.accessnote",
  languages: "dc.language.iso dc.language dc.language.rfc3066 dcterms.language",
  publishers: "dc.publisher dcterms.publisher",
  publisherPlace: "dc.publisher.place",
  descriptions: "dc.description dcterms.description",
  ...qualified("descriptions", "dc.description", descriptionTypes),
  "descriptions.abstract":
    "dc.description.abstract dcterms.abstract dc.description.abstractenglish dc.description.resumen dc.description.resumo",
  subjects: "dc.subject dcterms.subject",
  ...qualified("subjects", "dc.subject", Object.keys(subjectSchemes)),
  "subjects.fos": "datacite.subject.fos dc.subject.fos",
  identifier: "dc.identifier.uri",
  alternateIdentifiers: "dc.identifier dcterms.identifier",
  ...qualified("alternateIdentifiers", "dc.identifier", alternateIdentifierTypes),
  relatedIdentifiers: "dc.relation.uri",
  ...qualified("relatedIdentifiers", "dc.relation", relationTypes),
  ...qualified("relatedIdentifiers", "dc.identifier", repositoryRelations),
  "relatedIdentifiers.References": "dc.relation.references dcterms.references",
  "funding.funder": "oaire.fundername",
  "funding.funderIdentifier": "oaire.funderidentifier",
  ...qualified("funding.funderIdentifier", "oaire.funderidentifier", funderIdentifierTypes),
  "funding.stream": "oaire.fundingstream oaire.fundingStream",
  "funding.awardNumber": "oaire.awardnumber oaire.awardNumber",
  "funding.awardUri": "oaire.awarduri oaire.awardURI",
  "funding.awardTitle": "oaire.awardtitle oaire.awardTitle",
  "funding.researchArea": "dc.description.researcharea",
  "funding.researchCost": "dc.description.researchcost",
  "citation.title":
    "dc.relation.ispartofjournal oaire.citationtitle oaire.citation.title dc.relation.ispartofbook dc.relation.ispartofconference",
  "citation.volume": "dc.relation.citationvolume oaire.citationvolume oaire.citation.volume",
  "citation.issue": "dc.relation.citationissue oaire.citationissue oaire.citation.issue",
  "citation.startPage": "dc.relation.citationstartpage oaire.citationstartpage oaire.citation.startPage",
  "citation.endPage": "dc.relation.citationendpage oaire.citationendpage oaire.citation.endPage",
  "citation.edition": "dc.description.edition oaire.citationedition oaire.citation.edition dc.relation.citationedition",
  "citation.conferencePlace":
    "dc.relation.conferenceplace oaire.citationConferencePlace oaire.citation.conferencePlace dc.relation.citationConferencePlace",
  "citation.conferenceDate":
    "dc.relation.conferencedate oaire.citationConferenceDate oaire.citation.conferenceDate dc.relation.citationConferenceDate",
  "thesis.name": "thesis.degree.name dc.description.degreename thesis.name dc.creator.degree dc.degree.name",
  "thesis.level": "thesis.degree.level dc.description.degreelevel thesis.level dc.degree.level renati.level",
  "thesis.discipline":
    "thesis.degree.discipline thesis.discipline dc.publisher.program dc.publisher.department dc.publisher.faculty dc.publisher.branch",
  "thesis.grantor": "thesis.degree.grantor thesis.grantor",
  formats: "dc.format.mimetype dc.format dc.format.medium dcterms.format",
  sizes: "dc.format.extent dc.format.size dcterms.extent",
  sources: "dc.source dcterms.source",
  coverage: "dc.coverage dcterms.coverage",
  ...qualified("coverage", "dc.coverage", coverageTypes),
  "geoLocations.place": "datacite.geoLocationPlace datacite.geoLocation",
  "geoLocations.longitude": "datacite.geoLocationPoint.pointLongitude",
  "geoLocations.latitude": "datacite.geoLocationPoint.pointLatitude",
  "geoLocations.west": "datacite.geoLocationBox.westBoundLongitude",
  "geoLocations.east": "datacite.geoLocationBox.eastBoundLongitude",
  "geoLocations.south": "datacite.geoLocationBox.southBoundLatitude datacite.geoLocationBox.southBoundLongitude",
  "geoLocations.north": "datacite.geoLocationBox.northBoundLatitude datacite.geoLocationBox.northBoundLongitude",
  audiences: "dcterms.audience",
  ...qualified("audiences", "dcterms.audience", audienceTypes),
  files: "dc.relation.bitstream",
  ...Object.fromEntries(
    accessRightNames.map((right) => [`files.${right}`, `oaire.file.${right.replace("-", "")}access`]),
  ),
};

/** Where the `dspace` map departs from "the first stock field", to suit DSpace's own crosswalks and form. */
export const stockChoices: Record<string, string | null> = {
  embargoEnd: "dcterms.available",
  licenseName: "dc.rights",
  resourceType: "dc.type",
  "titles.TranslatedTitle": "dc.title.alternative",
  "titles.AbbreviatedTitle": "dc.title.alternative",
  "titles.FormerTitle": "dc.title.alternative",
  "titles.Other": "dc.title.alternative",
  "dates.Available": "dcterms.available",
  // Its oaire.award* fields describe a Project entity and name no funder, so a reference goes whole into one note.
  "funding.funder": "dc.description.sponsorship",
  "funding.stream": null,
  "funding.awardNumber": null,
  "funding.awardUri": null,
  "funding.awardTitle": null,
  alternateIdentifiers: "dc.identifier.other",
};

/** The property that holds an entry's kind, where it is not `type`. */
export const kindProperties: Record<string, string> = {
  creators: "nameType",
  contributors: "role",
  relatedIdentifiers: "relation",
};

/** Lists whose items are spread over several fields, one part in each. */
export const groupedLists = ["funding", "geoLocations"] as const;

/** Schemes whose terms' URIs have a field of their own, `dc.subject.<scheme>uri`. */
export const SUBJECT_URI_FIELD = /^dc\.subject\.(udc|ddc|lcsh|agrovoc|unesco)uri$/;
