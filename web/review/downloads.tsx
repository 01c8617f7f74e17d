import { useState } from "react";
import { verdicts } from "../core/batch/judge";
import { caveatsOf } from "../core/batch/labels";
import { quoting } from "../core/rules/wording";
import { Button } from "../ui/button";
import { download } from "../ui/download";
import { notify } from "../ui/notices";
import { translator, useWords } from "../ui/words";
import type { ApplyControl } from "./apply-directly";
import { Progress } from "./job-status";
import { MendedDialog } from "./mended-dialog";
import { MigrationDialog } from "./migration-dialog";
import type { Batch } from "./use-batch";
import type { Review } from "./use-review";
import type { Entry } from "./use-revised";

interface Props {
  review: Review;
  batch: Batch;
  /** The list, as it is filtered. */
  shown: Entry[];
  Apply?: ApplyControl;
}

/** What a review gives: its report, the inventory, the corrected records and the migration. */
export function Downloads(props: Props) {
  const { review, batch, shown } = props;
  const { entries, pending, sheetJob: job, revising } = review;
  const { t, language } = useWords();
  const [dialog, setDialog] = useState<"mended" | "migration">();
  const close = () => setDialog(undefined);

  function save(sheet: "report" | "inventory", listed: Entry[]) {
    const words = translator.getResourceBundle(language, "translation");
    const faults = [...(batch.isWhole ? [] : [{ place: "", key: "review.cancelled", values: {} }]), ...batch.faults];
    const tasks = listed.map(({ row, correction }) => ({ row, correction }));
    const { summary, forecast } = review;
    const heading = [
      t("review.complying", { part: summary.verdicts.complies, count: summary.records }),
      t("review.migrated", { part: forecast.complying, count: summary.records }),
      ...verdicts.map((verdict) => `${t(`review.verdicts.${verdict}`)}: ${summary.verdicts[verdict]}`),
      ...caveatsOf(t, summary),
    ];
    const request = {
      sheet,
      tasks,
      faults,
      heading,
      terms: batch.terms,
      language,
      words,
    };
    job.start(request, ({ results: [file], fault }) => {
      if (fault) notify((t) => quoting(t, fault.key, fault.values));
      else if (file && listed.length < entries.length)
        notify((t) => t("review.inventoryFiltered", { part: listed.length, count: entries.length }));
      if (file) download(`${t(`review.${sheet}File`)}.csv`, file);
    });
  }

  return (
    <>
      <div className="cluster review-downloads">
        <Button icon="download" disabled={revising.isRevising} onClick={() => save("report", entries)}>
          {t("review.downloadReport")}
        </Button>
        <Button icon="download" disabled={revising.isRevising} onClick={() => save("inventory", shown)}>
          {t("review.inventory")}
        </Button>
        {pending.length > 0 && (
          <Button icon="edit" onClick={() => setDialog("mended")}>
            {t("review.mended", { count: pending.length })}
          </Button>
        )}
        <Button look="primary" onClick={() => setDialog("migration")}>
          {t("migrate.open")}
        </Button>
      </div>
      {job.progress !== undefined && (
        <Progress label={t("review.reporting")} value={job.progress} onCancel={job.cancel} />
      )}
      {dialog === "mended" && <MendedDialog review={review} terms={batch.terms} onClose={close} />}
      {dialog === "migration" && <MigrationDialog {...props} onClose={close} />}
    </>
  );
}
