import { accessWarnings, type Outcome } from "../../core/dspace/rest/outcome";
import { quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { Icon } from "../../ui/icon";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { StepTitle } from "./step-parts";

interface Props {
  outcome: Outcome & { site?: string };
  /** False if the form now holds something other than what went in. */
  isCurrent: boolean;
  onAmend: () => void;
  onRepeat: () => void;
  onClose: () => void;
}

export function ResultStep({ outcome, isCurrent, onAmend, onRepeat, onClose }: Props) {
  const { t } = useWords();
  const editor = useEditor();
  const { archived, hidden, handle, item, exposed, provenClosed, record, site } = outcome;
  const state = hidden ? "hidden" : archived ? "archived" : "review";
  const page = archived ? (handle ? `handle/${encodeURI(handle)}` : `items/${encodeURIComponent(item)}`) : "mydspace";
  const warnings = [...accessWarnings(t, outcome), ...(isCurrent ? [] : [t("deposit.result.earlier")])];
  const tone = exposed.length > 0 ? "error" : warnings.length > 0 || hidden ? "warning" : "success";

  function startAnother() {
    onClose();
    editor.open();
  }
  return (
    <>
      <div className="deposit-result" data-tone={tone}>
        <Icon name={tone} />
        <StepTitle>{t(`deposit.result.${exposed.length > 0 ? "leaked" : state}`)}</StepTitle>
        <p>{quoting(t, `deposit.result.${state}Text`, { title: record?.title ?? "" })}</p>
        {handle && (
          <p>
            Handle: <strong>{handle}</strong>
          </p>
        )}
        {site && !hidden && (
          <a href={`${site}/${page}`} target="_blank" rel="noreferrer">
            {t(`deposit.result.${state}Link`)}
          </a>
        )}
      </div>
      {warnings.map((text) => (
        <Message key={text} tone={tone} boxed role="alert">
          {text}
        </Message>
      ))}
      {provenClosed && isCurrent && (
        <Message tone="success" boxed>
          {t("deposit.result.closed")}
        </Message>
      )}
      <div className="dialog-actions">
        {!isCurrent && (
          <Button look="quiet" onClick={onRepeat}>
            {t("deposit.result.current")}
          </Button>
        )}
        {isCurrent && !editor.settings.framed && <Button onClick={startAnother}>{t("deposit.result.another")}</Button>}
        {!isCurrent && <Button onClick={onAmend}>{t("deposit.result.amend")}</Button>}
        <Button look="primary" onClick={onClose}>
          {t("deposit.result.done")}
        </Button>
      </div>
    </>
  );
}
