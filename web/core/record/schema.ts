// The Record's shape. Its types come from here; only code that takes a record from outside loads the checks.

import * as z from "zod/mini";
import { accessRightNames } from "../vocab/access-rights";
import { citationParts, plainLists, plainValues, thesisParts } from "../vocab/terms";
import { keyed } from "./tables";

const text = z.string();
const optional = z.optional(text);
const flag = z.optional(z.boolean());
const strings = z.record(text, text);
const list = <T extends z.ZodMiniType>(item: T) => z._default(z.array(item), []);
const orBlank = z._default(text, "");

// Objects are strict: a key that Radica does not know would otherwise be lost in silence.

/** Where DSpace kept a value, so that it can go back there. */
const origin = z.strictObject({
  field: text,
  /** Its place among the record's values. */
  position: z.number(),
  /** The value as understood. Once the entry says otherwise, it has been edited. */
  value: text,
  /** The value as written, where that differs. */
  text: optional,
  lang: optional,
  authority: optional,
  confidence: optional,
});

const entry = z.strictObject({
  value: orBlank,
  lang: optional,
  origin: z.optional(origin),
  /** DataCite attributes that the form has no control for. */
  attributes: z.optional(strings),
});
const entryWith = <T extends z.core.$ZodLooseShape>(shape: T) => z.strictObject({ ...entry.shape, ...shape });
const typed = entryWith({ type: optional });
const single = z.prefault(entry, {});
const part = z.optional(entry);
const singles = <K extends string>(keys: readonly K[]) =>
  z.prefault(z.strictObject(keyed(keys, () => single)), {} as never);

/** A creator or a contributor; `value` is the name. */
const agent = entryWith({
  nameType: optional,
  givenName: optional,
  familyName: optional,
  /** Contributors only. */
  role: optional,
  identifiers: z.optional(z.array(typed)),
  affiliations: z.optional(z.array(entryWith({ ror: optional }))),
});

/** An XML element, without namespace prefixes. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: Element[];
}

const element: z.ZodMiniType<Element> = z.lazy(() =>
  z.strictObject({ name: text, attributes: strings, text, children: z.array(element) }),
);

const terms = z.strictObject({
  /** Empty until somebody chooses: open is never assumed. */
  right: z._default(z.enum(["", ...accessRightNames]), ""),
  /** Calendar strings, as typed. Kept while the right hides them; read them through `activeEmbargo`. */
  embargo: z.prefault(z.strictObject({ start: orBlank, end: orBlank }), {}),
});

const access = z.strictObject({
  ...terms.shape,
  note: single,
  /** What an opened file said of access that contradicts `right` or is no term. Choosing a right settles it. */
  doubts: list(text),
  /** OpenAIRE Graph's openAccessRoute; empty means green. */
  route: orBlank,
  /** The day a RAiD was registered; empty means today. */
  registered: orBlank,
});

const license = z.strictObject({
  name: orBlank,
  url: orBlank,
  startDate: orBlank,
  lang: optional,
  attributes: z.optional(strings),
});

const file = z.strictObject({
  /** Finds the bytes of a file added from disk, which are not part of the Record. */
  id: optional,
  name: optional,
  url: optional,
  size: z.optional(z.number()),
  mediaType: optional,
  objectType: optional,
  /** With neither of these two, a file's use goes by its place: see `fileUseAt`. */
  main: flag,
  use: z.optional(z.enum(["annex", "administrative"])),
  /** Absent, or with no right, while the file follows the record. */
  access: z.optional(terms),
  /** Its source did not tell its access, so it does not follow a record that would ever open it. */
  accessUnknown: flag,
  origin: z.optional(origin),
});

const funding = z.strictObject({
  funder: part,
  funderIdentifier: z.optional(typed),
  stream: part,
  awardNumber: part,
  awardUri: part,
  awardTitle: part,
  researchArea: part,
  researchCost: part,
});

const geoLocation = z.strictObject({
  place: part,
  longitude: part,
  latitude: part,
  west: part,
  east: part,
  south: part,
  north: part,
  /** geoLocationPolygon elements, and any second place, point or box. */
  shapes: z.optional(z.array(element)),
});

export const recordSchema = z.strictObject({
  /** The format version. */
  radica: z.literal(1),
  /** A COAR code, such as `c_db06`. */
  resourceType: orBlank,
  /** A MinCiencias product code, such as `TD`. */
  productType: orBlank,
  /** A COAR version label, such as `VoR`. */
  version: orBlank,
  versionName: single,
  localTypes: list(entry),
  contentType: single,
  titles: list(typed),
  creators: list(agent),
  contributors: list(agent),
  issued: single,
  dates: list(typed),
  languages: list(entry),
  publishers: list(entry),
  ...keyed(plainValues, () => single),
  descriptions: list(typed),
  /** `type` is the scheme. */
  subjects: list(entryWith({ type: optional, uri: part })),
  identifier: z.prefault(typed, {}),
  alternateIdentifiers: list(typed),
  relatedIdentifiers: list(entryWith({ type: optional, relation: optional })),
  access: z.prefault(access, {}),
  license: z.prefault(license, {}),
  /** A copyright statement or, with `uri`, a further licence. */
  rightsStatements: list(entryWith({ uri: optional })),
  files: list(file),
  funding: list(funding),
  citation: singles(citationParts),
  thesis: singles(thesisParts),
  ...keyed(plainLists, () => list(entry)),
  coverage: list(typed),
  geoLocations: list(geoLocation),
  audiences: list(typed),
  /** DSpace values that the Record has no place for. */
  otherFields: list(entryWith({ field: orBlank })),
  /** DataCite and OpenAIRE elements that the Record has no place for. */
  otherElements: list(element),
  /** Origins of the values that are plain strings here (access, licence, type, version), by field-map key. */
  origins: z._default(z.record(text, origin), {}),
  /** What a choice took out of the form, so that it can return, and what waits to be accepted. It is in no output. */
  aside: z.optional(
    z.strictObject({ otherLicense: z.optional(license), licenseFollowsEmbargo: flag, proposedEnd: optional }),
  ),
});

export type Shape = z.output<typeof recordSchema>;
