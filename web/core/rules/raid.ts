import { addMonths, isDay } from "../record/dates";
import { languageCode } from "../record/languages";
import type { Access, MetadataRecord } from "../record/record";
import { clean } from "../record/text";
import { isEmbargoDay } from "./access";
import { dateFault } from "./dates";
import { error, type RuleContext, warning } from "./finding";

const EMBARGO_MONTHS = 18;

/** In UTF-16 units, which are never fewer than any other count of characters. */
export const RAID_STATEMENT_LENGTH = 1000;

export const lastRaidExpiry = ({ registered }: Access, today: string) =>
  addMonths(isDay(registered) ? registered : today, EMBARGO_MONTHS);

export function* raidAccessType({ access: { right } }: MetadataRecord) {
  if (right === "restricted" || right === "metadata-only") yield error("raid-access-type", "access.right");
}

export function* raidExpiry({ access }: MetadataRecord, { today }: RuleContext) {
  if (access.right !== "embargoed") return;
  const [path, end, limit] = ["access.embargo.end", clean(access.embargo.end), lastRaidExpiry(access, today)] as const;
  if (access.registered && !isDay(access.registered)) yield dateFault(access.registered, "access.registered", "day");
  if (!end) yield error("embargo-end-missing", path);
  else if (!isEmbargoDay(end)) yield dateFault(end, path, "day");
  else if (end > limit) yield error("raid-embargo-limit", path, { limit });
  else if (end <= today) yield warning("embargo-expired", path, { end });
}

export function* raidStatement({ access: { right, note } }: MetadataRecord) {
  const { length } = clean(note.value);
  if (right === "embargoed" && length === 0) yield error("raid-statement-missing", "access.note");
  if (length > RAID_STATEMENT_LENGTH)
    yield error("raid-statement-length", "access.note", { length, most: RAID_STATEMENT_LENGTH });
  if (length > 0 && note.lang && !languageCode(note.lang))
    yield warning("language-invalid", "access.note.lang", { value: note.lang });
}
