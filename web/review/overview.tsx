import { type ReactNode, useId } from "react";
import { percentage } from "../core/batch/labels";
import { accessKinds, complying, embargoStates, rankFindings, type Summary, statuses } from "../core/batch/summary";
import { dateInWords } from "../core/record/dates";
import { useWords } from "../ui/words";
import type { Filtering } from "./filter";
import { Meter } from "./meter";

type Props = Filtering & { summary: Summary };

export function Panel({ title, children }: { title: string; children: ReactNode }) {
  const id = useId();
  return (
    <section className="card stack tight review-panel" aria-labelledby={id}>
      <h3 id={id}>{title}</h3>
      {children}
    </section>
  );
}

export function Compliance({ summary, profile, ...filtering }: Props & { profile: string }) {
  const { t } = useWords();
  const [part, count] = [complying(summary), summary.records];
  return (
    <Panel title={t("review.compliance", { profile: t(`review.profiles.${profile}`, { defaultValue: profile }) })}>
      <p className="review-score">
        <strong>{t("review.percent", { percent: percentage(part, count) })}</strong>{" "}
        <span>{t("review.complying", { part, count })}</span>
      </p>
      <ul className="meters">
        {statuses.map((status) => (
          <Meter
            key={status}
            facet="status"
            value={status}
            icon={status === "clean" ? "success" : status}
            count={summary.status[status]}
            total={count}
            {...filtering}
          />
        ))}
      </ul>
    </Panel>
  );
}

export function AccessChart({ summary, ...filtering }: Props) {
  const { t } = useWords();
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
    </Panel>
  );
}

const NAMED_EMBARGOES = 2;

export function Embargoes({ summary: { embargoes }, ...filtering }: Props) {
  const { t, language } = useWords();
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
          {embargoes[state].earliest.slice(0, NAMED_EMBARGOES).map(({ id, title, embargoEnd }, index) => (
            <li key={index} className="review-embargo hint">
              <time dateTime={embargoEnd}>{dateInWords(embargoEnd, language)}</time> · {title || id}
            </li>
          ))}
        </ul>
      ))}
      <p className="hint">{t("review.embargoes.hint")}</p>
    </Panel>
  );
}

/** The rarer findings are folded, unless they are too few to be worth it. */
const SHOWN_FINDINGS = 10;

export function RankedFindings({ summary, ...filtering }: Props) {
  const { t } = useWords();
  const { faults, notes } = rankFindings(summary);
  const shown = faults.length > SHOWN_FINDINGS + 2 ? SHOWN_FINDINGS : faults.length;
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
      {faults.length > 0 ? meters(faults.slice(0, shown)) : <p className="hint">{t("review.noFindings")}</p>}
      {faults.length > shown && (
        <details>
          <summary className="label">{t("review.moreFindings", { count: faults.length - shown })}</summary>
          {meters(faults.slice(shown))}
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
