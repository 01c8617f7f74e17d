import { useEffect, useMemo, useState } from "react";
import type { Batch } from "./use-batch";
import { type Corrections, correctionFor, type Kept } from "./use-corrections";
import { useJob } from "./use-job";
import type { Fault, Row } from "./worker/jobs";

export interface Entry {
  /** As read. */
  read: Row;
  /** As it is judged with its other files and its correction, once the worker has done so. */
  row: Row;
  correction?: Kept;
}

/** The batch's rows with their corrections. Only those that have changed are judged again. */
export function useRevised(batch: Batch | undefined, corrections: Corrections) {
  const job = useJob("revise");
  const [revised] = useState(() => new WeakMap<Row, Entry>());
  const [round, setRound] = useState<{ fault?: Fault }>({});

  const { entries, stale } = useMemo(() => {
    const stale: Entry[] = [];
    const entries = (batch?.rows ?? []).map((read): Entry => {
      const [correction, known] = [correctionFor(read, corrections), revised.get(read)];
      if (!correction && !read.parts[1]) return { read, row: read };
      if (known && known.correction === correction) return known;
      stale.push({ read, row: known?.row ?? read, correction });
      return stale.at(-1) as Entry;
    });
    return { entries, stale };
  }, [batch, corrections, round]);

  useEffect(() => {
    if (!batch || stale.length === 0) return job.abandon();
    const tasks = stale.map(({ read, correction }) => ({ row: read, correction }));
    job.start({ tasks, files: batch.files, terms: batch.terms }, ({ results, fault }) => {
      const changes = results.flat();
      for (const [index, entry] of stale.entries())
        revised.set(entry.read, { ...entry, row: { ...entry.read, ...changes[index] } });
      setRound({ fault });
    });
  }, [stale]);

  return { entries, isRevising: stale.length > 0, progress: job.progress, fault: round.fault };
}
