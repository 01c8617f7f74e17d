// The RedCol guideline's short lists (MinCiencias), with the few terms that DataCite 4.7 adds.

export const termList = (list: string) => list.trim().split(/\s+/);

export const titleTypes = termList("AlternativeTitle Subtitle TranslatedTitle AbbreviatedTitle FormerTitle Other");

export const nameTypes = termList("Personal Organizational Event Service");

export const contributorRoles = termList(`
  Advisor AudiovisualDesigner AudiovisualDirector ContactPerson ContentProvider DataCollector DataCurator
  DataManager Distributor Editor EducationalValidator ExecutiveProducer HostingInstitution Financer
  GraphicalDesigner Illustrator Initiator InstructionalDesigner Photographer Producer ProjectLeader
  ProjectManager ProjectMember Referee RegistrationAgency RegistrationAuthority RelatedPerson Researcher
  ResearchGroup RightsHolder ScriptWriter SoftwareDeveloper Sponsor SubjectMatterExpert Supervisor
  TechnicalImplementer TechnicalValidator Terminator Translator Validator WebDeveloper WorkPackageLeader
  Other`);

/** Every type but Issued, which has its own place in the Record. */
export const dateTypes = termList(`
  Accepted Available Copyrighted Collected Created Submitted Updated Valid Withdrawn Other Coverage`);

/** Without provenance: DSpace keeps e-mail addresses there, so it is never published. */
export const descriptionTypes = termList(`
  abstract comments methods notes tableofcontents technicalinfo recommendeduse seriesinformation
  statementofresponsibility sponsorship funder scale other`);

export const contentTypes = termList(`
  Audiovisual Collection DataPaper Dataset Event Image InteractiveResource Model PhysicalObject Service
  Software Sound Text Workflow Other`);

export const alternateIdentifierTypes = termList(`
  ARK ARXIV BIBCODE DOI EAN13 EISSN HANDLE IGSN ISBN ISSN ISTC ISSN-L LSID PISSN PMID PURL UPC URL URN WOS
  OTHER LOCAL BARCODE`);

export const relatedIdentifierTypes = termList(`
  ARK arXiv bibcode DOI EAN13 EISSN Handle IGSN ISBN ISSN ISTC ISSN-L LSID PISSN PMID PURL UPC URL URN WOS
  OTHER`);

/** LA Referencia's names for the institution, the repository and its address, each written before its value. */
export const repositoryRelations = termList("instname reponame repourl");

export const relationTypes = termList(`
  IsCitedBy Cites IsSupplementTo IsSupplementedBy IsContinuedBy Continues IsDescribedBy Describes
  HasMetadata IsMetadataFor HasVersion IsVersionOf IsNewVersionOf IsPreviousVersionOf IsPartOf HasPart
  IsReferencedBy References IsDocumentedBy Documents IsCompiledBy Compiles IsVariantFormOf
  IsOriginalFormOf IsIdenticalTo IsReviewedBy Reviews IsDerivedFrom IsSourceOf IsRequiredBy Requires
  IsPartOfSeries`).concat(repositoryRelations);

export const funderIdentifierTypes = ["ROR", "Crossref Funder ID", "ISNI", "GRID", "Local", "Other"];

export const coverageTypes = termList("spatial temporal projectdates tgn country city region box");

export const audienceTypes = termList("professionaldevelopment educationalcontext redcol");

export const objectTypes = termList("fulltext dataset software other");

/** Scheme → its schemeURI. EMAIL is absent because addresses are not published. */
export const nameIdentifierSchemes: Record<string, string> = {
  ORCID: "https://orcid.org",
  ROR: "https://ror.org",
  CVLAC: "https://scienti.minciencias.gov.co/cvlac",
  ISNI: "http://www.isni.org/",
  PUBLONS: "https://publons.com",
  RESEARCHID: "https://www.researcherid.com",
  SCOPUS: "https://www.scopus.com/freelookup/form/author.uri",
  IRALISID: "https://www.iralis.org/",
  VIAF: "https://viaf.org/",
  LCNAF: "http://id.loc.gov/authorities/names.html",
  OCLC: "http://experimental.worldcat.org/fast/",
  WIKIDATA: "https://www.wikidata.org",
  SCHOLAR: "https://scholar.google.com",
  OTHERS: "",
};

/** Scheme → its schemeURI. `fos` is the OECD's list of fields of science. */
export const subjectSchemes: Record<string, string> = {
  fos: "",
  proposal: "",
  classification: "",
  armarc: "",
  udc: "",
  ddc: "http://dewey.info/",
  lcc: "",
  lcsh: "http://id.loc.gov/authorities/subjects",
  lem: "",
  bne: "",
  lemb: "http://search.lembdigital.com/lemb",
  ecm: "",
  mesh: "",
  agrovoc: "http://aims.fao.org/aos/agrovoc",
  decs: "",
  unesco: "",
  tee: "",
  ocde: "",
  jel: "",
  other: "",
  spines: "",
  eric: "",
  cab: "",
  ilo: "",
};

export const citationParts = [
  "title",
  "volume",
  "issue",
  "startPage",
  "endPage",
  "edition",
  "conferencePlace",
  "conferenceDate",
] as const;
export const thesisParts = ["name", "level", "discipline", "grantor"] as const;

/** The Record's keys that hold text and no more: a list of entries, or one. */
export const plainLists = ["formats", "sizes", "sources"] as const;
export const plainValues = ["publisherPlace"] as const;
