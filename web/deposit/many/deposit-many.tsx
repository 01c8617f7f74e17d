import { type ReactNode, useState } from "react";
import type { DspaceClient } from "../../core/dspace/rest/client";
import type { Requirements } from "../../core/dspace/rest/discover";
import { isFailure } from "../../core/dspace/rest/failure";
import { accessWarnings } from "../../core/dspace/rest/outcome";
import { type Plan, planDeposit } from "../../core/dspace/rest/plan";
import { problemMessage } from "../../core/rules/problem";
import { fieldLabel, lossMessage, shorten } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { Message } from "../../ui/message";
import { useStore } from "../../ui/store";
import { useWords } from "../../ui/words";
import { attachments } from "../../works/attachments";
import { useEditor } from "../../works/context";
import { workTitle } from "../../works/standing";
import { useSession } from "../session";
import { useConsent } from "../steps/consent";
import { LicenseConsent } from "../steps/license-consent";
import { FATE_ICONS } from "../steps/plan-summary";
import { ProgressStep } from "../steps/progress-step";
import { Failure, StepTitle } from "../steps/step-parts";
import { ManySummary, Titled } from "./many-summary";
import { lastRun, runMany } from "./run-many";
import { type Candidate, sortOut } from "./sort-out";

function RunReport() {
  const { t } = useWords();
  const { endings, halt } = useStore(lastRun, (state) => state);
  const done = endings.flatMap(({ outcome }) => outcome ?? []);
  const closed = done.filter(({ archived, files }) => archived && files?.some((file) => file.closed));
  const inReview = done.filter(({ archived }) => !archived).length;
  const said = (describe: (ending: (typeof endings)[number]) => string[]) =>
    endings
      .map((ending): [Candidate, string[]] => [ending.job, describe(ending)])
      .filter(([, texts]) => texts.length > 0);
  const failed = said(({ outcome, error }) => (outcome ? [] : [problemMessage(t, error)]));
  const warned = said(({ job, outcome }) => [
    ...(outcome ? accessWarnings(t, outcome) : []),
    ...(outcome && outcome.record?.fingerprint !== job.plan.fingerprint ? [t("deposit.result.earlier")] : []),
  ]);
  return (
    <div className="stack tight works-status" role="status">
      {done.length > 0 && (
        <Message tone="success" boxed>
          <strong>{t("queue.many.done", { count: done.length })}</strong>{" "}
          {inReview > 0 && t("queue.many.inReview", { count: inReview })}{" "}
          {closed.length > 0 && closed.every(({ provenClosed }) => provenClosed) && t("deposit.result.closed")}
        </Message>
      )}
      {warned.length > 0 && (
        <Message tone={done.some(({ exposed }) => exposed.length > 0) ? "error" : "warning"} boxed>
          <Titled lines={warned} />
        </Message>
      )}
      {failed.length > 0 && (
        <Message tone="error" boxed>
          <p>{t("queue.many.failed", { count: failed.length })}</p>
          <Titled lines={failed} />
        </Message>
      )}
      {!isFailure(halt, "session-expired") && <Failure error={halt} />}
    </div>
  );
}

function RunProgress() {
  const { t } = useWords();
  const { total, endings, current } = useStore(lastRun, (state) => state);
  const place = t("queue.strip.place", { place: Math.min(total, endings.length + 1), total });
  return (
    <div className="stack tight">
      <progress className="deposit-progress" aria-label={t("queue.many.progress")} max={total} value={endings.length} />
      <p className="many-current">
        <strong>{place}</strong> {current && shorten(workTitle(t, current))}
      </p>
    </div>
  );
}

interface Props {
  client: DspaceClient;
  requirements: Requirements;
  candidates: Candidate[];
  /** Reads the works again, once a run has changed them. */
  onRun: () => Promise<unknown>;
  /** The way back. */
  children: ReactNode;
}

/** One run of deposits, of every work that is ready. What fails stays, to be tried again from here. */
export function DepositMany({ client, requirements, candidates, onRun, children }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const { running } = useSession();
  const [takesDoubtful, setTakesDoubtful] = useState(false);
  const consent = useConsent();
  const [isBusy, setBusy] = useState(false);
  if (running || isBusy)
    return (
      <>
        <RunProgress />
        <ProgressStep
          step={running?.step ?? { stage: "submitting" }}
          isCancelled={!!running?.controller.signal.aborted}
        />
      </>
    );

  const sorted = sortOut(candidates, takesDoubtful, ({ record }) => {
    const plan = planDeposit(record, requirements, { ...editor.options(), blobOf: (id) => attachments.get(id) });
    return [plan, plan.stops];
  });
  const { going } = sorted;
  async function start() {
    if (requirements.license && !consent.isGiven) return consent.ask();
    setBusy(true);
    await runMany(editor, client, going).finally(onRun);
    setBusy(false);
  }
  const fatesOf = ({ files }: Plan) =>
    files.map(({ name, fate, end }) => ({
      name,
      icon: FATE_ICONS[fate],
      text:
        fate === "administrative"
          ? t("packages.access.restricted_administrative")
          : t(`deposit.fates.${fate}`, { end, context: end && "dated" }),
    }));
  const notesOf = ({ displaced, saysAccess }: Plan) => [
    ...(saysAccess ? [] : [t("deposit.plan.noAccessField")]),
    ...displaced.map((value) => `${fieldLabel(t, value.path)}: ${lossMessage(t, { ...value, kind: "mapped" })}`),
  ];
  return (
    <>
      <RunReport />
      <StepTitle>{t("queue.many.deposit", { count: going.length })}</StepTitle>
      <ManySummary {...{ sorted, takesDoubtful, fatesOf, notesOf }} onTakeDoubtful={setTakesDoubtful} />
      {going.length > 0 && requirements.license && (
        <LicenseConsent text={requirements.license.text} consent={consent} />
      )}
      <div className="dialog-actions dialog-foot deposit-decision">
        {children}
        {going.length > 0 && (
          <Button look="primary" icon="upload" onClick={start}>
            {t("deposit.plan.go")}
          </Button>
        )}
      </div>
    </>
  );
}
