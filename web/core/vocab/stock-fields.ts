import { termList } from "./terms";

// The descriptive fields that DSpace 7.6, 8.4, 9.3 and 10.0 all register on installation.
const registry = {
  datacite: `geoLocation subject.fos`,
  dc: `contributor contributor.advisor contributor.author contributor.editor contributor.illustrator
    contributor.other coverage.spatial coverage.temporal creator date date.accessioned
    date.available date.copyright date.created date.issued date.submitted date.updated description
    description.abstract description.provenance description.sponsorship
    description.statementofresponsibility description.tableofcontents description.uri
    description.version format format.extent format.medium format.mimetype identifier
    identifier.citation identifier.doi identifier.govdoc identifier.isbn identifier.ismn
    identifier.issn identifier.other identifier.scopus identifier.sici identifier.slug
    identifier.uri language language.iso language.rfc3066 provenance publisher relation
    relation.haspart relation.hasversion relation.isbasedon relation.isformatof relation.ispartof
    relation.ispartofseries relation.isreferencedby relation.isreplacedby relation.isversionof
    relation.replaces relation.requires relation.uri rights rights.holder rights.license rights.uri
    source source.uri subject subject.classification subject.ddc subject.lcc subject.lcsh
    subject.mesh subject.other title title.alternative type`,
  dcterms: `abstract accessRights accrualMethod accrualPeriodicity accrualPolicy alternative audience
    available bibliographicCitation conformsTo contributor coverage created creator date
    dateAccepted dateCopyrighted dateSubmitted description educationLevel extent format hasFormat
    hasPart hasVersion identifier instructionalMethod isFormatOf isPartOf isReferencedBy
    isReplacedBy isRequiredBy isVersionOf issued language license mediator medium modified
    provenance publisher references relation replaces requires rights rightsHolder source spatial
    subject tableOfContents temporal title type valid`,
  oaire: `awardNumber awardTitle awardURI citation.conferenceDate citation.conferencePlace
    citation.edition citation.endPage citation.issue citation.startPage citation.title
    citation.volume fundingStream version`,
  person: "affiliation.name identifier.orcid",
  dspace: "entity.type",
};

export const stockFields = new Set(
  Object.entries(registry).flatMap(([schema, names]) => termList(names).map((name) => `${schema}.${name}`)),
);
