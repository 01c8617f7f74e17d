import type { DspaceValue } from "../../catalogue/field-map";
import { marksEmbargoEnd } from "../../formats/dspace/local-fields";
import { recogniseAccess } from "../../interpret/access-spellings";
import { recogniseVersion, typeByLabel } from "../../interpret/types";
import { activeEmbargo } from "../../record/access";
import { identifyLicense, licensesAgree, recogniseLicense } from "../../record/licenses";
import type { MetadataRecord } from "../../record/record";

export const topicNames = ["access", "embargo", "license", "type", "product", "version", "issued"] as const;

export type TopicName = (typeof topicNames)[number];

/** Something that an item may say in several fields and spellings. It changes whole or not at all. */
export interface Topic {
  name: TopicName;
  /** The Record paths that it covers. */
  paths: RegExp;
  /** Findings elsewhere that put it in doubt too. */
  heldBy?: RegExp;
  meaning: (record: MetadataRecord) => string;
  /** Whether a value that reading did not take contradicts or blurs what the record says. */
  isStray?: (value: DspaceValue, key: string, record: MetadataRecord) => boolean;
}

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
    meaning: ({ access }) => Object.values(activeEmbargo(access)).join(),
    isStray: (value, _, { access }) =>
      marksEmbargoEnd(value) && !value.value.includes(activeEmbargo(access).end || "\0"),
  },
  {
    name: "license",
    paths: /^license/,
    heldBy: /^license-multiple$/,
    meaning: ({ license: { name, url, startDate } }) => [name, url, startDate].map((text) => text.trim()).join("\n"),
    isStray({ field, value }, _, { license }) {
      const other = speaksOfRights(field) && recogniseLicense(value);
      const chosen = other && identifyLicense(license);
      return !!other && (!chosen || !licensesAgree(chosen, other));
    },
  },
  {
    name: "type",
    paths: /^resourceType$/,
    meaning: ({ resourceType }) => resourceType,
    isStray: ({ value }, key) =>
      key === "resourceType" ||
      (/^(?:localTypes|resourceTypeLegacy)$/.test(key) &&
        /\/coar\/resource_type|eu-repo\/semantics/.test(value) &&
        !recogniseVersion(value)),
  },
  {
    name: "product",
    paths: /^productType$/,
    heldBy: /^(?:resource-)?type-/,
    meaning: ({ productType }) => productType,
    isStray: (_, key) => key === "productType",
  },
  {
    name: "version",
    paths: /^version$/,
    meaning: ({ version }) => version,
    isStray: ({ value }, key) =>
      /^version(?:Legacy)?$/.test(key) || (key === "localTypes" && !!recogniseVersion(value) && !typeByLabel(value)),
  },
  { name: "issued", paths: /^issued$/, meaning: ({ issued }) => issued.value.trim() },
];

export const topicAt = (path: string) => topics.find(({ paths }) => paths.test(path));

/** A stock DSpace's /oai/openaire and /oai/driver list only the items that have such terms. */
export const feedsHarvesters = ({ field, value }: DspaceValue) =>
  (field === "dc.rights" || field === "dc.type") && /^info:eu-repo\/semantics\//i.test(value);
