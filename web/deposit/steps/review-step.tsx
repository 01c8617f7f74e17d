import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { discover, type FormInput, type Requirements } from "../../core/dspace/rest/discover";
import { planDeposit } from "../../core/dspace/rest/plan";
import { Problem, problemMessage } from "../../core/rules/problem";
import { quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { attachments } from "../../works/attachments";
import { useEditor, useEditorState, useRecord } from "../../works/context";
import { submit } from "../../works/submission";
import { Risks } from "../risks";
import { useSession, whileSignedIn } from "../session";
import { useDeposit } from "../use-deposit";
import { useConsent } from "./consent";
import { LicenseConsent } from "./license-consent";
import { PlanSummary } from "./plan-summary";
import { ProgressStep } from "./progress-step";
import { OtherForm, Questions } from "./questions";
import { Failure, StepTitle, Waiting } from "./step-parts";
import { Unfinished } from "./unfinished";

interface Props {
  client: DspaceClient;
  onClose: () => void;
}

function Review({ client, requirements, onClose }: Props & { requirements: Requirements }) {
  const { t } = useWords();
  const [editor, record] = [useEditor(), useRecord()];
  const { running, lastTitle } = useSession();
  const last = useEditorState(({ facts }) => facts.deposit);
  const consent = useConsent();
  const [hasTried, setTried] = useState(false);
  const questions = useRef<HTMLElement>(null);
  const deposit = useDeposit(client);
  const plan = useMemo(
    () => planDeposit(record, requirements, { ...editor.options(), blobOf: (id) => attachments.get(id) }),
    [editor, record, requirements],
  );
  if (running) return <ProgressStep step={running.step} isCancelled={running.controller.signal.aborted} />;

  const stops = plan.stops.filter((stop) => !plan.unanswered.some((answer) => answer.stop === stop));
  const isPossible = stops.length === 0;
  function faultOf(input: FormInput) {
    const { stop } = plan.unanswered.find((answer) => answer.input === input) ?? {};
    return stop && hasTried
      ? problemMessage(t, stop.key.endsWith("required") ? new Problem("deposit.questions.needed") : stop)
      : undefined;
  }
  async function start() {
    if (plan.unanswered.length > 0) {
      flushSync(() => setTried(true));
      return questions.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
    }
    if (requirements.license && !consent.isGiven) return consent.ask();
    // Another tab, or a host page, may have changed the work since this plan was shown.
    if (!(await submit(editor))) onClose();
    else if (editor.store.get().record === record && editor.store.get().facts.deposit?.item === last?.item)
      deposit.mutate(plan);
  }
  return (
    <>
      <StepTitle>{t(deposit.error ? "deposit.plan.interrupted" : "deposit.plan.title")}</StepTitle>
      <Unfinished client={client} error={deposit.error} onDiscarded={deposit.reset} />
      {(last || lastTitle === plan.title) && (
        <Message tone="warning" boxed>
          {quoting(t, "deposit.plan.again", { title: last?.record?.title ?? plan.title })}
        </Message>
      )}
      <Risks />
      <OtherForm />
      <Questions ref={questions} client={client} asked={plan.asked} faultOf={faultOf} />
      <PlanSummary plan={{ ...plan, stops }} />
      {isPossible && requirements.license && <LicenseConsent text={requirements.license.text} consent={consent} />}
      <div className="dialog-actions dialog-foot deposit-decision">
        <Button look={isPossible ? "quiet" : "primary"} onClick={onClose}>
          {t("deposit.plan.back")}
        </Button>
        {isPossible && (
          <Button look="primary" icon="upload" onClick={start}>
            {t(deposit.error ? "ui.retry" : "deposit.plan.go")}
          </Button>
        )}
      </div>
    </>
  );
}

/** Gives way once it knows what the collection asks of a deposit. */
export function WithRequirements(props: {
  client: DspaceClient;
  collection: string;
  children: (requirements: Requirements) => ReactNode;
}) {
  const { t } = useWords();
  const { client, collection, children } = props;
  // Asked afresh each time: an administrator may just have mended the form.
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ["dspace", client.api, client.account?.id, "requirements", collection],
    queryFn: () => whileSignedIn(discover(client, collection)),
    gcTime: 0,
  });
  if (isFetching) return <Waiting>{t("deposit.plan.loading")}</Waiting>;
  return data ? children(data) : <Failure error={error} retry={() => refetch()} />;
}

export const ReviewStep = ({ collection, ...props }: Props & { collection: string }) => (
  <WithRequirements client={props.client} collection={collection}>
    {(requirements) => <Review {...props} requirements={requirements} />}
  </WithRequirements>
);
