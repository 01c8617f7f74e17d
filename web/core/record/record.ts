import type { AccessRight } from "../vocab/access-rights";

/** Where DSpace kept a value, so that it can go back there. */
export interface Origin {
  field: string;
  /** Its place among the record's values. */
  position: number;
  /** The value as understood. Once the entry says otherwise, it has been edited. */
  value: string;
  /** The value as written, where that differs. */
  text?: string;
  lang?: string;
  authority?: string;
  confidence?: string;
}

export interface Entry {
  value: string;
  lang?: string;
  origin?: Origin;
  /** DataCite attributes that the form has no control for. */
  attributes?: Record<string, string>;
}

export interface TypedEntry extends Entry {
  type?: string;
}

export interface Affiliation extends Entry {
  ror?: string;
}

/** A creator or a contributor; `value` is the name. */
export interface Agent extends Entry {
  nameType?: string;
  givenName?: string;
  familyName?: string;
  identifiers?: TypedEntry[];
  affiliations?: Affiliation[];
  /** Contributors only. */
  role?: string;
}

/** `type` is the scheme. */
export interface Subject extends TypedEntry {
  uri?: Entry;
}

export interface RelatedIdentifier extends TypedEntry {
  relation?: string;
}

/** A copyright statement or, with `uri`, a further licence. */
export interface RightsStatement extends Entry {
  uri?: string;
}

export interface Funding {
  funder?: Entry;
  funderIdentifier?: TypedEntry;
  stream?: Entry;
  awardNumber?: Entry;
  awardUri?: Entry;
  awardTitle?: Entry;
  researchArea?: Entry;
  researchCost?: Entry;
}

export interface GeoLocation {
  place?: Entry;
  longitude?: Entry;
  latitude?: Entry;
  west?: Entry;
  east?: Entry;
  south?: Entry;
  north?: Entry;
  /** geoLocationPolygon elements, and any second place, point or box. */
  shapes?: Element[];
}

/** Calendar strings, as typed: rules say whether they are dates. */
export interface Embargo {
  start: string;
  end: string;
}

export interface AccessTerms {
  /** Empty until somebody chooses: open is never assumed. */
  right: AccessRight | "";
  /** Kept while the right hides it; read it through `activeEmbargo`. */
  embargo: Embargo;
}

export interface Access extends AccessTerms {
  note: Entry;
  /** What an opened file said of access that contradicts `right` or is no term. Choosing a right settles it. */
  doubts: string[];
  /** OpenAIRE Graph's openAccessRoute; empty means green. */
  route: string;
  /** The day a RAiD was registered; empty means today. */
  registered: string;
}

export interface License {
  name: string;
  url: string;
  startDate: string;
  attributes?: Record<string, string>;
  lang?: string;
}

export interface RecordFile {
  /** Finds the bytes of a file added from disk, which are not part of the Record. */
  id?: string;
  name?: string;
  url?: string;
  size?: number;
  mediaType?: string;
  objectType?: string;
  main?: boolean;
  /** Absent, or with no right, while the file follows the record. */
  access?: AccessTerms;
  /** Its repository told the access of another file and not of this one, so it is not taken for open. */
  accessUnknown?: boolean;
  origin?: Origin;
}

/** A DSpace value that the Record has no place for. */
export interface OtherField extends Entry {
  field: string;
}

/** An XML element, without namespace prefixes. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: Element[];
}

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

/** The Record: plain JSON, and the one thing that every format is read into and written from. */
export interface MetadataRecord {
  /** The format version. */
  radica: 1;
  /** A COAR code, such as `c_db06`. */
  resourceType: string;
  /** A MinCiencias product code, such as `TD`. */
  productType: string;
  /** A COAR version label, such as `VoR`. */
  version: string;
  versionName: Entry;
  localTypes: Entry[];
  contentType: Entry;
  titles: TypedEntry[];
  creators: Agent[];
  contributors: Agent[];
  issued: Entry;
  dates: TypedEntry[];
  languages: Entry[];
  publishers: Entry[];
  publisherPlace: Entry;
  descriptions: TypedEntry[];
  subjects: Subject[];
  identifier: TypedEntry;
  alternateIdentifiers: TypedEntry[];
  relatedIdentifiers: RelatedIdentifier[];
  access: Access;
  license: License;
  rightsStatements: RightsStatement[];
  files: RecordFile[];
  funding: Funding[];
  citation: Record<(typeof citationParts)[number], Entry>;
  thesis: Record<(typeof thesisParts)[number], Entry>;
  formats: Entry[];
  sizes: Entry[];
  sources: Entry[];
  coverage: TypedEntry[];
  geoLocations: GeoLocation[];
  audiences: TypedEntry[];
  otherFields: OtherField[];
  /** DataCite and OpenAIRE elements that the Record has no place for. */
  otherElements: Element[];
  /** Origins of the values that are plain strings here (access, licence, type, version), by field-map key. */
  origins: Record<string, Origin>;
}

const blank = (): Entry => ({ value: "" });

export function emptyRecord(): MetadataRecord {
  return {
    radica: 1,
    resourceType: "",
    productType: "",
    version: "",
    versionName: blank(),
    localTypes: [],
    contentType: blank(),
    titles: [],
    creators: [],
    contributors: [],
    issued: blank(),
    dates: [],
    languages: [],
    publishers: [],
    publisherPlace: blank(),
    descriptions: [],
    subjects: [],
    identifier: blank(),
    alternateIdentifiers: [],
    relatedIdentifiers: [],
    access: { right: "", embargo: { start: "", end: "" }, note: blank(), doubts: [], route: "", registered: "" },
    license: { name: "", url: "", startDate: "" },
    rightsStatements: [],
    files: [],
    funding: [],
    citation: {
      title: blank(),
      volume: blank(),
      issue: blank(),
      startPage: blank(),
      endPage: blank(),
      edition: blank(),
      conferencePlace: blank(),
      conferenceDate: blank(),
    },
    thesis: { name: blank(), level: blank(), discipline: blank(), grantor: blank() },
    formats: [],
    sizes: [],
    sources: [],
    coverage: [],
    geoLocations: [],
    audiences: [],
    otherFields: [],
    otherElements: [],
    origins: {},
  };
}
