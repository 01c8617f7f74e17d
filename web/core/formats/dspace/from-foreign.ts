import type { DspaceValue } from "../../catalogue/field-map";
import type { Reading, ReadOptions } from "../../interpret/reading";
import type { Entry } from "../../record/record";
import { note } from "../../rules/finding";
import { type Extras, fromDspaceValues } from "./from-values";

/**
 * A Record from another format's values, once its table has named a DSpace field for each. They never were in
 * those fields, so they go wherever the field map says. `unmapped` are that format's names for what has none.
 */
export function fromForeignValues(
  values: DspaceValue[],
  options: ReadOptions,
  unmapped: string[] = [],
  extras?: Extras,
): Reading {
  const { record, notes } = fromDspaceValues(values, options, extras);
  record.origins = {};
  for (const holder of [record, record.thesis, record.citation, record.access])
    for (const entry of Object.values(holder).flat() as Entry[]) if (entry?.origin) delete entry.origin;
  const value = [...new Set(unmapped)].join(", ");
  const skipped = value ? [note("part-skipped", "", { value, context: "unmapped" })] : [];
  return { record, notes: [...notes.filter(({ rule }) => rule !== "value-moved"), ...skipped] };
}
