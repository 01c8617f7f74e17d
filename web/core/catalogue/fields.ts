// Every field, in the form's order. The form, the missing-value rules, templates, dspace-config and docs/fields.md
// all come from these rows. Labels and help are in `locales/`, under the row's path.
import type { Path } from "../record/paths";
import type { Family } from "../vocab/resource-types";
import type { VocabularyName } from "./vocabularies";

/** Mandatory, mandatory if applicable, recommended, optional. */
export type Obligation = "M" | "MA" | "R" | "O";

export type ControlName =
  | ("text" | "date" | "language" | "select" | "suggest" | "typedText" | "typedDate" | "identifier")
  | ("resourceType" | "productType" | "title" | "creator" | "contributors" | "description" | "subjects")
  | ("accessRight" | "embargo" | "license" | "accessNote" | "statements" | "files")
  | ("funding" | "related" | "sources" | "location" | "otherField" | "element")
  | ("raidRight" | "raidRegistered" | "raidExpiry" | "raidStatement");

export interface ListShape {
  /** A new row; by default an empty entry. */
  blank?: object;
  /** Shows one row even while the list is empty. */
  alwaysOne?: boolean;
  reorder?: boolean;
  /** Sets each row apart, for rows of many fields. */
  boxed?: boolean;
  /** Only an opened file fills it. */
  closed?: boolean;
}

export interface FieldRow {
  path: Path;
  control: ControlName;
  /** Its number in the RedCol guideline (MinCiencias). */
  number?: number;
  obligation?: Obligation;
  /** Where OpenAIRE 4 asks otherwise than RedCol; `null` if it lacks the field. */
  openaire?: Obligation | null;
  /** The rule that reports it when empty: an error if mandatory, else a warning. */
  missing?: string;
  /** The repository gives it a value at deposit, so a new record may lack it. */
  assigned?: boolean;
  vocabulary?: VocabularyName;
  /** The vocabulary of each entry's type. */
  kinds?: VocabularyName;
  /** The control is one row of a list of this shape. */
  list?: ListShape;
  /** Works of one kind from one programme share it, so a template keeps it. */
  shared?: boolean;
  /** Neighbours with the same value stand side by side. */
  columns?: "wide" | "pairs" | "narrow";
  /** Hidden for these types, unless it holds a value. */
  notFor?: Family[];
  /** For a type of this family it stands on that family's card. */
  joins?: Family;
  /** The author's view leaves it to the library. */
  forStaff?: boolean;
}

export interface Card {
  name: string;
  /** What `sections=` calls it. */
  section: SectionName;
  /** Shown for these types, and for any record that has a value in it. */
  types?: Family[];
  isFolded?: boolean;
  forStaff?: boolean;
  rows: FieldRow[];
}

export const sectionNames = ["essentials", "rights", "files", "description", "details"] as const;

export type SectionName = (typeof sectionNames)[number];

type More = Omit<FieldRow, "path" | "control" | "number" | "obligation">;

const field = (path: Path, control: ControlName, number?: number, obligation?: Obligation, more?: More): FieldRow => ({
  path,
  control,
  number,
  obligation,
  ...more,
});

const card = (name: SectionName, rows: FieldRow[]): Card => ({ name, section: name, rows });
const typed = (name: string, types: Family[], rows: FieldRow[]): Card => ({ name, section: "details", types, rows });
const folded = (name: string, rows: FieldRow[]): Card => ({ name, section: "details", isFolded: true, rows });
const expert = (name: string, rows: FieldRow[]): Card => ({ ...folded(name, rows), forStaff: true });

export const PERSON = { value: "", nameType: "Personal" };
const ONE = { alwaysOne: true };
const LOCAL = { openaire: null, shared: true };
const DEGREE = { ...LOCAL, columns: "pairs" } satisfies More;
const NARROW = { columns: "narrow" } satisfies More;
const EVENT = { columns: "wide", notFor: ["article"] } satisfies More;

// biome-ignore format: a table, with a line for each field
export const depositCards: Card[] = [
  card("files", [field("files", "files", 22, "MA", { kinds: "objectTypes" })]),
  card("essentials", [
    field("resourceType", "resourceType", 11, "M", { missing: "type-missing", vocabulary: "resourceTypes", shared: true, columns: "wide" }),
    field("productType", "productType", 11, "MA", { ...LOCAL, missing: "product-type-missing", forStaff: true, columns: "wide" }),
    field("titles", "title", 1, "M", { missing: "title-missing", kinds: "titleTypes", list: ONE }),
    field("creators", "creator", 2, "M", { missing: "creator-missing", kinds: "nameTypes", list: { ...ONE, reorder: true, blank: PERSON } }),
    field("issued", "date", 8, "M", { missing: "issued-missing" }),
  ]),
  typed("thesis", ["thesis"], [
    field("thesis.level", "select", 32, "MA", { ...DEGREE, missing: "degree-level-missing", vocabulary: "thesisLevels" }),
    field("thesis.name", "text", 32, "MA", DEGREE),
    field("thesis.discipline", "text", 32, "MA", DEGREE),
    field("thesis.grantor", "text", 32, "MA", DEGREE),
  ]),
  typed("citation", ["article", "conference"], [
    field("citation.title", "text", 23, "R"),
    field("citation.volume", "text", 24, "R", NARROW),
    field("citation.issue", "text", 25, "R", NARROW),
    field("citation.startPage", "text", 26, "R", NARROW),
    field("citation.endPage", "text", 27, "R", NARROW),
    field("citation.edition", "text", 28, "R", NARROW),
    field("citation.conferencePlace", "text", 29, "R", EVENT),
    field("citation.conferenceDate", "text", 30, "R", EVENT),
  ]),
  card("rights", [
    field("access.right", "accessRight", 15, "M", { vocabulary: "access" }),
    field("access.embargo", "embargo", 8, "MA"),
    field("license", "license", 18, "MA", { openaire: "R" }),
    field("access.note", "accessNote", 13, "O"),
    field("rightsStatements", "statements", 18, "O", { shared: true, forStaff: true }),
  ]),
  card("description", [
    field("descriptions", "description", 13, "MA", { kinds: "descriptionTypes", list: { ...ONE, blank: { value: "", type: "abstract" } } }),
    field("subjects", "subjects", 17, "MA", { kinds: "subjectSchemes" }),
    field("languages", "language", 9, "MA", { missing: "language-missing", list: ONE, shared: true, columns: "wide" }),
    field("publishers", "text", 10, "MA", { list: ONE, shared: true, columns: "wide" }),
    field("identifier", "text", 5, "M", { missing: "identifier-missing", assigned: true, forStaff: true }),
  ]),
  folded("contributors", [field("contributors", "contributors", 3, "MA", { kinds: "contributorRoles", joins: "thesis" })]),
  folded("funding", [
    field("funding", "funding", 4, "MA", { kinds: "funderIdentifierTypes", list: { blank: { funder: { value: "" } }, boxed: true } }),
  ]),
  expert("links", [
    field("alternateIdentifiers", "identifier", 6, "R", { kinds: "alternateIdentifierTypes", list: {} }),
    field("relatedIdentifiers", "related", 7, "R", { vocabulary: "relationTypes", kinds: "relatedIdentifierTypes", list: { blank: { value: "", relation: "References" }, boxed: true } }),
    field("sources", "sources", 16, "R"),
  ]),
  expert("edition", [
    field("version", "select", 12, "R", { vocabulary: "versions", shared: true, columns: "pairs", joins: "article" }),
    field("versionName", "text", 12, "O", { openaire: null, columns: "pairs" }),
    field("contentType", "select", 11, "O", { ...LOCAL, vocabulary: "contentTypes", columns: "pairs" }),
    field("publisherPlace", "text", 10, "O", { ...LOCAL, columns: "pairs" }),
    field("localTypes", "suggest", 11, "R", { ...LOCAL, vocabulary: "localTypes", list: {} }),
    field("dates", "typedDate", 8, "O", { kinds: "dateTypes", list: { blank: { value: "", type: "Created" } } }),
    field("formats", "text", 14, "R", { list: {} }),
    field("sizes", "text", 20, "O", { list: {} }),
  ]),
  expert("scope", [
    field("coverage", "typedText", 19, "R", { kinds: "coverageTypes", list: {} }),
    field("geoLocations", "location", 21, "O", { list: { blank: { place: { value: "" } }, boxed: true } }),
    field("audiences", "suggest", 31, "O", { vocabulary: "audiences", kinds: "audienceTypes", list: {}, shared: true }),
  ]),
  expert("other", [
    field("otherFields", "otherField", undefined, undefined, { list: { blank: { field: "", value: "" } } }),
    field("otherElements", "element", undefined, undefined, { list: { closed: true } }),
  ]),
];

/** RAiD's access block, which governs the RAiD's own metadata rather than a file. */
export const raidCard: Card = {
  name: "raid",
  section: "rights",
  rows: [
    field("access.right", "raidRight", undefined, "M"),
    field("access.registered", "raidRegistered", undefined, "O", { columns: "wide" }),
    field("access.embargo.end", "raidExpiry", undefined, "MA", { columns: "wide" }),
    field("access.note", "raidStatement", undefined, "MA"),
  ],
};
