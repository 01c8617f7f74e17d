import { accessWarnings } from "../../core/dspace/rest/outcome";
import { quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { useWords } from "../../ui/words";
import { useSession } from "../session";
import { Verdict } from "../steps/verdict";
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
      <Verdict
        tone={tone}
        title={t(`items.ending.${exposed.length > 0 ? "leaked" : kind}`)}
        warnings={warnings}
        isProven={provenClosed}
      >
        <p>{quoting(t, `items.ending.${kind}Text`, { title })}</p>
        {isArchived && repository?.site && (
          <a href={`${repository.site}/items/${encodeURIComponent(standing.uuid)}`} target="_blank" rel="noreferrer">
            {t("deposit.result.archivedLink")}
          </a>
        )}
      </Verdict>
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
