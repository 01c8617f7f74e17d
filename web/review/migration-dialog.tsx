import { useEffect, useState } from "react";
import { Dialog } from "../ui/dialog";
import { useWords } from "../ui/words";
import { Faults, Progress } from "./job-status";
import { Proposal } from "./migration-proposal";
import { type Outcome, useJob } from "./use-job";
import type { Batch } from "./use-review";
import type { Row } from "./work/jobs";

interface Props {
  batch: Batch;
  mendedRows: Row[];
  onClose: () => void;
}

export function MigrationDialog({ batch: { files, terms }, mendedRows, onClose }: Props) {
  const { t } = useWords();
  const job = useJob("migrate");
  const [outcome, setOutcome] = useState<Outcome<"migrate">>();
  useEffect(() => job.start({ files, terms, mendedRows }, setOutcome), []);
  const { migration, faults = [] } = outcome?.results[0] ?? {};
  const isForeign = ({ key }: { key: string }) => key === "migrate.not-an-export";
  const carried = migration?.changes.flatMap(({ topic, ids }) => (topic === "mended" ? ids : [])) ?? [];
  const mendsLeft = mendedRows.length - carried.length;
  return (
    <Dialog title={t("migrate.title")} onClose={onClose}>
      {!outcome && <Progress label={t("migrate.working")} value={job.progress ?? 0} onCancel={onClose} />}
      <Faults faults={outcome?.fault ? [outcome.fault] : faults.filter((fault) => !isForeign(fault))} />
      <Faults faults={faults.filter(isForeign)} tone="note" />
      {migration?.items === 0 && <p>{t("migrate.howToExport")}</p>}
      {!!migration?.items && <Proposal migration={migration} mendsLeft={mendsLeft} />}
    </Dialog>
  );
}
