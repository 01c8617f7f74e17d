// COAR Resource Types, as selected by the RedCol guideline (MinCiencias).

export type Family = "thesis" | "article" | "conference";

interface ResourceType {
  /** COAR's English label, which the outputs carry. */
  label: string;
  /** DataCite's resourceTypeGeneral. */
  general: string;
  /** The OpenAIRE 3 term. */
  legacy?: string;
  /** Decides which extra fields the form shows. */
  family?: Family;
}

export const resourceTypeUri = (code: string) => `http://purl.org/coar/resource_type/${code}`;

export const productTypeUri = (code: string) => `http://purl.org/redcol/resource_type/${code}`;

/** What a university deposits most: every kind of thesis, an article, a chapter, a book, a paper, a report, data. */
export const usualTypes = "c_7a1f c_bdcc c_db06 c_46ec c_2df8fbb1 c_3248 c_2f33 c_5794 c_18ws c_ddb1".split(" ");

export const resourceTypes: Record<string, ResourceType> = {
  c_1162: { label: "annotation", general: "Text", legacy: "annotation" },
  c_6501: { label: "journal article", general: "JournalArticle", legacy: "article", family: "article" },
  c_0640: { label: "journal", general: "Journal" },
  c_545b: { label: "letter to the editor", general: "JournalArticle", family: "article" },
  c_b239: { label: "editorial", general: "JournalArticle", family: "article" },
  c_2df8fbb1: { label: "research article", general: "JournalArticle", legacy: "article", family: "article" },
  c_dcae04bc: { label: "review article", general: "JournalArticle", family: "article" },
  c_beb9: { label: "data paper", general: "DataPaper", family: "article" },
  c_3e5a: {
    label: "contribution to journal",
    general: "JournalArticle",
    legacy: "contributionToPeriodical",
    family: "article",
  },
  c_ba08: { label: "book review", general: "Text", family: "article" },
  c_3248: { label: "book part", general: "BookChapter", legacy: "bookPart", family: "article" },
  c_2f33: { label: "book", general: "Book", legacy: "book" },
  c_86bc: { label: "bibliography", general: "Text" },
  c_816b: { label: "preprint", general: "Preprint", legacy: "preprint" },
  c_8042: { label: "working paper", general: "Text", legacy: "workingPaper" },
  c_71bd: { label: "technical documentation", general: "Text" },
  c_18gh: { label: "technical report", general: "Report" },
  c_18ws: { label: "research report", general: "Report" },
  c_18hj: { label: "report to funding agency", general: "Report" },
  c_18op: { label: "project deliverable", general: "Report" },
  c_186u: { label: "policy report", general: "Report" },
  c_18wq: { label: "other type of report", general: "Report" },
  c_18wz: { label: "memorandum", general: "Report" },
  c_18ww: { label: "internal report", general: "Report" },
  c_efa0: { label: "review", general: "Text", legacy: "review" },
  c_baaf: { label: "research proposal", general: "Text" },
  c_ba1f: { label: "report part", general: "Report" },
  c_93fc: { label: "report", general: "Report", legacy: "report" },
  c_15cd: { label: "patent", general: "Text", legacy: "patent" },
  c_18co: { label: "conference poster not in proceedings", general: "Poster", family: "conference" },
  c_18cp: { label: "conference paper not in proceedings", general: "ConferencePaper", family: "conference" },
  c_6670: { label: "conference poster", general: "Poster", family: "conference" },
  c_5794: { label: "conference paper", general: "ConferencePaper", family: "conference" },
  c_c94f: { label: "conference object", general: "ConferencePaper", legacy: "conferenceObject", family: "conference" },
  c_f744: { label: "conference proceedings", general: "ConferenceProceeding", family: "conference" },
  c_7a1f: { label: "bachelor thesis", general: "Dissertation", legacy: "bachelorThesis", family: "thesis" },
  c_bdcc: { label: "master thesis", general: "Dissertation", legacy: "masterThesis", family: "thesis" },
  c_db06: { label: "doctoral thesis", general: "Dissertation", legacy: "doctoralThesis", family: "thesis" },
  c_46ec: { label: "thesis", general: "Dissertation", family: "thesis" },
  c_0857: { label: "letter", general: "Text" },
  c_8544: { label: "lecture", general: "Presentation", legacy: "lecture" },
  c_18cf: { label: "text", general: "Text" },
  c_18cw: { label: "musical notation", general: "Text" },
  c_18cd: { label: "musical composition", general: "Sound" },
  c_18cc: { label: "sound", general: "Sound" },
  c_12ce: { label: "video", general: "Audiovisual" },
  c_8a7e: { label: "moving image", general: "Audiovisual" },
  c_ecc8: { label: "still image", general: "Image" },
  c_c513: { label: "image", general: "Image" },
  c_12cd: { label: "map", general: "Image" },
  c_12cc: { label: "cartographic material", general: "Image" },
  c_5ce6: { label: "software", general: "Software" },
  c_ddb1: { label: "dataset", general: "Dataset" },
  c_e9a0: { label: "interactive resource", general: "InteractiveResource" },
  c_7ad9: { label: "website", general: "InteractiveResource" },
  c_393c: { label: "workflow", general: "Workflow" },
  c_1843: { label: "other", general: "Other", legacy: "other" },
  c_998f: { label: "newspaper article", general: "Text", family: "article" },
  c_7acd: { label: "corrigendum", general: "JournalArticle", family: "article" },
  c_7bab: { label: "software paper", general: "JournalArticle", family: "article" },
  c_2659: { label: "periodical", general: "Journal" },
};
