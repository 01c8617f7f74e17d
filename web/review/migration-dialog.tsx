import { useEffect, useState } from "react";
import { Dialog } from "../ui/dialog";
import { useWords } from "../ui/words";
import { Faults, Progress } from "./job-status";
import { Proposal } from "./migration-proposal";
import { type Outcome, useJob } from "./use-job";
import type { Terms } from "./work/jobs";

interface Props {
  files: File[];
  terms: Terms;
  hasMends: boolean;
  onClose: () => void;
}

export function MigrationDialog({ files, terms, hasMends, onClose }: Props) {
  const { t } = useWords();
  const job = useJob("migrate");
  const [outcome, setOutcome] = useState<Outcome<"migrate">>();
  useEffect(() => job.start({ files, terms }, setOutcome), []);
  const { migration, faults = [] } = outcome?.results[0] ?? {};
  return (
    <Dialog title={t("migrate.title")} onClose={onClose}>
      {!outcome && <Progress label={t("migrate.working")} value={job.progress ?? 0} onCancel={onClose} />}
      <Faults faults={outcome?.fault ? [outcome.fault] : faults} />
      {migration && migration.items > 0 && <Proposal migration={migration} hasMends={hasMends} />}
    </Dialog>
  );
}
