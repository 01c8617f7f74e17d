import { degreeOf, typeOfLevel, typeOfProduct } from "../record/degrees";
import type { MetadataRecord } from "../record/record";
import { lookUp } from "../record/text";
import { legacyUri } from "../vocab/access-rights";
import { suggestedType } from "../vocab/product-types";
import { resourceTypes, resourceTypeUri } from "../vocab/resource-types";
import { versions, versionUri } from "../vocab/versions";
import { error, warning } from "./finding";

/** RedCol harvests only the products that MinCiencias recognises. */
export function* productType({ productType: value }: MetadataRecord) {
  if (value && !suggestedType(value))
    yield warning("product-type-missing", "productType", { value, context: "unlisted" });
}

export function* degreeAgrees({ resourceType, productType, thesis: { level } }: MetadataRecord) {
  if (!degreeOf(resourceType)) return;
  const differs = (type = resourceType) => type !== resourceType;
  if (differs(typeOfLevel(level.value))) yield warning("type-level-conflict", "thesis.level", { value: level.value });
  if (differs(typeOfProduct(productType))) yield warning("type-level-conflict", "productType", { value: productType });
}

/** A harvester rejects a COAR address that COAR never gave out, whatever label stands beside it. */
export function* unknownTypeUris(record: MetadataRecord) {
  for (const list of ["localTypes", "otherFields"] as const) {
    for (const [index, { value }] of record[list].entries()) {
      const code = /^https?:\/\/purl\.org\/coar\/resource_type\/(c_\w{4})$/i.exec(value)?.[1];
      if (code && !lookUp(resourceTypes, code.toLowerCase()))
        yield error("type-uri-unknown", `${list}.${index}`, { value });
    }
  }
}

const VOCABULARIES = [
  { rule: "type-conflict", key: "resourceType", terms: resourceTypes, uriOf: resourceTypeUri },
  { rule: "version-conflict", key: "version", terms: versions, uriOf: versionUri },
] as const;

const TERMS = new Map(
  VOCABULARIES.flatMap((vocabulary) =>
    Object.entries<{ legacy?: string }>(vocabulary.terms).flatMap(([code, { legacy }]) => [
      [vocabulary.uriOf(code), { ...vocabulary, code, legacy: "" }] as const,
      ...(legacy ? [[legacyUri(legacy), { ...vocabulary, code, legacy }] as const] : []),
    ]),
  ),
);

/** A term that stays in another field is written too, and a harvester may believe that one. */
export function* strayTypeTerms(record: MetadataRecord) {
  for (const list of ["localTypes", "otherFields"] as const) {
    for (const [index, { value }] of record[list].entries()) {
      const term = value.length < 60 && TERMS.get(value);
      const chosen = term && lookUp<{ legacy?: string }>(term.terms, record[term.key]);
      if (!term || !chosen) continue;
      // OpenAIRE 3 has fewer terms, so a type that lacks one may stand beside any.
      const differs = term.legacy ? chosen.legacy && chosen.legacy !== term.legacy : term.code !== record[term.key];
      if (differs) yield warning(term.rule, `${list}.${index}`, { value });
    }
  }
}
