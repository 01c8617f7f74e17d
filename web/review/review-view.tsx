import { useEffect, useRef, useState } from "react";
import { complying } from "../core/batch/summary";
import type { Reading } from "../core/interpret/reading";
import type { MetadataRecord } from "../core/record/record";
import { Button, FileButton } from "../ui/button";
import { Icon } from "../ui/icon";
import { announce, notify } from "../ui/notices";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { focusField, shownPath } from "../works/focus";
import { BatchNotices } from "./batch-notices";
import { Downloads } from "./downloads";
import { type Filter, type Filtering, firstConcern } from "./filter";
import { Progress } from "./job-status";
import { AccessChart, Compliance, Embargoes, RankedFindings } from "./overview";
import { RecordsPanel } from "./records-panel";
import { useFileDrop } from "./use-file-drop";
import { useReview } from "./use-review";
import type { Row } from "./worker/jobs";
import { createFetcher } from "./worker/record-store";
import "./review.css";

interface Props {
  /** It stays mounted, and hidden, while the form is on show. */
  isShown: boolean;
  /** Opens a record in the form, and resolves with it when the user comes back; undefined if it was not changed. */
  mend: (reading: Reading) => Promise<MetadataRecord | undefined>;
}

/** Rendered inside the page's <main>, below the header with its <h1>. */
export default function ReviewView({ isShown, mend }: Props) {
  const { t } = useWords();
  const editor = useEditor();
  const review = useReview();
  const { batch, job, rows, summary } = review;
  const [{ filter, active }, setList] = useState<{ filter: Filter; active: number }>({ filter: {}, active: 0 });
  const [, setReturns] = useState(0);
  const wantsFocus = useRef(false);
  const heading = useRef<HTMLHeadingElement>(null);
  const isDragging = useFileDrop(isShown, review.add);
  const isReading = job.progress !== undefined;

  useEffect(() => {
    if (batch) announce(t("review.complying", { part: complying(summary), count: summary.records }));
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
      // A mended record seldom still has the fault that the list was narrowed to.
      if (facet === "mended" && !isLifted) setList({ filter: { mended: value }, active: 0 });
      else narrow({ [facet]: isLifted ? "" : value });
    },
  };

  async function open(row: Row) {
    const { record, notes } = row.mended ?? (await createFetcher()(row.storedAt));
    const mending = mend({ record, notes });
    focusField(editor, shownPath(firstConcern(editor.store.get().findings, filter)));
    const mended = await mending;
    if (mended) review.keepMend(row.key, { record: mended, notes });
    if (mended) notify(t("review.mendKept"));
    wantsFocus.current = true;
    setReturns((count) => count + 1);
  }

  function clear() {
    if (!review.isSaved && !confirm(t("review.clearUnsaved"))) return;
    review.clear();
    notify(t("review.cleared"));
    setList({ filter: {}, active: 0 });
  }

  if (!isShown) return null;
  return (
    <div className={`review stack${isDragging ? " dragging" : ""}`}>
      <div className="review-head">
        <div>
          <h2 ref={heading} tabIndex={-1}>
            {t("review.title")}
          </h2>
          {batch && (
            <div className="cluster review-files">
              <span className="hint">
                {t("review.files", { count: batch.files.length, name: batch.files[0]?.name })}
                {batch.deleted > 0 && ` · ${t("review.deleted", { count: batch.deleted })}`}
              </span>
              <FileButton look="link" icon="add" multiple onFiles={review.add}>
                {t("review.add")}
              </FileButton>
              <Button look="link" icon="close" onClick={clear}>
                {t("review.clear")}
              </Button>
            </div>
          )}
        </div>
        {batch && rows.length > 0 && <Downloads review={review} batch={batch} />}
      </div>
      {isReading && <Progress label={t("review.reading")} value={job.progress ?? 0} onCancel={job.cancel} />}
      {batch && <BatchNotices review={review} batch={batch} />}
      {!batch && !isReading && (
        <div className="card stack review-drop">
          <Icon name="upload" />
          <h3>{t("review.invitation")}</h3>
          <p>{t("review.promise")}</p>
          <FileButton look="primary" multiple onFiles={review.add}>
            {t("review.choose")}
          </FileButton>
          <p className="hint">{t("review.formats")}</p>
        </div>
      )}
      {batch && rows.length > 0 && (
        <div className="review-grid">
          <Compliance summary={summary} profile={batch.terms.profile} {...filtering} />
          <AccessChart summary={summary} {...filtering} />
          <Embargoes summary={summary} {...filtering} />
          <RankedFindings summary={summary} {...filtering} />
          <RecordsPanel
            {...filtering}
            rows={rows}
            active={active}
            wantsFocus={wantsFocus}
            onActive={(active) => setList({ filter, active })}
            onSearch={(text) => narrow({ text })}
            onOpen={open}
          />
        </div>
      )}
    </div>
  );
}
