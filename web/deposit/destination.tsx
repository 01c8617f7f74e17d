import type { ReactNode } from "react";
import type { DspaceClient } from "../core/dspace/rest/client";
import { failure } from "../core/dspace/rest/failure";
import { Button } from "../ui/button";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { session, signOut, useSession } from "./session";
import { AddressStep, ConfiguredAddress } from "./steps/address-step";
import { CollectionStep } from "./steps/collection-step";
import { SignInStep, SignOut } from "./steps/sign-in-step";
import { Failure, Settled } from "./steps/step-parts";
import "./deposit.css";

/** Where the deposit is going, so far. Each line can be changed until it is under way. */
function SoFar({ isFixed }: { isFixed: boolean }) {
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

/** Asks for the first of repository, account and collection that is not yet settled, and then gives way. */
export function Destination({ children }: { children: (client: DspaceClient, collection: string) => ReactNode }) {
  const { config, framed } = useEditor().settings;
  const { repository, user, collection, running } = useSession();
  function step() {
    if (!repository && config.dspaceUrl) return <ConfiguredAddress address={config.dspaceUrl} />;
    // In a frame, a host page could talk somebody into typing an address that takes their password.
    if (!repository) return framed ? <Failure error={failure("unconfigured")} /> : <AddressStep />;
    if (!user) return <SignInStep repository={repository} />;
    if (!collection) return <CollectionStep client={repository.client} />;
    return children(repository.client, collection.uuid);
  }
  return (
    <>
      <SoFar isFixed={!!running} />
      {step()}
    </>
  );
}
