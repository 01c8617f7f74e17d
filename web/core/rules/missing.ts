import type { Card, FieldRow } from "../catalogue/fields";
import { familyOf } from "../catalogue/profiles";
import { type Path, valueAt } from "../record/paths";
import type { MetadataRecord, TypedEntry } from "../record/record";
import { isFilled, lookUp } from "../record/text";
import { resourceTypes } from "../vocab/resource-types";
import { error, type Rule, warning } from "./finding";

/** Where some values do not count. */
const IS_GIVEN: { [P in Path]?: (record: MetadataRecord) => unknown } = {
  resourceType: ({ resourceType }) => lookUp(resourceTypes, resourceType),
  // Only a title of no other type becomes dc.title.
  titles: ({ titles }) => titles.some((title) => !title.type && isFilled(title)),
};

function isGiven(record: MetadataRecord, { path }: FieldRow) {
  const value = valueAt(record, path) as string | TypedEntry | TypedEntry[];
  if (Object.hasOwn(IS_GIVEN, path)) return IS_GIVEN[path]?.(record);
  return typeof value === "string" ? value : Array.isArray(value) ? value.some(isFilled) : isFilled(value);
}

/** Reports each empty field that the profile asks for, in the types that show it. */
export function missingValues(cards: Card[]): Rule {
  const asked = cards.flatMap(({ rows, types }) =>
    rows.filter((row) => row.missing && row.obligation).map((row) => ({ row, types })),
  );
  return function* (record) {
    for (const { row, types } of asked) {
      if (types?.every((family) => family !== familyOf(record)) || isGiven(record, row)) continue;
      const report = row.obligation === "M" && !row.assigned ? error : warning;
      yield report(row.missing as string, row.list ? (`${row.path}.0` as Path) : row.path);
    }
  };
}
