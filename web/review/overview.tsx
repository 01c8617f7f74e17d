import { type ReactNode, useId, useState } from "react";
import { embargoStates, verdicts } from "../core/batch/judge";
import { caveatsOf, percentage } from "../core/batch/labels";
import { accessKinds, rankFindings } from "../core/batch/summary";
import { dateInWords } from "../core/record/dates";
import { Button } from "../ui/button";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { BreakdownDialog } from "./breakdown-dialog";
import type { Filtering } from "./filter";
import { ItemLink } from "./item-link";
import { Meter, VERDICT_ICONS } from "./meter";
import type { Batch } from "./use-batch";
import type { Review } from "./use-review";

type Props = Filtering & { review: Review };

export function Panel({ title, children }: { title: string; children: ReactNode }) {
  const id = useId();
  return (
    <section className="card stack tight review-panel" aria-labelledby={id}>
      <h3 id={id}>{title}</h3>
      {children}
    </section>
  );
}

export function Compliance({ review: { summary, forecast }, profile, ...filtering }: Props & { profile: string }) {
  const { t } = useWords();
  const [part, count] = [summary.verdicts.complies, summary.records];
  const figure = (key: string, part: number) => (
    <>
      <strong>{t("review.percent", { percent: percentage(part, count) })}</strong>{" "}
      <span>{t(key, { part, count })}</span>
    </>
  );
  return (
    <Panel title={t("review.compliance", { profile: t(`review.profiles.${profile}`, { defaultValue: profile }) })}>
      <div className="review-scores">
        <p>{figure("review.complying", part)}</p>
        {forecast.complying !== part && <p>{figure("review.migrated", forecast.complying)}</p>}
      </div>
      <ul className="meters">
        {verdicts.map((verdict) => (
          <Meter
            key={verdict}
            facet="verdict"
            value={verdict}
            icon={VERDICT_ICONS[verdict]}
            count={summary.verdicts[verdict]}
            total={count}
            {...filtering}
          />
        ))}
      </ul>
      {forecast.unharvested > 0 && (
        <Message tone="warning">{t("review.unharvested", { count: forecast.unharvested })}</Message>
      )}
      {caveatsOf(t, summary).map((caveat) => (
        <Message key={caveat} tone="note">
          {caveat}
        </Message>
      ))}
    </Panel>
  );
}

export function AccessChart({ review: { summary, entries }, batch, ...filtering }: Props & { batch: Batch }) {
  const { t } = useWords();
  const [isOpen, setOpen] = useState(false);
  return (
    <Panel title={t("fields.access.label")}>
      <ul className="meters">
        {accessKinds.map((kind) => (
          <Meter
            key={kind}
            facet="access"
            value={kind}
            icon={kind === "unknown" ? "error" : kind}
            count={summary.access[kind]}
            total={summary.records}
            {...filtering}
          />
        ))}
      </ul>
      <Button look="link" icon="chart" onClick={() => setOpen(true)}>
        {t("review.breakdown.open")}
      </Button>
      {isOpen && <BreakdownDialog rows={entries.map(({ row }) => row)} batch={batch} onClose={() => setOpen(false)} />}
    </Panel>
  );
}

const NAMED_EMBARGOES = 2;

export const ENDED = "ended ";

export function Embargoes({ review, onAsk, ...filtering }: Props & { onAsk: (question: string) => void }) {
  const { t, language } = useWords();
  const { embargoes } = review.summary;
  const ended = embargoes.ended.count && review.entries.filter(({ row }) => row.questions.includes(ENDED)).length;
  return (
    <Panel title={t("review.embargoes.title")}>
      {embargoStates.map((state) => (
        <ul key={state} className="meters">
          <Meter
            facet="embargo"
            value={state}
            icon={state === "ended" ? "warning" : "embargoed"}
            count={embargoes[state].count}
            {...filtering}
          />
          {embargoes[state].first.slice(0, NAMED_EMBARGOES).map((item, index) => (
            <li key={index} className="review-embargo hint">
              <time dateTime={item.embargoEnd}>{dateInWords(item.embargoEnd, language)}</time> ·{" "}
              <ItemLink item={item} />
            </li>
          ))}
        </ul>
      ))}
      <p className="hint">{t("review.embargoes.hint")}</p>
      {ended > 0 && (
        <Button icon="open" onClick={() => onAsk(ENDED)}>
          {t("review.release", { count: ended })}
        </Button>
      )}
    </Panel>
  );
}

/** The rarer warnings are folded, unless they are too few to be worth it. */
const SHOWN_FINDINGS = 5;

export function RankedFindings({ review: { summary }, ...filtering }: Props) {
  const { t } = useWords();
  const { faults, notes } = rankFindings(summary);
  const isRare = ({ severity }: (typeof faults)[number], rank: number) =>
    rank >= SHOWN_FINDINGS && severity !== "error";
  const folded = faults.filter(isRare).length > 2 ? faults.filter(isRare) : [];
  const meters = (list: typeof faults) => (
    <ul className="meters">
      {list.map(({ kind, severity, count }) => (
        <Meter
          key={kind}
          facet="finding"
          value={kind}
          icon={severity}
          iconLabel={t(`severity.${severity}`)}
          count={count}
          total={summary.records}
          {...filtering}
        />
      ))}
    </ul>
  );
  return (
    <Panel title={t("review.findings")}>
      {faults.length > 0 ? (
        meters(faults.filter((fault) => !folded.includes(fault)))
      ) : (
        <p className="hint">{t("review.noFindings")}</p>
      )}
      {folded.length > 0 && (
        <details>
          <summary className="label">{t("review.moreFindings", { count: folded.length })}</summary>
          {meters(folded)}
        </details>
      )}
      {notes.length > 0 && (
        <details>
          <summary className="label">{t("review.notes")}</summary>
          {meters(notes)}
        </details>
      )}
    </Panel>
  );
}
