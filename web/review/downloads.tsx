import { useState } from "react";
import { quoting } from "../core/rules/wording";
import { Button } from "../ui/button";
import { download } from "../ui/download";
import { notify } from "../ui/notices";
import { translator, useWords } from "../ui/words";
import { Progress } from "./job-status";
import { MendedDialog } from "./mended-dialog";
import { MigrationDialog } from "./migration-dialog";
import type { Batch, Review } from "./use-review";

/** What a review gives: its report, the mended records and the migration. */
export function Downloads({ review: { rows, markSaved, report: job }, batch }: { review: Review; batch: Batch }) {
  const { t, language } = useWords();
  const [dialog, setDialog] = useState<"mended" | "migration">();
  const mendedRows = rows.filter((row) => row.mended);
  const mended = mendedRows.flatMap((row) => row.mended?.record ?? []);
  const close = () => setDialog(undefined);

  function saveReport() {
    const words = translator.getResourceBundle(language, "translation");
    const faults = [...(batch.isWhole ? [] : [{ place: "", key: "review.cancelled", values: {} }]), ...batch.faults];
    job.start({ rows, faults, terms: batch.terms, language, words }, ({ results: [report], fault }) => {
      if (fault) notify(quoting(t, fault.key, fault.values));
      if (report) download(`${t("review.reportFile")}.csv`, report);
    });
  }

  return (
    <>
      <div className="cluster review-downloads">
        <Button icon="download" onClick={saveReport}>
          {t("review.downloadReport")}
        </Button>
        {mended.length > 0 && (
          <Button icon="download" onClick={() => setDialog("mended")}>
            {t("review.mended", { count: mended.length })}
          </Button>
        )}
        <Button look="primary" onClick={() => setDialog("migration")}>
          {t("migrate.open")}
        </Button>
      </div>
      {job.progress !== undefined && (
        <Progress label={t("review.reporting")} value={job.progress} onCancel={job.cancel} />
      )}
      {dialog === "mended" && <MendedDialog records={mended} onSaved={markSaved} onClose={close} />}
      {dialog === "migration" && <MigrationDialog batch={batch} mendedRows={mendedRows} onClose={close} />}
    </>
  );
}
