import * as z from "zod/mini";
import { citationParts, type Element, emptyRecord, type MetadataRecord, thesisParts } from "../../record/record";
import { Problem } from "../../rules/problem";
import { LIMITS } from "../../syntax/limits";
import { accessRightNames } from "../../vocab/access-rights";

const text = z.string();
const optional = z.optional(text);
const strings = z.record(text, text);
const list = <T extends z.ZodMiniType>(item: T) => z._default(z.array(item), []);
const orBlank = z._default(text, "");

// Objects are strict: a key that Radica does not know would otherwise be lost in silence.
const origin = z.strictObject({
  field: text,
  position: z.number(),
  value: text,
  text: optional,
  lang: optional,
  authority: optional,
  confidence: optional,
});
const entryShape = { value: orBlank, lang: optional, origin: z.optional(origin), attributes: z.optional(strings) };
const entry = z.strictObject(entryShape);
const entryWith = <T extends z.core.$ZodLooseShape>(shape: T) => z.strictObject({ ...entryShape, ...shape });
const typed = entryWith({ type: optional });
const single = z.prefault(entry, {});
const part = z.optional(entry);
const singles = <K extends string>(keys: readonly K[]) =>
  z.prefault(
    z.strictObject(Object.fromEntries(keys.map((key) => [key, single])) as Record<K, typeof single>),
    {} as never,
  );

const agent = entryWith({
  nameType: optional,
  givenName: optional,
  familyName: optional,
  role: optional,
  identifiers: z.optional(z.array(typed)),
  affiliations: z.optional(z.array(entryWith({ ror: optional }))),
});

const element: z.ZodMiniType<Element> = z.lazy(() =>
  z.strictObject({ name: text, attributes: strings, text, children: z.array(element) }),
);

const terms = {
  right: z._default(z.enum(["", ...accessRightNames]), ""),
  embargo: z.prefault(z.strictObject({ start: orBlank, end: orBlank }), {}),
};

const recordSchema = z.strictObject({
  radica: z.literal(1),
  resourceType: orBlank,
  productType: orBlank,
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
  publisherPlace: single,
  descriptions: list(typed),
  subjects: list(entryWith({ type: optional, uri: part })),
  identifier: z.prefault(typed, {}),
  alternateIdentifiers: list(typed),
  relatedIdentifiers: list(entryWith({ type: optional, relation: optional })),
  access: z.prefault(
    z.strictObject({ ...terms, note: single, doubts: list(text), route: orBlank, registered: orBlank }),
    {},
  ),
  license: z.prefault(
    z.strictObject({
      name: orBlank,
      url: orBlank,
      startDate: orBlank,
      lang: optional,
      attributes: z.optional(strings),
    }),
    {},
  ),
  rightsStatements: list(entryWith({ uri: optional })),
  files: list(
    z.strictObject({
      id: optional,
      name: optional,
      url: optional,
      size: z.optional(z.number()),
      mediaType: optional,
      objectType: optional,
      main: z.optional(z.boolean()),
      access: z.optional(z.strictObject(terms)),
      accessUnknown: z.optional(z.boolean()),
      origin: z.optional(origin),
    }),
  ),
  funding: list(
    z.strictObject({
      funder: part,
      funderIdentifier: z.optional(typed),
      stream: part,
      awardNumber: part,
      awardUri: part,
      awardTitle: part,
      researchArea: part,
      researchCost: part,
    }),
  ),
  citation: singles(citationParts),
  thesis: singles(thesisParts),
  formats: list(entry),
  sizes: list(entry),
  sources: list(entry),
  coverage: list(typed),
  geoLocations: list(
    z.strictObject({
      place: part,
      longitude: part,
      latitude: part,
      west: part,
      east: part,
      south: part,
      north: part,
      shapes: z.optional(z.array(element)),
    }),
  ),
  audiences: list(typed),
  otherFields: list(entryWith({ field: orBlank })),
  otherElements: list(element),
  origins: z._default(z.record(text, origin), {}),
});

function isTooDeep(value: unknown, depth = 0): boolean {
  return (
    typeof value === "object" &&
    value !== null &&
    (depth > LIMITS.depth * 2 || Object.values(value).some((child) => isTooDeep(child, depth + 1)))
  );
}

/** A Record from outside (a file, a pending, a host page), checked, with whatever it leaves out filled in. */
export function parseRecord(value: unknown): MetadataRecord {
  const version = (value as { radica?: unknown } | null)?.radica;
  if (typeof version === "number" && version > emptyRecord().radica)
    throw new Problem("errors.record-newer", { version });
  if (isTooDeep(value)) throw new Problem("errors.record-invalid", { path: "otherElements" });
  const { data, error } = recordSchema.safeParse(value);
  const [issue] = error?.issues ?? [];
  if (!data)
    throw new Problem("errors.record-invalid", {
      path: [...(issue?.path ?? []), ...(issue && "keys" in issue ? issue.keys : [])].join(".") || "radica",
    });
  if (data.creators.length > LIMITS.creators) throw new Problem("errors.too-many-creators", { most: LIMITS.creators });
  return data;
}
