import { useEffect, useMemo, useState } from "react";
import { type TopicName, topicNames } from "../core/dspace/changes/topics";
import { Check } from "../ui/check";
import { Dialog } from "../ui/dialog";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { type ApplyControl, ApplyDirectly } from "./apply-directly";
import { Faults, Progress } from "./job-status";
import { Proposal } from "./migration-proposal";
import type { Batch } from "./use-batch";
import { type Outcome, useJob } from "./use-job";
import { isPending, type Review } from "./use-review";
import type { Entry } from "./use-revised";

interface Props {
  review: Review;
  batch: Batch;
  shown: Entry[];
  Apply?: ApplyControl;
  onClose: () => void;
}

const SCOPES = ["all", "shown", "mended"] as const;

type Scope = (typeof SCOPES)[number];

const NO_FIXES: TopicName[] = [];

export function MigrationDialog({ review: { entries, pending }, batch, shown, Apply, onClose }: Props) {
  const { t } = useWords();
  const { files, terms } = batch;
  const job = useJob("migrate");
  const [outcome, setOutcome] = useState<Outcome<"migrate"> & { asked: object }>();
  const [choice, setChoice] = useState({ scope: "all" as Scope, topics: [...topicNames], removeLegacy: false });
  const [hasLegacy, setHasLegacy] = useState(false);
  const choose = (change: Partial<typeof choice>) => setChoice({ ...choice, ...change });
  const scopes = { all: entries, shown, mended: pending };
  const { scope, topics, removeLegacy } = choice;
  const fixes = scope === "mended" ? NO_FIXES : topics;
  const chosen = useMemo(() => ({ entries: scopes[scope], pending: scopes[scope].filter(isPending) }), [choice]);
  const offered = SCOPES.filter(
    (name) => name === "all" || (scopes[name].length > 0 && (name === "mended" || shown.length < entries.length)),
  );

  useEffect(() => {
    const tasks = chosen.entries.flatMap(({ read, correction }) =>
      correction || read.parts[1] ? { row: read, correction } : [],
    );
    const ids = scope === "all" ? undefined : new Set(chosen.entries.map(({ read }) => read.id.toLowerCase()));
    job.start({ files, terms, tasks, ids, fixes, removeLegacy }, (ended) => {
      setOutcome({ ...ended, asked: choice });
      if (ended.results[0]?.migration.hasLegacy) setHasLegacy(true);
    });
  }, [choice]);

  const result = outcome?.asked === choice ? outcome.results[0] : undefined;
  const faults = outcome?.fault ? [outcome.fault] : (result?.faults ?? []);
  const isForeign = ({ key }: { key: string }) => key === "migrate.not-an-export";
  const isExported = entries.some(({ row }) => row.isExported);
  const harvested = chosen.entries.filter(({ row }) => !row.isExported).length;
  const toggle = (name: TopicName) => (isOn: boolean) =>
    choose({ topics: topicNames.filter((one) => (one === name ? isOn : topics.includes(one))) });
  return (
    <Dialog title={t("migrate.title")} onClose={onClose}>
      {isExported && offered.length > 1 && (
        <fieldset className="review-choices">
          <legend className="label">{t("migrate.scope")}</legend>
          {offered.map((name) => (
            <Check key={name} name="scope" checked={scope === name} onChange={() => choose({ scope: name })}>
              {t(`migrate.scopes.${name}`, { count: scopes[name].length })}
            </Check>
          ))}
        </fieldset>
      )}
      {isExported && scope !== "mended" && (
        <fieldset className="review-choices">
          <legend className="label">{t("migrate.fixes")}</legend>
          {topicNames.map((name) => (
            <Check key={name} checked={topics.includes(name)} onChange={toggle(name)}>
              {t(`migrate.topics.${name}`)}
            </Check>
          ))}
        </fieldset>
      )}
      {hasLegacy && (
        <Check checked={removeLegacy} onChange={(isOn) => choose({ removeLegacy: isOn })}>
          {t("migrate.removeLegacy")}
        </Check>
      )}
      {removeLegacy && <Message tone="warning">{t("migrate.advice.legacyRemoved")}</Message>}
      {outcome?.asked !== choice && (
        <Progress label={t("migrate.working")} value={job.progress ?? 0} onCancel={onClose} />
      )}
      <Faults faults={faults.filter((fault) => !isForeign(fault))} />
      {!isExported && <Faults faults={faults.filter(isForeign)} tone="note" />}
      {isExported && harvested > 0 && (
        <Message tone="warning">{t("migrate.notExported", { count: harvested })}</Message>
      )}
      <Faults faults={batch.faults.filter(({ isCaveat }) => isCaveat)} tone="warning" />
      {!isExported && <p>{t("migrate.howToExport")}</p>}
      {Apply && <ApplyDirectly Apply={Apply} entries={chosen.pending} terms={terms} fixes={fixes} />}
      {result && (isExported || result.remarks.length > 0) && <Proposal {...result} removeLegacy={removeLegacy} />}
    </Dialog>
  );
}
