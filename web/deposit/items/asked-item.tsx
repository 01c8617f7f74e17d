import { useEffect, useState } from "react";
import { Button } from "../../ui/button";
import { useWords } from "../../ui/words";
import { type Choosing, OpeningStatus, useOpening } from "./item-list";
import { SignedInDialog } from "./signed-in-dialog";

function Opening({ reference, ...choosing }: Choosing & { reference: string }) {
  const { t } = useWords();
  const opening = useOpening(choosing);
  const { mutate } = opening;
  useEffect(() => mutate(reference), [mutate, reference]);
  return (
    <>
      <OpeningStatus opening={opening} />
      {opening.isError && (
        <div className="dialog-actions">
          <Button onClick={() => mutate(reference)}>{t("ui.retry")}</Button>
        </div>
      )}
    </>
  );
}

/** Opens the item that `?item=` names, after signing in. */
export function AskedItem() {
  const { t } = useWords();
  const [reference, setReference] = useState(() => new URLSearchParams(location.search).get("item"));

  /** From now on the work is a draft, which a reload must bring back with its edits. */
  function close() {
    const address = new URL(location.href);
    address.searchParams.delete("item");
    history.replaceState(history.state, "", address);
    setReference(null);
  }
  return (
    reference && (
      <SignedInDialog title={t("items.search.label")} onClose={close}>
        {(client) => <Opening client={client} reference={reference} onOpened={close} />}
      </SignedInDialog>
    )
  );
}
