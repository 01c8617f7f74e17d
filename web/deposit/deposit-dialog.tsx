import { useMemo, useState } from "react";
import { fingerprint } from "../core/record/values";
import { Dialog } from "../ui/dialog";
import { onDemand } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { useEditorState, useRecord } from "../works/context";
import { Destination, SignedIn } from "./destination";
import { ResultStep } from "./steps/result-step";
import { ReviewStep } from "./steps/review-step";
import { cancelOr } from "./use-deposit";

const AmendDeposit = onDemand("amend-deposit", () => import("./items/amend-deposit"));

/** Opens once the record has no errors, at the first step that is not yet settled. */
export default function DepositDialog({ onClose }: { onClose: () => void }) {
  const { t } = useWords();
  const last = useEditorState(({ facts }) => facts.deposit);
  /** The deposit that the person has chosen to repeat, by its item. */
  const [repeated, setRepeated] = useState<string>();
  const [isAmending, setAmending] = useState(false);
  const record = useRecord();
  const print = useMemo(() => fingerprint(record), [record]);
  // A work that has gone in shows its result again, so that a second item takes a choice.
  const isCurrent = last?.record?.fingerprint === print;
  const result = last?.item === repeated ? undefined : last;

  const close = () => cancelOr(onClose);
  return (
    <Dialog title={t("deposit.title")} onClose={close}>
      <div className="stack deposit">
        {result && isAmending ? (
          <SignedIn>{(client) => <AmendDeposit client={client} item={result.item} />}</SignedIn>
        ) : result ? (
          <ResultStep
            outcome={result}
            isCurrent={isCurrent}
            onAmend={() => setAmending(true)}
            onRepeat={() => setRepeated(result.item)}
            onClose={close}
          />
        ) : (
          <Destination>
            {(client, collection) => <ReviewStep client={client} collection={collection} onClose={close} />}
          </Destination>
        )}
      </div>
    </Dialog>
  );
}
