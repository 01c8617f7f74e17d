import type { DspaceValue, FieldMap } from "../../catalogue/field-map";
import { recogniseAccess } from "../../interpret/access-spellings";
import { isEmbargoMarker } from "../../interpret/embargo";
import type { Reading } from "../../interpret/reading";
import { recogniseVersion, typeByLabel } from "../../interpret/types";
import { activeEmbargo } from "../../record/access";
import { isTimestamp } from "../../record/dates";
import { identifyLicense, licensesAgree, recogniseLicense } from "../../record/licenses";
import type { MetadataRecord } from "../../record/record";

/** One of the things that a migration moves. Each goes whole or not at all. */
export interface Topic {
  name: "access" | "embargo" | "license" | "type" | "version";
  /** The Record paths that it covers. */
  paths: RegExp;
  /** Findings elsewhere that put it in doubt too. */
  heldBy?: RegExp;
  /** What it says, which the migration must leave as it was. */
  meaning: (record: MetadataRecord) => unknown;
  /** Whether a value that reading did not take contradicts or blurs the ones that it did. */
  isStray: (value: DspaceValue, key: string, record: MetadataRecord) => boolean;
}

const isControlled = (text: string) => /^(?:info:|https?:)/.test(text);

/** Repositories make up fields of their own, such as dc.rights.use. */
const speaksOfRights = (field: string) => /rights|licen|access/i.test(field);

export const topics: Topic[] = [
  {
    name: "access",
    paths: /^access\.right$/,
    heldBy: /^available-future$/,
    meaning: ({ access }) => access.right,
    isStray: ({ field, value }, key, { access }) =>
      /^access(?:Legacy)?$/.test(key) ||
      (speaksOfRights(field) && (recogniseAccess(value) ?? access.right) !== access.right),
  },
  {
    name: "embargo",
    paths: /^access\.embargo\./,
    heldBy: /^access-/,
    meaning: ({ access }) => activeEmbargo(access),
    isStray: () => false,
  },
  {
    name: "license",
    paths: /^license/,
    heldBy: /^license-multiple$/,
    meaning: ({ license: { name, url, startDate } }) => [name, url, startDate],
    isStray({ field, value }, _, { license }) {
      const [chosen, other] = [identifyLicense(license), speaksOfRights(field) && recogniseLicense(value)];
      return !!chosen && !!other && !licensesAgree(chosen, other);
    },
  },
  {
    name: "type",
    paths: /^(?:resource|product)Type$/,
    meaning: ({ resourceType, productType }) => [resourceType, productType],
    isStray: ({ value }, key) =>
      key === "resourceType" ||
      (/^(?:localTypes|resourceTypeLegacy)$/.test(key) &&
        /\/coar\/resource_type|eu-repo\/semantics/.test(value) &&
        !recogniseVersion(value)),
  },
  {
    name: "version",
    paths: /^version$/,
    meaning: ({ version }) => version,
    isStray: ({ value }, key) =>
      /^version(?:Legacy)?$/.test(key) || (key === "localTypes" && !!recogniseVersion(value) && !typeByLabel(value)),
  },
];

/** Notes of what reading did for certain. Any other finding about a topic is for a person to look at. */
export const CERTAIN = /^(?:value-moved|date-read|license-completed)$/;

/** These are listed, but what the record does say is certain and moves all the same. */
export const NOT_HOLDING = /^embargo-(?:start-missing|end-missing|expired|too-long)$/;

/** Reading takes any short text in a licence's field for its name, and any time stamp for its day. */
export function unsureValue({ name }: Topic, { record }: Reading, taken: DspaceValue[]): string | undefined {
  if (name === "license") return [record.license.name, record.license.url].find((t) => t && !recogniseLicense(t));
  if (name === "embargo") return taken.find((v) => v.field === "dc.date.available" && isTimestamp(v.value))?.value;
}

/** A stock DSpace's /oai/openaire and /oai/driver list only the items that have such terms. */
export const feedsHarvesters = ({ field, value }: DspaceValue) =>
  (field === "dc.rights" || field === "dc.type") && /^info:eu-repo\/semantics\//i.test(value);

/**
 * Values that are copied and left in place: DSpace may lift an embargo by its date's field, readers see the label in
 * dc.type, and an authority key would not go with its value.
 */
export function staysPut({ field, value, authority }: DspaceValue, map: FieldMap): boolean {
  if (authority) return true;
  if (isEmbargoMarker(value)) return false;
  return /embargo|^dc\.date\.available$/i.test(field) || (map.keyOf(field) === "localTypes" && !isControlled(value));
}
