import { useState } from "react";
import { accessBy, type Dimension, dimensions } from "../core/batch/breakdown";
import { sheetRow } from "../core/batch/inventory";
import type { Judgement } from "../core/batch/judge";
import { accessLabel, percentage } from "../core/batch/labels";
import { accessKinds } from "../core/batch/summary";
import { dateInWords } from "../core/record/dates";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { download } from "../ui/download";
import { useWords } from "../ui/words";
import type { Batch } from "./use-batch";

const toneOf = (kind: string) => `tone-${kind === "unknown" ? "note" : kind}`;

/** How much is open, by year, type or collection: a table whose rows are also its chart. */
export function BreakdownDialog({ rows, batch, onClose }: { rows: Judgement[]; batch: Batch; onClose: () => void }) {
  const { t, language } = useWords();
  const [dimension, setDimension] = useState<Dimension>("year");
  const kinds = accessKinds.filter((kind) => rows.some(({ access }) => access === kind));
  const source = t("review.breakdown.source", {
    files: batch.files.map(({ name }) => name).join(", "),
    count: rows.length,
    day: dateInWords(batch.terms.today, language),
  });

  function save() {
    const labels = accessKinds.flatMap((kind) => [accessLabel(t, kind), `${accessLabel(t, kind)} (%)`]);
    const headings = [
      t("review.breakdown.by"),
      t("review.breakdown.group"),
      t("review.records"),
      ...labels,
      t("review.breakdown.from"),
    ];
    const body = dimensions.flatMap((by) =>
      accessBy(t, rows, by).map(({ label, total, access }) => {
        const figures = accessKinds.flatMap((kind) => [access[kind], percentage(access[kind], total)]);
        return [t(`review.report.${by}`), label, ...[total, ...figures].map(String), source];
      }),
    );
    download(
      `${t("review.breakdown.file")}.csv`,
      `\ufeff${[headings, ...body].map((cells) => sheetRow(t, cells)).join("")}`,
      "text/csv",
    );
  }

  return (
    <Dialog title={t("review.breakdown.title")} onClose={onClose}>
      <div className="cluster">
        {dimensions.map((by) => (
          <Button key={by} look="chip" aria-pressed={by === dimension} onClick={() => setDimension(by)}>
            {t(`review.report.${by}`)}
          </Button>
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a narrow screen it scrolls, and the keyboard must reach it */}
      <section className="review-breakdown" tabIndex={0} aria-label={t(`review.report.${dimension}`)}>
        <table>
          <thead>
            <tr>
              <th scope="col">{t(`review.report.${dimension}`)}</th>
              <th scope="col">{t("review.records")}</th>
              {kinds.map((kind) => (
                <th key={kind} scope="col" className={toneOf(kind)}>
                  {accessLabel(t, kind)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {accessBy(t, rows, dimension).map(({ label, total, access }) => (
              <tr key={label}>
                <th scope="row">
                  {label}
                  <span className="meter-track">
                    {kinds.map(
                      (kind) =>
                        access[kind] > 0 && <span key={kind} className={toneOf(kind)} style={{ flex: access[kind] }} />,
                    )}
                  </span>
                </th>
                <td>{total.toLocaleString(language)}</td>
                {kinds.map((kind) => (
                  <td key={kind}>
                    {access[kind] > 0 ? access[kind].toLocaleString(language) : "–"}
                    {access[kind] > 0 && (
                      <span className="hint">
                        {" "}
                        ({t("review.percent", { percent: percentage(access[kind], total) })})
                      </span>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <p className="hint">{source}</p>
      <div className="dialog-actions dialog-foot review-actions">
        <Button look="primary" icon="download" onClick={save}>
          {t("review.breakdown.download")}
        </Button>
      </div>
    </Dialog>
  );
}
