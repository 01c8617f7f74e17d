import type { ReadOptions } from "../../interpret/reading";
import { administrativeName, isAdministrative, isAttached } from "../../record/files";
import type { MetadataRecord, RecordFile } from "../../record/record";
import { changesTo } from "../changes/changes";
import { itemRecord } from "./item-record";
import type { Standing } from "./standing";

const termsIn = ({ access, use, main }: RecordFile) => ({ access, use, main });

/** The item's own record, with the edits that were made to a work after it had gone in as `sent`. */
export function carryOver(
  standing: Standing,
  [sent, edited]: [MetadataRecord, MetadataRecord],
  options: ReadOptions,
  site?: string,
): MetadataRecord {
  const { after } = changesTo(standing.values, edited, { ...options, before: sent });
  const { record } = itemRecord({ ...standing, values: after, files: [] }, options, site);
  const rows = itemRecord(standing, options, site).record.files.filter(({ origin }) => !origin);
  const apart = sent.files.filter((file) => isAdministrative(file) && isAttached(file));
  const nameOf = (file: RecordFile) =>
    apart.includes(file) ? administrativeName(file, apart.indexOf(file) + 1) : file.name?.trim();
  const held = rows.flatMap((row): RecordFile[] => {
    const was = sent.files.find((file) => file.id && nameOf(file) === row.name);
    const now = edited.files.find(({ id }) => id === was?.id);
    if (!was) return [row];
    if (!now) return [];
    // What somebody has since set in DSpace stays, unless it is the very thing that was edited.
    return [JSON.stringify(termsIn(was)) === JSON.stringify(termsIn(now)) ? row : { ...row, ...termsIn(now) }];
  });
  const added = edited.files.filter(({ id }) => id && !sent.files.some((file) => file.id === id));
  // The item's form may have no field for access, and its files still follow the work.
  const isSameAccess = JSON.stringify(sent.access) === JSON.stringify(edited.access);
  const access = isSameAccess ? record.access : { ...edited.access, note: record.access.note };
  return { ...record, access, files: [...held, ...added, ...record.files] };
}
