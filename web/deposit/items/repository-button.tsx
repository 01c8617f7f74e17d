import { useState } from "react";
import { Button } from "../../ui/button";
import { useWords } from "../../ui/words";
import { useSession } from "../session";
import { StepTitle } from "../steps/step-parts";
import { ItemSearch } from "./item-search";
import { Returned, ToReview, useWaiting } from "./queues";
import { SignedInDialog } from "./signed-in-dialog";

/** Takes the place of the header's button once that is pressed, and then says how much waits for a reviewer. */
export function RepositoryButton() {
  const { t } = useWords();
  const [isOpen, setOpen] = useState(true);
  const count = useWaiting().data?.length;
  const close = () => setOpen(false);
  return (
    <>
      <Button look="quiet" icon="search" aria-haspopup="dialog" autoFocus onClick={() => setOpen(true)}>
        {t(count ? "items.waiting.title" : "app.repository")}
        {!!count && (
          <span className="item-count" aria-hidden>
            {count}
          </span>
        )}
      </Button>
      {isOpen && (
        <SignedInDialog title={t("app.repository")} onClose={close}>
          {(client) => (
            <>
              <StepTitle>{t("items.choose")}</StepTitle>
              <ToReview client={client} onOpened={close} />
              <Returned client={client} onOpened={close} />
              <ItemSearch client={client} onOpened={close} />
            </>
          )}
        </SignedInDialog>
      )}
    </>
  );
}

/** For authors: their returned works once they are signed in, and until then the way to look for them. */
export function ReturnedWorks() {
  const { t } = useWords();
  const { repository, user } = useSession();
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  if (isOpen)
    return (
      <SignedInDialog title={t("items.returned.ask")} onClose={close}>
        {(client) => (
          <>
            <StepTitle>{t("items.choose")}</StepTitle>
            <Returned client={client} onOpened={close} isAsked />
          </>
        )}
      </SignedInDialog>
    );
  if (user && repository) return <Returned client={repository.client} onOpened={close} />;
  return (
    <p>
      <Button look="link" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t("items.returned.ask")}
      </Button>
    </p>
  );
}
