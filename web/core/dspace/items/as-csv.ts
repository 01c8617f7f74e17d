import { emptyMigration } from "../migration/outcome";
import { migrationRows, type Remark } from "../migration/plan";
import type { Corrected } from "../migration/plan-item";
import { type Amendment, withoutHeld } from "./plan";
import type { Standing } from "./standing";

/** The same changes as a CSV for an administrator to import, with what a CSV cannot carry. It is empty if none can go. */
export async function amendmentCsv({ options }: Amendment, seen: Standing, { before, record }: Corrected) {
  const [migration, rows, leftOut]: [ReturnType<typeof emptyMigration>, string[], Remark[]] = [
    emptyMigration(),
    [],
    [],
  ];
  // This account is not shown the fields that the repository hides, so it must not rewrite them.
  const hidden = [
    "dc.description.provenance",
    ...(options.fieldMap.form?.inputs ?? []).flatMap(({ field }) =>
      options.fieldMap.form?.isPrivate(field) ? field : [],
    ),
  ];
  const corrected = { before: withoutHeld(before, seen), record: withoutHeld(record, seen) };
  const hooks = {
    migration,
    onRemark: (remark: Remark) => remark.isLeftOut && leftOut.push(remark),
    correctedOf: async () => corrected,
  };
  for await (const row of migrationRows(
    [{ id: seen.uuid, values: seen.values, hidden }],
    { ...options, fixes: [] },
    hooks,
  ))
    rows.push(row);
  return { csv: migration.changed > 0 ? rows.join("") : "", leftOut };
}
