import { accessWarnings } from "../../core/dspace/rest/outcome";
import { quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { Icon } from "../../ui/icon";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useSession } from "../session";
import { StepTitle } from "../steps/step-parts";
import { ToReview } from "./queues";
import type { Result } from "./use-saving";

/** How it ended, and for a reviewer what waits next. */
export function EndingStep({ result, onClose }: { result: Result; onClose: () => void }) {
  const { t } = useWords();
  const { repository, user } = useSession();
  const { act, title, standing, exposed = [], unproven = [], provenClosed } = result;
  const isArchived = standing?.stage === "archived";
  const kind = act.kind === "approve" || act.kind === "resubmit" ? (isArchived ? "published" : act.kind) : act.kind;
  const warnings = accessWarnings(t, { exposed, unproven, finishedElsewhere: false });
  const tone = exposed.length > 0 ? "error" : warnings.length > 0 ? "warning" : "success";
  return (
    <>
      <div className="deposit-result" data-tone={tone}>
        <Icon name={tone} />
        <StepTitle>{t(`items.ending.${exposed.length > 0 ? "leaked" : kind}`)}</StepTitle>
        <p>{quoting(t, `items.ending.${kind}Text`, { title })}</p>
        {isArchived && repository?.site && (
          <a href={`${repository.site}/items/${encodeURIComponent(standing.uuid)}`} target="_blank" rel="noreferrer">
            {t("deposit.result.archivedLink")}
          </a>
        )}
      </div>
      {warnings.map((text) => (
        <Message key={text} tone={tone} boxed role="alert">
          {text}
        </Message>
      ))}
      {provenClosed && (
        <Message tone="success" boxed>
          {t("deposit.result.closed")}
        </Message>
      )}
      {act.kind !== "save" && act.kind !== "resubmit" && user && repository && (
        <ToReview client={repository.client} onOpened={onClose} />
      )}
      <div className="dialog-actions">
        <Button look="primary" onClick={onClose}>
          {t("deposit.result.done")}
        </Button>
      </div>
    </>
  );
}
