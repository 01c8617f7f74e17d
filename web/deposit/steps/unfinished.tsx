import type { DspaceClient } from "../../core/dspace/rest/client";
import { isFailure } from "../../core/dspace/rest/failure";
import { problemMessage } from "../../core/rules/problem";
import { quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditorState } from "../../works/context";
import { useDiscard } from "../use-deposit";

interface Props {
  client: DspaceClient;
  error: unknown;
  onDiscarded: () => void;
}

/** Why the last try stopped, and what it left in the repository. */
export function Unfinished({ client, error: depositError, onDiscarded }: Props) {
  const { t } = useWords();
  const discard = useDiscard(client);
  const error = discard.error ?? depositError;
  const { draft, submitted, record, target, creatingAfter } = useEditorState(({ facts }) => facts.attempt) ?? {};
  const hasDraft = draft && target?.account === client.account?.id;
  if (!error && !hasDraft) return null;
  const left = hasDraft ? (submitted ? "unknown" : "draft") : creatingAfter === undefined ? "intact" : "perhaps";
  const isCancelled = isFailure(error, "cancelled");
  return (
    <div className="stack tight" role="alert">
      {!!error && !(isCancelled && left === "unknown") && (
        <Message tone={isCancelled ? "note" : "error"} boxed>
          {problemMessage(t, error)}
        </Message>
      )}
      <Message tone="note" boxed={!!hasDraft}>
        <p>{quoting(t, `deposit.left.${left}`, { title: record?.title ?? "" })}</p>
        {hasDraft && (
          <Button
            look="link"
            onClick={() => discard.isPending || discard.mutate(undefined, { onSuccess: onDiscarded })}
          >
            {t("deposit.left.discard")}
          </Button>
        )}
      </Message>
    </div>
  );
}
