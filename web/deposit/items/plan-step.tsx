import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { Basis } from "../../core/dspace/items/plan-files";
import { type Prepared, prepare } from "../../core/dspace/items/prepare";
import { draftReason } from "../../core/dspace/items/reason";
import type { DspaceClient } from "../../core/dspace/rest/client";
import type { MetadataRecord } from "../../core/record/record";
import { fingerprint } from "../../core/record/values";
import { Problem } from "../../core/rules/problem";
import { quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { attachments } from "../../works/attachments";
import { catchUp } from "../../works/catch-up";
import { useEditor } from "../../works/context";
import { whileSignedIn } from "../session";
import { useConsent } from "../steps/consent";
import { Failure, StepTitle, Stops, Waiting } from "../steps/step-parts";
import { ChangeList, labelled } from "./change-list";
import { CsvOffer } from "./csv-offer";
import { OpeningStatus, useOpening } from "./item-list";
import { findingsOf, obstaclesTo } from "./obstacles";
import { ReturnStep } from "./return-step";
import { type Act, type Result, useSaving } from "./use-saving";
import { WideningConsent } from "./warnings";

interface Props {
  client: DspaceClient;
  basis: Basis;
  record: MetadataRecord;
  /** The reason for returning, once the reviewer has begun it. */
  reason?: string;
  onReason: (reason: string) => void;
  onDone: (result: Result) => void;
  onClose: () => void;
}

/** After these, the plan on show is no longer the one that would be carried out. */
const isOutdated = (error: unknown) =>
  error instanceof Problem && /^items\.errors\.(?:changed|moved-on)$/.test(error.key);

function Plan({ prepared, onOutdated, ...props }: Props & { prepared: Prepared; onOutdated: () => void }) {
  const { client, basis, record, reason, onReason, onDone, onClose } = props;
  const { plan, seen, steps, task, mayEdit } = prepared;
  const { t } = useWords();
  const editor = useEditor();
  const saving = useSaving(client, onDone);
  const reopening = useOpening({ client, onOpened: onClose });
  const consent = useConsent();
  const [isReturning, setReturning] = useState(false);
  const { stops, warnings, clashes, widens, opened } = obstaclesTo(t, editor, prepared, basis.before);
  const records = [record, basis.before];
  const isEmpty = plan.isEmpty && steps.length === 0;
  const isPossible = stops.length === 0 && (mayEdit || (isEmpty && !!task));
  // What the reviewer corrected goes back with the work where it can, and is otherwise asked of the author.
  const saves = isPossible && !isEmpty && (!widens || consent.isGiven);

  async function start(act: Act) {
    if (act.kind !== "return" && act.kind !== "release" && widens && !consent.isGiven) return consent.ask();
    // Another tab may have changed the work since this plan was shown.
    await catchUp(editor);
    if (editor.store.get().record === record) saving.mutate([prepared, act]);
  }

  if (saving.isPending)
    return (
      <>
        <StepTitle key="saving">{t("items.progress.title")}</StepTitle>
        <progress className="deposit-progress" aria-label={t("items.progress.title")} />
        <Waiting>{t(`items.progress.${saving.stage}`)}</Waiting>
      </>
    );
  const failure = saving.error && (
    <Failure error={saving.error} retry={isOutdated(saving.error) ? onOutdated : undefined}>
      {!isOutdated(saving.error) && <p>{t("items.interrupted")}</p>}
    </Failure>
  );
  if (isReturning) {
    const findings = saves || isEmpty ? editor.store.get().findings : findingsOf(editor, basis.before);
    const text = reason ?? draftReason(t, { findings, asked: saves ? [] : labelled(t, plan, records) });
    return (
      <>
        {failure}
        <ReturnStep
          reason={text}
          hint={t("items.reason.hint", { context: isEmpty ? undefined : saves ? "saves" : "asks" })}
          onChange={onReason}
          onBack={() => setReturning(false)}
          onReturn={() => start({ kind: "return", reason: text, saves })}
        />
      </>
    );
  }

  const kind = seen.stage === "archived" ? "save" : seen.stage === "draft" ? "resubmit" : "approve";
  const mayGo =
    isPossible && (kind === "approve" ? task?.mayApprove : kind === "resubmit" || !isEmpty || saving.isError);
  const barrier = mayEdit
    ? undefined
    : kind === "save"
      ? "forbidden"
      : !task
        ? "no-task"
        : isEmpty
          ? undefined
          : "read-only";
  return (
    <>
      <StepTitle>{t(`items.plan.${kind}`)}</StepTitle>
      {failure}
      {barrier && (
        <Message tone="warning" boxed>
          {t(`items.barriers.${barrier}`)}
        </Message>
      )}
      <Stops title={t(`items.stopped.${kind}`)} stops={barrier === "no-task" ? [] : stops}>
        {clashes && (
          <Button look="link" onClick={() => reopening.isPending || reopening.mutate(seen.uuid)}>
            {t("items.others.reopen")}
          </Button>
        )}
      </Stops>
      <OpeningStatus opening={reopening} />
      {isEmpty && <Message tone="note">{t("items.changes.none")}</Message>}
      <ChangeList {...prepared} records={records} />
      {warnings.map((text) => (
        <Message key={text} tone="warning" boxed>
          {text}
        </Message>
      ))}
      {barrier === "forbidden" && !isEmpty && <CsvOffer {...prepared} corrected={{ before: basis.before, record }} />}
      {mayGo && widens && (
        <WideningConsent consent={consent}>
          {quoting(t, "items.widening.confirm", {
            count: opened.length,
            names: opened.join(", "),
            context: opened.length ? undefined : "record",
          })}
        </WideningConsent>
      )}
      <div className="dialog-actions dialog-foot deposit-decision">
        <Button look={mayGo || task ? "quiet" : "primary"} onClick={task ? () => start({ kind: "release" }) : onClose}>
          {t(task ? "items.go.release" : "deposit.plan.back")}
        </Button>
        {task?.mayReturn && <Button onClick={() => setReturning(true)}>{t("items.go.toReturn")}</Button>}
        {mayGo && (
          <Button look="primary" onClick={() => start({ kind })}>
            {t(`items.go.${kind}`, { context: isEmpty ? undefined : "saving" })}
          </Button>
        )}
      </div>
    </>
  );
}

export function PlanStep(props: Props) {
  const { client, basis, record } = props;
  const { t } = useWords();
  const editor = useEditor();
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ["dspace", client.api, client.account?.id, "amendment", ...[basis.before, record].map(fingerprint)],
    queryFn: () =>
      whileSignedIn(prepare(client, basis, record, { ...editor.options(), blobOf: (id) => attachments.get(id) })),
    structuralSharing: false,
    gcTime: 0,
  });
  if (isFetching) return <Waiting>{t("items.progress.reading")}</Waiting>;
  if (error || !data) return <Failure error={error} retry={() => refetch()} />;
  return <Plan {...props} prepared={data} onOutdated={() => refetch()} />;
}
