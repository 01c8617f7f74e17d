import { isExported } from "../core/batch/subject";
import { readItems } from "../core/dspace/migration/read-items";
import type { RecordEvent } from "../core/interpret/reading";
import { Problem } from "../core/rules/problem";
import { blobBytes } from "../core/syntax/decode";
import type { Facts } from "../works/work";

/** The item behind a record that was opened from a DSpace export, just as the export holds it. */
export async function exportedItem(
  { id = "", format = "", record }: Partial<RecordEvent>,
  file: Blob,
): Promise<Facts["exported"]> {
  if (!record || !isExported({ id, format })) return undefined;
  try {
    for await (const item of readItems(blobBytes(file)))
      if (!(item instanceof Problem) && item.id === id) return { item, before: record };
  } catch (cause) {
    // A cataloguer's own sheet may number its rows too.
    if (!(cause instanceof Problem)) throw cause;
  }
}
