import { useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { Destination } from "../destination";
import { useSession } from "../session";
import { WithRequirements } from "../steps/review-step";
import { Failure, Waiting } from "../steps/step-parts";
import { cancelOr } from "../use-deposit";
import { DepositMany } from "./deposit-many";
import { PackMany } from "./pack-many";
import { forgetRun } from "./run-many";
import { type Candidate, candidatesAmong } from "./sort-out";
import "./many.css";

/** Finishes many works at once: by deposit where a DSpace is configured, and otherwise as one package. */
export function FinishMany({ ids, onClose }: { ids: string[]; onClose: () => void }) {
  const editor = useEditor();
  const { t } = useWords();
  const [isDeposit, setDeposit] = useState(!!editor.settings.config.dspaceUrl);
  const { running } = useSession();
  const { data, error, refetch } = useQuery({
    queryKey: ["candidates"],
    queryFn: () => candidatesAmong(editor, ids),
    gcTime: 0,
    structuralSharing: false,
  });
  useEffect(() => () => forgetRun(), []);
  const close = () => cancelOr(onClose);
  const back = (
    <Button look="quiet" onClick={close}>
      {t("queue.back")}
    </Button>
  );
  const way = (candidates: Candidate[]) =>
    isDeposit ? (
      <Destination>
        {(client, collection) => (
          <WithRequirements client={client} collection={collection}>
            {(requirements) => (
              <DepositMany {...{ client, requirements, candidates }} onRun={refetch}>
                {back}
              </DepositMany>
            )}
          </WithRequirements>
        )}
      </Destination>
    ) : (
      <PackMany candidates={candidates} onStale={refetch}>
        {back}
      </PackMany>
    );
  return (
    <Dialog title={t(isDeposit ? "deposit.title" : "packages.saf.title")} onClose={close}>
      <div className="stack deposit">
        {!running && (
          <Button
            look="link"
            icon={isDeposit ? "download" : "upload"}
            onClick={() => refetch().then(() => setDeposit(!isDeposit))}
          >
            {t(isDeposit ? "queue.many.toPackage" : "packages.deposit")}
          </Button>
        )}
        {data ? (
          way(data)
        ) : error ? (
          <Failure error={error} retry={() => refetch()} />
        ) : (
          <Waiting>{t("ui.loading")}</Waiting>
        )}
      </div>
    </Dialog>
  );
}
