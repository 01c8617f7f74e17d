import { useEffect, useMemo, useRef, useState } from "react";
import { emptySummary, tally } from "../core/batch/summary";
import { useBatch } from "./use-batch";
import { type Updates, useCorrections } from "./use-corrections";
import { useJob } from "./use-job";
import { type Entry, useRevised } from "./use-revised";

/** What the repository would hold once a migration has been imported. */
function forecastOf(entries: Entry[]) {
  const after = entries.map(({ row }) => row.mending?.after ?? row);
  return {
    complying: after.filter(({ verdict }) => verdict !== "fails").length,
    unharvested: after.filter(({ product }) => product === "lacking").length,
  };
}

export const isPending = ({ row, correction }: Entry) =>
  !!correction && (row.mending?.state ?? "pending") === "pending";

/** A batch, and the corrections to its items. */
export function useReview() {
  const reading = useBatch();
  const { corrections, change, store, isFailing } = useCorrections();
  const { entries, ...revising } = useRevised(reading.batch, corrections);
  // Held here so that it goes on while a record is in the form.
  const sheetJob = useJob("sheet");
  const [undo, setUndo] = useState<() => void>();
  const latest = useRef(corrections);
  latest.current = corrections;

  // Once a later export shows a correction, it is done with, and must not return if somebody changes the item back.
  useEffect(() => {
    const isDone = ({ row, correction }: Entry) =>
      row.mending?.state === "arrived" && correction?.basis !== row.parts[0].source;
    const done = entries.flatMap(
      (entry): Updates => (entry.correction && isDone(entry) ? [[entry.correction.key, undefined]] : []),
    );
    if (done.length > 0 && !revising.isRevising) change(done);
  }, [entries]);

  return {
    ...reading,
    revising,
    sheetJob,
    entries,
    corrections,
    isFailing,
    store,
    change,
    ...useMemo(
      () => ({
        summary: entries.reduce((summary, { row }) => tally(summary, row), emptySummary()),
        forecast: forecastOf(entries),
        pending: entries.filter(isPending),
      }),
      [entries],
    ),
    undo,
    /** Makes many changes as one step. What it returns takes them back, but not where an item was corrected since. */
    decide(made: Updates) {
      const before: Updates = made.map(([key]) => [key, corrections.get(key)]);
      const takeBack = () => {
        change(before.filter(([key], at) => latest.current.get(key) === made[at]?.[1]));
        setUndo((last) => (last === takeBack ? undefined : last));
      };
      change(made);
      setUndo(() => takeBack);
      return takeBack;
    },
  };
}

export type Review = ReturnType<typeof useReview>;
