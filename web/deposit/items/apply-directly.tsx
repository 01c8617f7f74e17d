import { useState } from "react";
import type { TopicName } from "../../core/dspace/changes/topics";
import { type Correction, opensWork, referenceTo } from "../../core/dspace/items/apply-correction";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { isFailure } from "../../core/dspace/rest/failure";
import { problemMessage } from "../../core/rules/problem";
import { shorten } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { useConsent } from "../steps/consent";
import { Failure, StepTitle } from "../steps/step-parts";
import { cancelDeposit, cancelOr } from "../use-deposit";
import { SignedInDialog } from "./signed-in-dialog";
import { useApplying } from "./use-applying";
import { WideningConsent } from "./warnings";

interface Props {
  items: Correction[];
  fixes: TopicName[];
}

/** In another tab, so that the review stays as it is. */
function AmendLink({ item }: { item: Correction }) {
  const address = new URL(location.href);
  address.searchParams.set("item", referenceTo(item));
  return (
    <a href={address.href} target="_blank" rel="noreferrer">
      {shorten(item.title) || item.id}
    </a>
  );
}

interface Progress extends Props, ReturnType<typeof useApplying> {
  client: DspaceClient;
  onClose: () => void;
}

function Applying({ client, items, fixes, run, pending, results, onClose }: Progress) {
  const { t } = useWords();
  const consent = useConsent();
  const opening = pending.filter(opensWork);
  const count = (wanted: string) => results.filter(({ state }) => state === wanted).length;
  const troubled = results.filter(({ problems }) => problems.length > 0);

  const start = () => (opening.length === 0 || consent.isGiven ? run.mutate(client) : consent.ask());
  return (
    <>
      <StepTitle key={run.status}>{t("items.apply.heading", { count: items.length })}</StepTitle>
      {run.isIdle && <p>{t("items.apply.about", { context: fixes.length > 0 ? "fixes" : undefined })}</p>}
      {!run.isIdle && (
        <div className="stack tight">
          <progress
            className="deposit-progress"
            aria-label={t("items.apply.title")}
            value={results.length}
            max={items.length}
          />
          <p role="status">
            {t("items.apply.tally", {
              changed: count("changed"),
              unchanged: count("unchanged"),
              failed: count("failed"),
              left: items.length - results.length,
            })}
          </p>
        </div>
      )}
      {!isFailure(run.error, "session-expired") && <Failure error={run.error} />}
      {troubled.length > 0 && (
        <Message tone="warning" boxed>
          <ul className="deposit-stops">
            {troubled.map(({ item, problems }) => (
              <li key={item.id}>
                <AmendLink item={item} />: {problems.map((problem) => problemMessage(t, problem)).join(" ")}
              </li>
            ))}
          </ul>
        </Message>
      )}
      {opening.length > 0 && !run.isPending && (
        <>
          <ul className="item-list item-works" aria-label={t("items.apply.opening")}>
            {opening.map((item) => (
              <li key={item.id}>
                <AmendLink item={item} />
              </li>
            ))}
          </ul>
          <WideningConsent consent={consent}>{t("items.apply.confirm", { count: opening.length })}</WideningConsent>
        </>
      )}
      <div className="dialog-actions dialog-foot deposit-decision">
        <Button look={pending.length > 0 ? "quiet" : "primary"} onClick={run.isPending ? cancelDeposit : onClose}>
          {t(run.isPending ? "items.apply.stop" : run.isIdle ? "items.go.back" : "deposit.result.done")}
        </Button>
        {pending.length > 0 && !run.isPending && (
          <Button look="primary" onClick={start}>
            {t(run.isIdle ? "items.apply.go" : "items.apply.rest", { count: pending.length })}
          </Button>
        )}
      </div>
    </>
  );
}

/** Offers to write a review's corrections to the repository, in place of a CSV. */
export default function ApplyDirectly(props: Props) {
  const { t } = useWords();
  const { framed } = useEditor().settings;
  const [isOpen, setOpen] = useState(false);
  const applying = useApplying(props.items, props.fixes);
  const close = () => cancelOr(() => setOpen(false));
  if (framed) return null;
  return (
    <Message tone="note" boxed>
      <p>{t("items.apply.offer", { count: props.items.length })}</p>
      <Button look="link" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t("items.apply.title")}
      </Button>
      {isOpen && (
        <SignedInDialog title={t("items.apply.title")} onClose={close}>
          {(client) => <Applying {...props} {...applying} client={client} onClose={close} />}
        </SignedInDialog>
      )}
    </Message>
  );
}
