import { correctionCsv } from "../migration/one-item";
import type { Corrected } from "../migration/plan-item";
import { type Amendment, withoutHeld } from "./plan";
import type { Standing } from "./standing";

/** The same changes, for an administrator to import. */
export function amendmentCsv({ options }: Amendment, seen: Standing, { before, record }: Corrected) {
  const { form } = options.fieldMap;
  // This account is not shown the fields that the repository hides, so it must not rewrite them.
  const hidden = [
    "dc.description.provenance",
    ...(form?.inputs ?? []).map(({ field }) => field).filter((field) => form?.isPrivate(field)),
  ];
  const corrected = { before: withoutHeld(before, seen), record: withoutHeld(record, seen) };
  return correctionCsv({ id: seen.uuid, values: seen.values, hidden }, corrected, { ...options, fixes: [] });
}
