import type { Step } from "../../core/dspace/rest/fill-draft";
import { quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { useWords } from "../../ui/words";
import { cancelDeposit } from "../use-deposit";
import { StepTitle } from "./step-parts";

const SHARES = { starting: 0, describing: 0, uploading: 0, verifying: 1, submitting: 1 };

export function ProgressStep({ step: { stage, name, share }, isCancelled }: { step: Step; isCancelled: boolean }) {
  const { t, language } = useWords();
  const canCancel = !isCancelled && stage !== "submitting";
  const done = share ?? SHARES[stage];
  return (
    <>
      <StepTitle>{t("deposit.progress.title")}</StepTitle>
      <div className="stack tight">
        <progress className="deposit-progress" aria-label={t("deposit.progress.label")} value={done} />
        <div className="deposit-pages">
          <p role="status">
            {quoting(t, `deposit.progress.${isCancelled && stage !== "submitting" ? "cancelling" : stage}`, { name })}
          </p>
          {stage === "uploading" && <span className="hint">{done.toLocaleString(language, { style: "percent" })}</span>}
        </div>
      </div>
      <div className="dialog-actions">
        <Button aria-disabled={!canCancel} onClick={() => canCancel && cancelDeposit()}>
          {t("deposit.progress.cancel")}
        </Button>
      </div>
    </>
  );
}
