import { useEffect, useMemo, useState } from "react";
import { emptySummary, judge, tally } from "../core/batch/summary";
import type { Reading } from "../core/interpret/reading";
import type { DateOrder } from "../core/record/date-spellings";
import { currentDay } from "../core/record/dates";
import { useEditor } from "../works/context";
import { useJob } from "./use-job";
import { type Fault, findingsOf, type Input, type Row, type Terms } from "./worker/jobs";

export interface Batch {
  files: Input[];
  terms: Terms;
  rows: Row[];
  faults: Fault[];
  deleted: number;
  isWhole: boolean;
}

const isSameFile = (a: Input, b: Input) => a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

/** The files under review, what was found in them, and the records mended since. */
export function useReview() {
  const { config, profile } = useEditor().settings;
  const job = useJob("read");
  // Held here so that it goes on while a record is in the form.
  const report = useJob("report");
  const [batch, setBatch] = useState<Batch>();
  /** What is being read, or else what was. */
  const [{ files, dateOrder }, setAsked] = useState<{ files: Input[]; dateOrder?: DateOrder }>({ files: [] });
  const [mends, setMends] = useState<Record<string, Reading>>({});
  const [isSaved, setSaved] = useState(true);

  useEffect(() => {
    const warn = (event: Event) => event.preventDefault();
    if (!isSaved) addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isSaved]);

  /** What `earlier` holds is not read again. */
  function read(files: Input[], dateOrder: DateOrder | undefined, earlier?: Batch) {
    const terms = earlier?.terms ?? { config, profile, today: currentDay(), dateOrder };
    setAsked({ files, dateOrder });
    job.start({ files, known: earlier?.files.length ?? 0, terms }, ({ results: added, isWhole, fault }) => {
      const results = earlier ? [earlier, ...added] : added;
      setBatch({
        files,
        terms,
        rows: results.flatMap(({ rows }) => rows),
        faults: [...(fault ? [fault] : []), ...results.flatMap(({ faults }) => faults)],
        deleted: results.reduce((sum, { deleted }) => sum + deleted, 0),
        isWhole,
      });
    });
  }

  const rows = useMemo(
    () =>
      batch?.rows.map((row): Row => {
        const mended = mends[row.key];
        if (!mended) return row;
        return { ...row, ...judge(row.id, mended.record, findingsOf(mended, batch.terms), batch.terms.today), mended };
      }) ?? [],
    [batch, mends],
  );
  const summary = useMemo(() => rows.reduce(tally, emptySummary()), [rows]);

  return {
    job,
    report,
    batch,
    rows,
    summary,
    dateOrder,
    add(added: Input[]) {
      const fresh = added.filter((file) => !files.some((other) => isSameFile(file, other)));
      const isCurrent = batch?.isWhole && batch.terms.dateOrder === dateOrder;
      if (fresh.length > 0) read([...files, ...fresh], dateOrder, isCurrent ? batch : undefined);
    },
    readAgain: (dateOrder: DateOrder | undefined) => read(files, dateOrder),
    keepMend(key: string, reading: Reading) {
      setMends((all) => ({ ...all, [key]: reading }));
      setSaved(false);
    },
    markSaved: () => setSaved(true),
    isSaved,
    clear() {
      job.abandon();
      setBatch(undefined);
      setAsked({ files: [] });
      setMends({});
      setSaved(true);
    },
  };
}

export type Review = ReturnType<typeof useReview>;
