import { useMemo, useState } from "react";
import { failure } from "../core/dspace/rest/failure";
import { fingerprint } from "../core/record/values";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { useWords } from "../ui/words";
import { useEditor, useEditorState, useRecord } from "../works/context";
import { session, signOut, useSession } from "./session";
import { AddressStep, ConfiguredAddress } from "./steps/address-step";
import { CollectionStep } from "./steps/collection-step";
import { ResultStep } from "./steps/result-step";
import { ReviewStep } from "./steps/review-step";
import { SignInStep, SignOut } from "./steps/sign-in-step";
import { Failure, Settled } from "./steps/step-parts";
import { cancelDeposit } from "./use-deposit";
import "./deposit.css";

/** Where the deposit is going, so far. Each line can be changed until it is under way. */
function Destination({ isFixed }: { isFixed: boolean }) {
  const { t } = useWords();
  const { dspaceUrl } = useEditor().settings.config;
  const { repository, user, collection } = useSession();
  if (!repository) return null;
  const change = (key: string, onClick: () => void) =>
    !isFixed && (
      <Button look="link" aria-label={t(`deposit.settled.${key}`)} onClick={onClick}>
        {t("deposit.settled.change")}
      </Button>
    );
  const leave = () => {
    signOut();
    session.update({ repository: undefined });
  };
  return (
    <div className="deposit-destination">
      <Settled label={t("deposit.settled.repository")} action={!dspaceUrl && change("changeRepository", leave)}>
        {repository.name}
      </Settled>
      {user && (
        <Settled
          label={t("deposit.settled.account")}
          action={
            !isFixed && <SignOut aria-label={t("deposit.settled.changeAccount")}>{t("deposit.settled.change")}</SignOut>
          }
        >
          {user}
        </Settled>
      )}
      {user && collection && (
        <Settled
          label={t("deposit.settled.collection")}
          action={change("changeCollection", () => session.update({ collection: undefined }))}
        >
          {collection.name}
        </Settled>
      )}
    </div>
  );
}

/** Opens once the record has no errors, at the first step that is not yet settled. */
export default function DepositDialog({ onClose }: { onClose: () => void }) {
  const { t } = useWords();
  const { config, framed } = useEditor().settings;
  const { repository, user, collection, running } = useSession();
  const last = useEditorState(({ facts }) => facts.deposit);
  /** The deposit that the person has chosen to repeat, by its item. */
  const [repeated, setRepeated] = useState<string>();
  const record = useRecord();
  const print = useMemo(() => fingerprint(record), [record]);
  // A work that has gone in shows its result again, so that a second item takes a choice.
  const isCurrent = last?.record?.fingerprint === print;
  const result = last?.item === repeated ? undefined : last;

  function close() {
    // The first press only cancels, since it may be too late and the person must see how it ends. A second one leaves.
    if (running && !running.controller.signal.aborted) return cancelDeposit();
    onClose();
  }

  function step() {
    if (result)
      return (
        <ResultStep outcome={result} isCurrent={isCurrent} onRepeat={() => setRepeated(result.item)} onClose={close} />
      );
    if (!repository && config.dspaceUrl) return <ConfiguredAddress address={config.dspaceUrl} />;
    // In a frame, a host page could talk somebody into typing an address that takes their password.
    if (!repository) return framed ? <Failure error={failure("unconfigured")} /> : <AddressStep />;
    if (!user) return <SignInStep repository={repository} />;
    if (!collection) return <CollectionStep client={repository.client} />;
    return <ReviewStep client={repository.client} collection={collection.uuid} onClose={close} />;
  }
  return (
    <Dialog title={t("deposit.title")} onClose={close}>
      <div className="stack deposit">
        {!result && <Destination isFixed={!!running} />}
        {step()}
      </div>
    </Dialog>
  );
}
