import { degreeOf, typeOfLevel, typeOfProduct } from "../record/degrees";
import type { Entry } from "../record/record";
import { lookUp, remembering, squash } from "../record/text";
import { note } from "../rules/finding";
import { suggestedType } from "../vocab/product-types";
import { resourceTypeNames, versionNames } from "../vocab/resource-type-names";
import { resourceTypes } from "../vocab/resource-types";
import { versions } from "../vocab/versions";
import { adopt } from "./claim";
import type { Pending } from "./reading";

const LEGACY = /^(?:info:|https?:\/\/purl\.org\/)?eu-repo\/semantics\//i;

// Reversed, so that a term which two types share means the first and more general.
const typeEntries = Object.entries(resourceTypes).reverse();
const typeByTerm = new Map(
  typeEntries.flatMap(
    ([code, { label, legacy = label }]) =>
      [
        [label, code],
        [legacy, code],
      ] as const,
  ),
);
/** Without linking words or any s, so that "Tesis doctorado" and "Fotografías" need no entries of their own. */
const nameKey = (name: string) => squash(name.replace(/\bd(?:e|el|a|o)\b/gi, "")).replaceAll("s", "");

const typeByName = new Map(
  typeEntries.flatMap(([code, { label, legacy = label }]) =>
    [label, legacy, ...(resourceTypeNames[code] ?? [])].map((name) => [nameKey(name), code] as const),
  ),
);
const versionByName = new Map(
  Object.entries(versions).flatMap(([code, { id, label, legacy = label }]) =>
    [id, label, legacy, ...(versionNames[code] ?? [])].map((name) => [squash(name), code] as const),
  ),
);

export function typeByUri(text: string): string | undefined {
  const code = /^(?:https?:\/\/\S+\/resource_types?\/)?(c_\w+)(?:\/|\.html)?$/i.exec(text)?.[1]?.toLowerCase();
  return lookUp(resourceTypes, code) && code;
}

/** The type that a label suggests: the repository's own word for it, which is kept. */
export const typeByLabel = remembering((text) => {
  const label = text.replace(/^\S+\/(?:semantics|eprint\/type|dcmitype)\//i, "");
  // "Revue / Journal" says one thing in two languages.
  const names = [label, ...label.split(" / ")];
  return names.map((name) => typeByName.get(nameKey(name))).find(Boolean) ?? qualifiedType(label);
});

/** "Artículo de reflexión" is an article, and "Trabajo final de maestría" a thesis of that degree. */
function qualifiedType(label: string): string | undefined {
  const [, head, qualifier = ""] = /^(.+) d[eoa]l? (.+)$/i.exec(label.slice(0, 80)) ?? [];
  if (!head) return undefined;
  const degree = /^(?:t[eh]+s|traba|monograf|proyecto|disserta)/i.test(head) && typeOfLevel(qualifier);
  const type = degree || typeByName.get(nameKey(head)) || qualifiedType(head);
  return VAGUE.has(type ?? "") ? undefined : type;
}

/** Text, other and image: what DCMI's short list calls nearly anything. */
export const VAGUE = new Set(["c_18cf", "c_1843", "c_c513"]);

/** How telling a type is, by what it is and by how it was `stored`. */
export function typeRank(type: string, stored: string): number {
  if (VAGUE.has(type)) return 0;
  if (type === "c_46ec") return 1;
  return typeByUri(stored) ? 4 : stored.startsWith("info:") ? 3 : 2;
}

const isSpecific = ({ value }: Entry) => !VAGUE.has(typeByLabel(value) ?? "c_1843");

/** The first specific label, but "Tesis" gives way to "Tesis de maestría". */
function bestLabel(labels: Entry[]): Entry | undefined {
  const first = labels.find(isSpecific) ?? labels.find(({ value }) => typeByLabel(value));
  const isDegree = ({ value }: Entry) => /^c_(?:7a1f|bdcc|db06)$/.test(typeByLabel(value) ?? "");
  return (first && typeByLabel(first.value) === "c_46ec" && labels.find(isDegree)) || first;
}

/** The type that a controlled term states; such a term can be rewritten without loss. */
const typeByControlledTerm = (text: string) =>
  typeByUri(text) ?? (LEGACY.test(text) ? typeByLabel(text) : typeByTerm.get(text));

export const recogniseVersion = remembering((text) =>
  lookUp(versions, text)
    ? text
    : versionByName.get(squash(text.replace(LEGACY, "").replace(/^https?:\/\/\S+\/versi[oó]n(?:_types)?\//, ""))),
);

/** A code that the guideline does not list is kept as written, for the rules to report. */
function productOf({ value, origin }: Entry, { options }: Pending): string | undefined {
  const code = /^https?:\/\/purl\.org\/redcol\/resource_type\/(\w+)\/?$/.exec(value)?.[1];
  const isBare = !code && value.length < 10 && origin && options.fieldMap.keyOf(origin.field) === "productType";
  const listed = (code ?? (isBare ? value : "")).toUpperCase();
  return suggestedType(listed) ? listed : code;
}

/** Sorts a file's type values into COAR type, version and MinCiencias product. Returns those that are none. */
export function settleTypes(pending: Pending, claims: Entry[]): Entry[] {
  const { record, notes } = pending;
  const ranked = [...claims.filter((claim) => typeByUri(claim.value)), ...claims];
  const first = (recognise: (text: string) => string | undefined) =>
    ranked.map((claim) => recognise(claim.value)).find(Boolean) ?? "";
  const termOf = (text: string) =>
    text === "text" && claims.some(isSpecific) ? undefined : typeByControlledTerm(text);
  record.resourceType = first(termOf);
  record.version = first(recogniseVersion);
  record.productType = claims.map((claim) => productOf(claim, pending)).find(Boolean) ?? "";

  const { legacy } = resourceTypes[record.resourceType] ?? {};
  const rest = claims.filter((claim) => {
    const type = termOf(claim.value);
    if (
      type &&
      (type === record.resourceType || (legacy && resourceTypes[type]?.legacy === legacy && !typeByUri(claim.value)))
    )
      adopt(pending, claim, "resourceType", "resourceType", "resourceTypeLegacy");
    else if (recogniseVersion(claim.value) === record.version)
      adopt(pending, claim, "version", "version", "versionLegacy");
    else if (productOf(claim, pending) === record.productType) adopt(pending, claim, "productType", "productType");
    else return true;
    return false;
  });

  if (record.resourceType) return rest;
  const label = bestLabel(rest)?.value;
  const suggested = suggestedType(record.productType);
  // Colombia calls any degree's thesis a "trabajo de grado".
  const isAnyDegree = typeByLabel(label ?? "") === "c_46ec" || squash(label ?? "") === "trabajodegrado";
  const degrees = [
    typeOfLevel(record.thesis.level.value),
    typeOfProduct(record.productType),
    ...rest.map(({ value }) =>
      value === label ? undefined : (typeOfLevel(value) ?? [typeByLabel(value) ?? ""].find(degreeOf)),
    ),
  ];
  const named = label ? typeByLabel(label) : VAGUE.has(suggested ?? "") ? undefined : suggested;
  const type = (isAnyDegree && degrees.find(Boolean)) || named;
  record.resourceType = type ?? "";
  if (type) notes.push(note("type-inferred", "resourceType", { value: label ?? record.productType, type }));
  return rest;
}
