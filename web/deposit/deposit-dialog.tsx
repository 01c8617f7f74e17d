import { useMemo, useState } from "react";
import { fingerprint } from "../core/record/values";
import { Dialog } from "../ui/dialog";
import { useWords } from "../ui/words";
import { useEditorState, useRecord } from "../works/context";
import { Destination } from "./destination";
import { ResultStep } from "./steps/result-step";
import { ReviewStep } from "./steps/review-step";
import { cancelOr } from "./use-deposit";

/** Opens once the record has no errors, at the first step that is not yet settled. */
export default function DepositDialog({ onClose }: { onClose: () => void }) {
  const { t } = useWords();
  const last = useEditorState(({ facts }) => facts.deposit);
  /** The deposit that the person has chosen to repeat, by its item. */
  const [repeated, setRepeated] = useState<string>();
  const record = useRecord();
  const print = useMemo(() => fingerprint(record), [record]);
  // A work that has gone in shows its result again, so that a second item takes a choice.
  const isCurrent = last?.record?.fingerprint === print;
  const result = last?.item === repeated ? undefined : last;

  const close = () => cancelOr(onClose);
  return (
    <Dialog title={t("deposit.title")} onClose={close}>
      <div className="stack deposit">
        {result ? (
          <ResultStep
            outcome={result}
            isCurrent={isCurrent}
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
