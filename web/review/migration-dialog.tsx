import { useEffect, useState } from "react";
import { Dialog } from "../ui/dialog";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { Faults, Progress } from "./job-status";
import { Proposal } from "./migration-proposal";
import { type Outcome, useJob } from "./use-job";
import type { Batch } from "./use-review";
import type { Row } from "./worker/jobs";

interface Props {
  batch: Batch;
  mendedRows: Row[];
  onClose: () => void;
}

export function MigrationDialog({ batch: { files, terms, faults: said }, mendedRows, onClose }: Props) {
  const { t } = useWords();
  const job = useJob("migrate");
  const [outcome, setOutcome] = useState<Outcome<"migrate">>();
  const [removeLegacy, setRemoveLegacy] = useState(false);
  useEffect(() => job.start({ files, terms, mendedRows, removeLegacy }, setOutcome), [removeLegacy]);
  const { migration, faults = [] } = outcome?.results[0] ?? {};
  const isForeign = ({ key }: { key: string }) => key === "migrate.not-an-export";
  const carried = migration?.changes.flatMap(({ topic, ids }) => (topic === "mended" ? ids : [])) ?? [];
  const mendsLeft = mendedRows.length - carried.length;
  return (
    <Dialog title={t("migrate.title")} onClose={onClose}>
      {(!outcome || job.progress !== undefined) && (
        <Progress label={t("migrate.working")} value={job.progress ?? 0} onCancel={onClose} />
      )}
      <Faults faults={outcome?.fault ? [outcome.fault] : faults.filter((fault) => !isForeign(fault))} />
      <Faults faults={faults.filter(isForeign)} tone="note" />
      <Faults faults={said.filter(({ isCaveat }) => isCaveat)} tone="warning" />
      {migration?.hasLegacy && (
        <label className="check">
          <input type="checkbox" checked={removeLegacy} onChange={({ target }) => setRemoveLegacy(target.checked)} />
          {t("migrate.removeLegacy")}
        </label>
      )}
      {removeLegacy && <Message tone="warning">{t("migrate.advice.legacyRemoved")}</Message>}
      {migration?.items === 0 && <p>{t("migrate.howToExport")}</p>}
      {!!migration?.items && job.progress === undefined && <Proposal migration={migration} mendsLeft={mendsLeft} />}
    </Dialog>
  );
}
