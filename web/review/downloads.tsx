import { useState } from "react";
import { Button } from "../ui/button";
import { download } from "../ui/download";
import { translator, useWords } from "../ui/words";
import { Faults, Progress } from "./job-status";
import { MendedDialog } from "./mended-dialog";
import { MigrationDialog } from "./migration-dialog";
import { useJob } from "./use-job";
import type { Batch, Review } from "./use-review";
import type { Fault } from "./work/jobs";

/** What a review gives: its report, the mended records and the migration. */
export function Downloads({ review: { rows, markSaved }, batch }: { review: Review; batch: Batch }) {
  const { t, language } = useWords();
  const job = useJob("report");
  const [fault, setFault] = useState<Fault>();
  const [dialog, setDialog] = useState<"mended" | "migration">();
  const mendedRows = rows.filter((row) => row.mended);
  const mended = mendedRows.flatMap((row) => row.mended?.record ?? []);
  const close = () => setDialog(undefined);

  function saveReport() {
    const words = translator.getResourceBundle(language, "translation");
    const faults = [...(batch.isWhole ? [] : [{ place: "", key: "review.cancelled", values: {} }]), ...batch.faults];
    job.start({ rows, faults, terms: batch.terms, language, words }, ({ results: [report], fault }) => {
      setFault(fault);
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
      <Faults faults={fault ? [fault] : []} />
      {dialog === "mended" && <MendedDialog records={mended} onSaved={markSaved} onClose={close} />}
      {dialog === "migration" && (
        <MigrationDialog batch={batch} mendedRows={mendedRows} onSaved={markSaved} onClose={close} />
      )}
    </>
  );
}
