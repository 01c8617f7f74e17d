import { useState } from "react";
import type { DateOrder } from "../core/record/date-spellings";
import { currentDay } from "../core/record/dates";
import { useEditor } from "../works/context";
import { joinRows } from "./join-rows";
import { useJob } from "./use-job";
import { type Fault, type Input, type Row, signatureOf, type Terms } from "./worker/jobs";
import type { Stretch } from "./worker/read-files";

export interface Batch {
  files: Input[];
  terms: Terms;
  stretches: Stretch[];
  rows: Row[];
  faults: Fault[];
  deleted: number;
  isWhole: boolean;
}

const batchOf = (files: Input[], terms: Terms, stretches: Stretch[], isWhole: boolean, fault?: Fault): Batch => ({
  files,
  terms,
  stretches,
  rows: joinRows(stretches),
  faults: [...(fault ? [fault] : []), ...stretches.flatMap(({ faults }) => faults)],
  deleted: stretches.reduce((sum, { deleted }) => sum + deleted, 0),
  isWhole,
});

/** The files under review, and what was found in them. */
export function useBatch() {
  const { config, profile } = useEditor().settings;
  const job = useJob("read");
  const [batch, setBatch] = useState<Batch>();
  /** What is being read, or else what was. */
  const [{ files, dateOrder }, setAsked] = useState<{ files: Input[]; dateOrder?: DateOrder }>({ files: [] });

  /** A file that the batch holds whole is not read again. */
  function read(wanted: Input[], order: DateOrder | undefined) {
    job.abandon();
    setAsked({ files: wanted, dateOrder: order });
    if (wanted.length === 0) return setBatch(undefined);
    const earlier = batch?.isWhole && batch.terms.dateOrder === order ? batch : undefined;
    const terms = earlier?.terms ?? { config, profile, today: currentDay(), dateOrder: order };
    const sources = new Set(wanted.map(signatureOf));
    const kept = earlier?.stretches.filter(({ source }) => sources.has(source)) ?? [];
    const unread = wanted.filter((file) => !earlier?.files.includes(file));
    if (unread.length === 0) return setBatch(batchOf(wanted, terms, kept, true));
    job.start({ files: unread, terms }, ({ results, isWhole, fault }) =>
      setBatch(batchOf(wanted, terms, [...kept, ...results], isWhole, fault)),
    );
  }

  return {
    job,
    batch,
    dateOrder,
    add(added: Input[]) {
      const fresh = added.filter((file) => !files.some((other) => signatureOf(file) === signatureOf(other)));
      if (fresh.length > 0) read([...files, ...fresh], dateOrder);
    },
    remove: (file: Input) =>
      read(
        files.filter((other) => other !== file),
        dateOrder,
      ),
    readAgain: (order: DateOrder | undefined) => read(files, order),
    clear: () => read([], undefined),
  };
}
