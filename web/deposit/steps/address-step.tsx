import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { connect } from "../../core/dspace/rest/connect";
import { Button } from "../../ui/button";
import { Field } from "../../ui/field";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { browserTransport } from "../browser-transport";
import { session } from "../session";
import { followSession, sharingTransport } from "../shared-session";
import { Failure, StepTitle, Waiting } from "./step-parts";

async function connectTo(address: string, mayShare = false) {
  const repository = await connect(address, location.origin, mayShare ? sharingTransport : browserTransport, mayShare);
  if (repository.sharesSession) await followSession(repository.client);
  session.update({ repository });
  return true;
}

export function ConfiguredAddress({ address }: { address: string }) {
  const { t } = useWords();
  const { config, mayDeposit } = useEditor().settings;
  const { error, isFetching, refetch } = useQuery({
    queryKey: ["dspace", address],
    queryFn: () => connectTo(address, config.dspaceSession && mayDeposit && address === config.dspaceUrl),
    gcTime: 0,
  });
  return isFetching ? <Waiting>{t("deposit.connecting")}</Waiting> : <Failure error={error} retry={() => refetch()} />;
}

export function AddressStep() {
  const { t } = useWords();
  const [address, setAddress] = useState(useEditor().store.get().facts.attempt?.target?.api ?? "");
  const { mutate, error, isPending } = useMutation({ mutationFn: (typed: string) => connectTo(typed) });
  return (
    <form
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate(address);
      }}
    >
      <StepTitle>{t("deposit.address.title")}</StepTitle>
      <Field label={t("deposit.address.label")} hint={t("deposit.address.hint")}>
        {(control) => (
          <input
            {...control}
            name="dspace-address"
            type="url"
            spellCheck={false}
            value={address}
            onChange={({ target }) => setAddress(target.value)}
          />
        )}
      </Field>
      <Failure error={error} />
      <div className="dialog-actions">
        <Button look="primary" type="submit" aria-disabled={isPending}>
          {t(isPending ? "deposit.connecting" : "deposit.address.go")}
        </Button>
      </div>
    </form>
  );
}
