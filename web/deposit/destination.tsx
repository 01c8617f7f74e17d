import type { ReactNode } from "react";
import type { DspaceClient } from "../core/dspace/rest/client";
import { failure } from "../core/dspace/rest/failure";
import { Button } from "../ui/button";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { session, signOut, useSession } from "./session";
import { AddressStep, ConfiguredAddress } from "./steps/address-step";
import { CollectionStep } from "./steps/collection-step";
import { NamedCollection } from "./steps/named-collection";
import { SignInStep, SignOut } from "./steps/sign-in-step";
import { Failure, Settled } from "./steps/step-parts";
import "./deposit.css";

/** Where the deposit is going, so far. Each line can be changed until it is under way. */
function SoFar({ isFixed, hasCollection }: { isFixed: boolean; hasCollection?: boolean }) {
  const { t } = useWords();
  const { config, collection: named } = useEditor().settings;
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
      <Settled label={t("deposit.settled.repository")} action={!config.dspaceUrl && change("changeRepository", leave)}>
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
      {hasCollection && user && collection && (
        <Settled
          label={t("deposit.settled.collection")}
          action={!named && change("changeCollection", () => session.update({ collection: undefined }))}
        >
          {collection.name}
        </Settled>
      )}
    </div>
  );
}

interface Props {
  hasCollection?: boolean;
  children: (client: DspaceClient) => ReactNode;
}

/** Asks for the first of repository and account that is not yet settled, and then gives way. */
export function SignedIn({ hasCollection, children }: Props) {
  const { config, framed, mayDeposit } = useEditor().settings;
  const { repository, user, running } = useSession();
  function step() {
    if (!mayDeposit) return <Failure error={failure("not-allowed")} />;
    if (!repository && config.dspaceUrl) return <ConfiguredAddress address={config.dspaceUrl} />;
    // In a frame, a host page could talk somebody into typing an address that takes their password.
    if (!repository) return framed ? <Failure error={failure("unconfigured")} /> : <AddressStep />;
    return user ? children(repository.client) : <SignInStep repository={repository} />;
  }
  return (
    <>
      <SoFar isFixed={!!running} hasCollection={hasCollection} />
      {step()}
    </>
  );
}

/** The same, and then the collection. */
export function Destination({ children }: { children: (client: DspaceClient, collection: string) => ReactNode }) {
  const { collection } = useSession();
  const named = useEditor().settings.collection;
  function step(client: DspaceClient) {
    if (!named) return collection ? children(client, collection.uuid) : <CollectionStep client={client} />;
    return (
      <NamedCollection client={client} id={named}>
        {(uuid) => children(client, uuid)}
      </NamedCollection>
    );
  }
  return <SignedIn hasCollection>{step}</SignedIn>;
}
