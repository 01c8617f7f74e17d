import { useEffect, useState } from "react";
import type { Corrected } from "../core/dspace/migration/plan-item";
import type { ItemName } from "../core/record/handle";
import type { Entry } from "./use-revised";
import type { Terms } from "./worker/jobs";
import { createTaskOpener } from "./worker/tasks";

export type CorrectedItem = ItemName & Corrected;

/** The records of these entries, as they were read and as corrected, once they have been fetched. */
export function useCorrected(entries: Entry[], terms: Terms): CorrectedItem[] | undefined {
  const [loaded, setLoaded] = useState<{ entries: Entry[]; items: CorrectedItem[] }>();
  useEffect(() => {
    const [open, items] = [createTaskOpener(terms), [] as CorrectedItem[]];
    let isWanted = true;
    (async () => {
      for (const { read, correction } of entries) {
        const { before, record } = await open({ row: read, correction });
        items.push({ id: read.id, title: read.title, handle: read.handle, link: read.link, before, record });
      }
      if (isWanted) setLoaded({ entries, items });
    })();
    return () => {
      isWanted = false;
    };
  }, [entries, terms]);
  return loaded?.entries === entries ? loaded.items : undefined;
}
