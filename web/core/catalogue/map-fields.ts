import { groupBy } from "../record/tables";
import { subjectSchemes } from "../vocab/terms";
import { SUBJECT_URI_FIELD } from "./dspace-fields";
import type { FieldMap } from "./field-map";

/** A DSpace field, and the field-map keys that are written in it. */
export interface MapField {
  field: string;
  keys: [string, ...string[]];
}

/** Every field in which this map puts a value typed into the form. */
export function mapFields(map: FieldMap): MapField[] {
  const subjectUris = Object.keys(subjectSchemes)
    .map((scheme) => [`subjects.${scheme} URI`, `dc.subject.${scheme}uri`] as const)
    .filter(([, field]) => SUBJECT_URI_FIELD.test(field) && map.accepts(field));
  const written = new Set(Object.values(map.fields));
  const own = (map.form?.inputs ?? []).flatMap(({ field, key = "otherFields" }) =>
    written.has(field) ? [] : [[key, field] as const],
  );
  const byField = groupBy([...Object.entries(map.fields), ...subjectUris, ...own], ([, field]) => field);
  return [...byField].flatMap(([field, pairs]) =>
    field ? { field, keys: pairs.map(([key]) => key) as MapField["keys"] } : [],
  );
}
