import { activeEmbargo, yieldsToEmbargo } from "../../record/access";
import { dateOf } from "../../record/dates";
import { publishedFiles } from "../../record/files";
import { resolvable } from "../../record/identifiers";
import { valueAt } from "../../record/paths";
import type { Entry, MetadataRecord, OtherField, TypedEntry } from "../../record/record";
import { clean, isFilled, lookUp } from "../../record/text";
import { accessRights, accessUri, legacyUri } from "../../vocab/access-rights";
import { dublinCoreElements } from "../../vocab/dublin-core";
import { productTypeUri, resourceTypes, resourceTypeUri } from "../../vocab/resource-types";
import { citationParts, repositoryRelations } from "../../vocab/terms";
import { versions, versionUri } from "../../vocab/versions";
import { langOf } from "../datacite/context";
import { distinctLanguages } from "../languages";
import { type Loss, mapTerm, type Writer } from "../output";
import { leaf, root, type Source, XSI, xmlOutput } from "../xml/build";
import { grantAgreement, grantParts } from "./grants";

const OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/";

const NAMESPACES = {
  "xmlns:oai_dc": OAI_DC,
  "xmlns:dc": "http://purl.org/dc/elements/1.1/",
  "xmlns:xsi": XSI,
  "xsi:schemaLocation": `${OAI_DC} http://www.openarchives.org/OAI/2.0/oai_dc.xsd`,
};

/** A value, with the type, role or relation that flattening takes from it. */
type Value = Entry & { source: Source; kind?: string };

const text = (value: string | undefined, source: Source): Value => ({ value: value ?? "", source });

/** The entry or the list of entries at each of these paths. */
const entries = (record: MetadataRecord, ...paths: string[]): Value[] =>
  paths.flatMap((path) => {
    const found = valueAt(record, path) as (TypedEntry & { role?: string; relation?: string }) | TypedEntry[];
    if (Array.isArray(found)) return found.flatMap((_, index) => entries(record, `${path}.${index}`));
    return found ? { ...found, source: path, kind: found.role ?? found.relation ?? found.type } : [];
  });

function dates(record: MetadataRecord, mapped: Loss[]): Value[] {
  const [issued, { end }] = [clean(record.issued.value), activeEmbargo(record.access)];
  return [
    // With a time of day, it would pass for one of DSpace's deposit stamps.
    text(mapTerm(mapped, "issued", issued, dateOf(issued) ?? issued), "issued"),
    ...record.dates.flatMap((date, at) => (yieldsToEmbargo(date, record.access) ? [] : entries(record, `dates.${at}`))),
    text(end && `info:eu-repo/date/embargoEnd/${dateOf(end) ?? end}`, "access.embargo.end"),
  ];
}

function types(record: MetadataRecord): Value[] {
  const [type, version] = [lookUp(resourceTypes, record.resourceType), lookUp(versions, record.version)];
  return [
    ...entries(record, "localTypes", "contentType"),
    text(type && resourceTypeUri(record.resourceType), "resourceType"),
    text(type?.legacy && legacyUri(type.legacy), "resourceType"),
    text(record.productType && productTypeUri(record.productType), "productType"),
    text(version && versionUri(record.version), "version"),
    text(version?.legacy && legacyUri(version.legacy), "version"),
  ];
}

function grants({ funding, otherFields }: MetadataRecord): Value[] {
  return funding.flatMap((grant, index) => {
    if (!isFilled(grant.funder)) return [];
    const value = grantAgreement(grant);
    // A longer form that was read stands for it, and is written once.
    const whole = otherFields.find((other) => other.value.startsWith(`${value}/`) && elementOf(other) === "relation");
    const paths = grantParts.map((part) => `funding.${index}.${part}`);
    return text(whole?.value ?? value, whole ? [...paths, `otherFields.${otherFields.indexOf(whole)}`] : paths);
  });
}

function rights({ access: { right }, license, rightsStatements }: MetadataRecord): Value[] {
  return [
    text(right && accessUri(right), "access.right"),
    text(right && legacyUri(accessRights[right].legacy), "access.right"),
    text(license.name, "license.name"),
    text(license.url, "license.url"),
    ...rightsStatements.flatMap(({ value, lang, uri }, index) => [
      { value, lang, source: `rightsStatements.${index}` },
      text(uri, `rightsStatements.${index}.uri`),
    ]),
  ];
}

const namesRepository = (related: Value) => repositoryRelations.includes(related.kind ?? "") && isFilled(related);

const prefixed = ({ value, kind, source }: Value) =>
  text(value.startsWith(`${kind}:`) ? value : `${kind}:${clean(value)}`, source);

/** The guideline's crosswalk, as its examples show it. */
const crosswalk = (record: MetadataRecord, mapped: Loss[]): Record<string, Value[]> => ({
  title: entries(record, "titles").sort((a, b) => Number(!!a.kind) - Number(!!b.kind)),
  creator: entries(record, "creators"),
  subject: entries(record, "subjects"),
  description: entries(record, "descriptions", "access.note", "audiences", "thesis.name", "thesis.level"),
  publisher: entries(record, "publishers", "thesis.grantor", "thesis.discipline"),
  contributor: entries(record, "contributors"),
  date: dates(record, mapped),
  type: types(record),
  format: entries(record, "formats", "sizes"),
  identifier: [
    text(resolvable(clean(record.identifier.value)), "identifier"),
    ...entries(record, "alternateIdentifiers"),
    ...entries(record, "relatedIdentifiers").filter(namesRepository).map(prefixed),
  ],
  source: entries(record, "sources"),
  language: distinctLanguages(record).map(({ entry, paths }) => ({ ...entry, source: paths })),
  relation: [
    ...entries(record, "relatedIdentifiers").filter((related) => !namesRepository(related)),
    ...grants(record),
    ...publishedFiles(record).map(([index, { url }]) => text(url, `files.${index}.url`)),
    ...entries(record, ...citationParts.map((part) => `citation.${part}`)),
  ],
  coverage: entries(record, "coverage", ...record.geoLocations.map((_, index) => `geoLocations.${index}.place`)),
  rights: rights(record),
});

/** Of the local qualifiers, only those that cannot hold provenance, e-mail addresses or the like are published. */
const elementOf = ({ field }: OtherField) =>
  /^dc\.(\w+)$|^dc\.(relation|date|source|coverage)\.|^dc\.(identifier)\.citation$|^dc\.(publisher)\.(?:program|department|faculty|branch)$/
    .exec(field)
    ?.slice(1)
    .join("");

export const write: Writer = (record, { fieldMap }) => {
  const mapped: Loss[] = [];
  const table = crosswalk(record, mapped);
  const written = new Set(table.relation?.flatMap(({ source }) => source));
  for (const [index, other] of record.otherFields.entries()) {
    const source = `otherFields.${index}`;
    if (!written.has(source) && !fieldMap.form?.isPrivate(other.field))
      lookUp(table, elementOf(other))?.push({ ...other, source });
  }
  const elements = dublinCoreElements.map((name) =>
    (table[name] ?? []).filter(isFilled).map((value) => {
      const { source, kind } = value as Value;
      mapTerm(mapped, String(source), kind, `dc:${name}`);
      return leaf(`dc:${name}`, value.value, source, langOf(value));
    }),
  );
  return xmlOutput(root("oai_dc:dc", elements, NAMESPACES), mapped);
};
