import { citationParts, plainLists, plainValues, thesisParts } from "../vocab/terms";
import type { Element, Shape } from "./schema";
import { keyed } from "./tables";

export type { Element };

/** The Record: plain JSON, and the one thing that every format is read into and written from. */
export interface MetadataRecord extends Shape {}

/** A record in which any part may be left out. */
export type PartialRecord = Optional<MetadataRecord>;
type Optional<T> = T extends unknown[] ? T : { [K in keyof T]?: Optional<T[K]> };

type Item<List extends keyof Shape> = Shape[List] extends (infer One)[] ? One : never;

export type Entry = Shape["issued"];
export type TypedEntry = Shape["identifier"];
export type Origin = Shape["origins"][string];
export type Agent = Item<"creators">;
export type Affiliation = NonNullable<Agent["affiliations"]>[number];
export type RelatedIdentifier = Item<"relatedIdentifiers">;
export type RightsStatement = Item<"rightsStatements">;
export type Funding = Item<"funding">;
export type GeoLocation = Item<"geoLocations">;
export type RecordFile = Item<"files">;
export type OtherField = Item<"otherFields">;
export type Access = Shape["access"];
export type AccessTerms = Pick<Access, "right" | "embargo">;
export type Embargo = Access["embargo"];
export type License = Shape["license"];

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
    ...keyed(plainValues, blank),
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
    citation: keyed(citationParts, blank),
    thesis: keyed(thesisParts, blank),
    ...keyed(plainLists, () => []),
    coverage: [],
    geoLocations: [],
    audiences: [],
    otherFields: [],
    otherElements: [],
    origins: {},
  };
}
