import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Plan } from "../../core/formats/package-plan";
import { plan as planSaf } from "../../core/formats/saf/plan";
import { fileLabel } from "../../core/record/files";
import { fingerprint } from "../../core/record/values";
import { Problem } from "../../core/rules/problem";
import { fieldLabel, lossMessage, quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { download } from "../../ui/download";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { isStale } from "../../works/shelf";
import { useCollectionField } from "../downloads/collection-field";
import { packageBlob } from "../downloads/package-blob";
import { accessInWords, accessOf, isWarning } from "../downloads/package-contents";
import { Failure, StepTitle } from "../steps/step-parts";
import { ManySummary } from "./many-summary";
import { type Candidate, sortOut } from "./sort-out";

const UNFINISHED = { key: "queue.many.unfinished" };

interface Props {
  candidates: Candidate[];
  /** The works are no longer as they were shown. */
  onStale: () => void;
  /** The way back. */
  children: ReactNode;
}

/** One SAF package of every work that is ready. */
export function PackMany({ candidates, onStale, children }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const [takesDoubtful, setTakesDoubtful] = useState(false);
  const [percent, setPercent] = useState(0);
  const { field, askCollection } = useCollectionField();
  const leaving = useRef<AbortController>(undefined);
  useEffect(() => () => leaving.current?.abort(), []);
  const sorted = sortOut(candidates, takesDoubtful, ({ work, record }) => {
    const plan = planSaf(record, editor.options());
    // Its deposit may have gone through unheard.
    return [plan, work.facts.attempt?.submitted ? [UNFINISHED] : plan.refusals];
  });
  const { going } = sorted;

  async function pack(collection?: string) {
    for (const { work, record } of going) {
      if (work.record === record && !(await isStale(work))) continue;
      onStale();
      throw new Problem("queue.many.stale");
    }
    leaving.current = new AbortController();
    const { signal } = leaving.current;
    const plans = going.map(({ plan }) => plan);
    const blob = await packageBlob("saf", plans, { collection, signal, onProgress: setPercent });
    signal.throwIfAborted();
    const name = `radica-${editor.options().today}-${going.length}.saf.zip`;
    download(name, blob);
    for (const { work, record } of going) editor.note({ packed: fingerprint(record), failure: undefined }, work);
    return name;
  }
  const { mutate, data: saved, error, isPending } = useMutation({ mutationFn: pack });

  function start() {
    const collection = isPending || going.length === 0 ? null : askCollection("saf");
    if (collection !== null) mutate(collection);
  }
  const said = (plan: Plan, areWarnings: boolean) =>
    plan.notices
      .filter((notice) => isWarning(notice) === areWarnings)
      .map(({ key, values }) => quoting(t, key, values));
  return (
    <>
      <StepTitle>{t("queue.many.pack", { count: going.length })}</StepTitle>
      <p className="hint">{t("packages.lead")}</p>
      <ManySummary
        {...{ sorted, takesDoubtful }}
        onTakeDoubtful={setTakesDoubtful}
        fatesOf={({ files }) =>
          files.map((file) => ({ icon: accessOf(file), text: accessInWords(t, file), name: fileLabel(file.file) }))
        }
        notesOf={(plan) => [
          ...said(plan, false),
          ...plan.losses.map((loss) => `${fieldLabel(t, loss.path)}: ${lossMessage(t, loss)}`),
        ]}
      />
      {[...new Set(going.flatMap(({ plan }) => said(plan, true)))].map((text) => (
        <Message key={text} tone="warning">
          {text}
        </Message>
      ))}
      {going.length > 0 && field}
      <div className="stack tight dialog-foot deposit-decision">
        {isPending && (
          <progress className="deposit-progress" max={100} value={percent} aria-label={t("packages.making")} />
        )}
        <Failure error={error} />
        <div role="status" className="works-status">
          {saved && <Message tone="success">{t("packages.saved", { name: saved })}</Message>}
        </div>
        <div className="dialog-actions">
          {children}
          <Button look="primary" icon="download" aria-disabled={isPending || going.length === 0} onClick={start}>
            {t("packages.download", { format: "SAF" })}
          </Button>
        </div>
      </div>
    </>
  );
}
