import { useDeferredValue, useEffect, useMemo, useRef, useState } from "react";
import { correctionOf } from "../core/batch/corrections";
import { FileButton } from "../ui/button";
import { Icon } from "../ui/icon";
import { announce, notify } from "../ui/notices";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { focusField, shownPath } from "../works/focus";
import type { ApplyControl } from "./apply-directly";
import { BatchFiles } from "./batch-files";
import { BatchNotices, KeptCorrections } from "./batch-notices";
import { DecisionDialog } from "./decision-dialog";
import { Decisions } from "./decisions";
import { Downloads } from "./downloads";
import { type Filter, type Filtering, filterEntries, firstConcern } from "./filter";
import { Progress } from "./job-status";
import { AccessChart, Compliance, Embargoes, RankedFindings } from "./overview";
import { RecordsPanel } from "./records-panel";
import { type Updates, updatesFor } from "./use-corrections";
import { useFileDrop } from "./use-file-drop";
import { type Place, useMending } from "./use-mending";
import { useReview } from "./use-review";
import type { Entry } from "./use-revised";
import type { Terms } from "./worker/jobs";
import { createTaskOpener } from "./worker/tasks";
import "./review.css";

interface Props {
  /** It stays mounted, and hidden, while the form is on show. */
  place: Place;
  onPlace: (place: Place) => void;
  /** Applies the corrections in the repository itself. It stands in the migration's dialog. */
  Apply?: ApplyControl;
}

/** Rendered inside the page's <main>, below the header with its <h1>. */
export default function ReviewView({ place, onPlace, Apply }: Props) {
  const { t } = useWords();
  const editor = useEditor();
  const review = useReview();
  const mend = useMending(place, onPlace);
  const { batch, job, entries, summary } = review;
  const [{ filter, active }, setList] = useState<{ filter: Filter; active: number }>({ filter: {}, active: 0 });
  const [question, setQuestion] = useState<string>();
  const [, setReturns] = useState(0);
  const wantsFocus = useRef(false);
  const heading = useRef<HTMLHeadingElement>(null);
  const isDragging = useFileDrop(place === "review", review.add);
  const isReading = job.progress !== undefined;
  // Typing does not wait for a long list to be searched.
  const text = useDeferredValue(filter.text);
  const applied = JSON.stringify({ ...filter, text });
  const { shown, unknown } = useMemo(() => filterEntries(entries, { ...filter, text }), [entries, applied]);

  useEffect(() => {
    if (batch) announce(t("review.complying", { part: summary.verdicts.complies, count: summary.records }));
    else setList({ filter: {}, active: 0 });
    // The button that began or ended it is gone.
    if (document.activeElement === document.body) heading.current?.focus();
  }, [batch]);

  const narrow = (change: Filter) => setList({ filter: { ...filter, ...change }, active: 0 });
  const filtering: Filtering = {
    filter,
    toggle(facet, value) {
      const isLifted = filter[facet] === value;
      // On a narrow screen the list is out of sight, below the charts.
      wantsFocus.current = !isLifted && matchMedia("(width < 60rem)").matches;
      if (facet === "mended" && !isLifted) setList({ filter: { mended: value }, active: 0 });
      else narrow({ [facet]: isLifted ? "" : value });
    },
  };

  async function open({ read, correction }: Entry, terms: Terms) {
    const { subject, record } = await createTaskOpener(terms)({ row: read, correction });
    let latest: Updates | undefined;
    const mending = mend({ record, notes: subject.notes }, (now) => {
      latest = updatesFor(read, correction, correctionOf(subject, now, read.parts[0].source, correction?.confirms));
      review.store(latest);
    });
    focusField(editor, shownPath(firstConcern(editor.store.get().findings, filter)));
    await mending;
    if (latest) review.change(latest);
    if (latest?.at(-1)?.[1]) notify("review.mendKept");
    wantsFocus.current = true;
    setReturns((count) => count + 1);
  }

  if (place !== "review") return null;
  return (
    <div className={`review stack${isDragging ? " dragging" : ""}`}>
      <div className="review-head">
        <div>
          <h2 ref={heading} tabIndex={-1}>
            {t("review.title")}
          </h2>
          {batch && <BatchFiles review={review} batch={batch} />}
        </div>
        {batch && entries.length > 0 && <Downloads review={review} batch={batch} shown={shown} Apply={Apply} />}
      </div>
      {isReading && <Progress label={t("review.reading")} value={job.progress ?? 0} onCancel={job.cancel} />}
      {batch && <BatchNotices review={review} batch={batch} />}
      {!batch && !isReading && (
        <>
          <KeptCorrections review={review} />
          <div className="card stack review-drop">
            <Icon name="upload" />
            <h3>{t("review.invitation")}</h3>
            <p>{t("review.promise")}</p>
            <FileButton look="primary" multiple onFiles={review.add}>
              {t("review.choose")}
            </FileButton>
            <p className="hint">{t("review.formats")}</p>
          </div>
        </>
      )}
      {batch && entries.length > 0 && (
        <div className="review-grid" aria-busy={review.revising.isRevising}>
          <Compliance review={review} profile={batch.terms.profile} {...filtering} />
          <AccessChart review={review} batch={batch} {...filtering} />
          <Embargoes review={review} onAsk={setQuestion} {...filtering} />
          <div className="stack">
            <RankedFindings review={review} {...filtering} />
            <Decisions review={review} onAsk={setQuestion} />
          </div>
          <RecordsPanel
            {...filtering}
            review={review}
            entries={shown}
            unknown={unknown}
            listKey={applied}
            active={active}
            wantsFocus={wantsFocus}
            onActive={(active) => setList({ filter, active })}
            onSearch={(text) => narrow({ text })}
            onOpen={(entry) => open(entry, batch.terms)}
          />
        </div>
      )}
      {batch && question && (
        <DecisionDialog
          question={question}
          review={review}
          terms={batch.terms}
          shown={shown}
          onClose={() => setQuestion(undefined)}
        />
      )}
    </div>
  );
}
