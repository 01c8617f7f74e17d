// What the values that an institution's own lists store mean, as Radica's reader takes them.
import type { FieldMap } from "../../catalogue/field-map";
import { fromDspaceValues } from "../../formats/dspace/from-values";
import { leaf, type XmlNode } from "../../formats/xml/build";
import { typeRank } from "../../interpret/types";
import type { MetadataRecord } from "../../record/record";
import { accessUri } from "../../vocab/access-rights";
import { productTypeUri } from "../../vocab/resource-types";
import { versionUri } from "../../vocab/versions";

/** The start of a field-map key → the record's term, in a spelling that the stylesheets know. */
const TERMS: Record<string, (record: MetadataRecord, stored: string) => string | undefined> = {
  access: ({ access }) => access.right && accessUri(access.right),
  version: ({ version }) => versionUri(version),
  productType: ({ productType }) => productType && productTypeUri(productType),
  license: ({ license }, stored) => ([license.name, license.url].includes(stored) ? stored : license.url),
  resourceType: (_, stored) => stored,
};

/** Of equally telling types the later field's wins, which is a subtype. */
const weight = (type: string, stored: string, place: number) => String(typeRank(type, stored) * 1000 + place);

function rowsOf(name: string, fieldMap: FieldMap): XmlNode[] {
  return (fieldMap.form?.inputs ?? []).flatMap(({ field, key = "", options = [] }, place) => {
    const term = TERMS[key.replace(/(?:Legacy|Name|Url)$/, "")];
    if (!term || field.toLowerCase() !== name) return [];
    return options.flatMap(({ value: stored }) => {
      const { record } = fromDspaceValues([{ field, value: stored }], { fieldMap, today: "" });
      const type = key.startsWith("resourceType") ? record.resourceType : undefined;
      const attributes = { stored, means: type, weight: type && weight(type, stored, place) };
      return leaf("option", term(record, stored), undefined, attributes) ?? [];
    });
  });
}

/** Where two collections' lists store one value, the first says what it means, unless that is open. */
export function optionRows(name: string, maps: FieldMap[]): XmlNode[] {
  const rows = new Map<string | undefined, XmlNode>();
  for (const row of maps.flatMap((map) => rowsOf(name, map))) {
    const known = rows.get(row.attributes?.stored);
    if (!known || known.content === accessUri("open")) rows.set(row.attributes?.stored, row);
  }
  return [...rows.values()];
}
