import { productTypes, suggestedType } from "../vocab/product-types";
import { degreeOf, typeOfLevel } from "./degrees";
import type { MetadataRecord } from "./record";

const codes = Object.values(productTypes).flatMap(Object.keys);

/** The MinCiencias product, where the COAR type, or a thesis's level, leaves only one. */
export function certainProduct({ resourceType, thesis }: MetadataRecord): string {
  if (resourceType === "c_46ec") return degreeOf(typeOfLevel(thesis.level.value) ?? "")?.product ?? "";
  const [only = "", rival] = codes.filter((code) => suggestedType(code) === resourceType);
  return rival ? "" : only;
}
