import { useEditor } from "../editor/context";
import { replaceRecord } from "../editor/replace";
import { quoting } from "../rules/wording";
import { Button } from "../ui/button";
import { Icon } from "../ui/icon";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import type { Outcome } from "./outcome";
import { session } from "./session";
import { StepTitle } from "./step-parts";

interface Props {
  outcome: Outcome;
  /** False if the form now holds something other than what went in. */
  isCurrent: boolean;
  site?: string;
  onClose: () => void;
}

export function ResultStep({ outcome, isCurrent, site, onClose }: Props) {
  const { t } = useWords();
  const editor = useEditor();
  const { archived, handle, item, exposed, provenClosed, record } = outcome;
  const state = archived ? "archived" : "review";
  const page = archived ? (handle ? `handle/${encodeURI(handle)}` : `items/${encodeURIComponent(item)}`) : "mydspace";

  function startAnother() {
    onClose();
    replaceRecord(editor);
  }
  return (
    <>
      <div className="deposit-result">
        <Icon name="success" />
        <StepTitle>{t(`deposit.result.${state}`)}</StepTitle>
        <p>{quoting(t, `deposit.result.${state}Text`, { title: record?.title ?? "" })}</p>
        {handle && (
          <p>
            Handle: <strong>{handle}</strong>
          </p>
        )}
        {site && (
          <a href={`${site}/${page}`} target="_blank" rel="noreferrer">
            {t(`deposit.result.${state}Link`)}
          </a>
        )}
      </div>
      {exposed.map((name) => (
        <Message key={name} tone="error" boxed role="alert">
          {quoting(t, "deposit.result.exposed", { name })}
        </Message>
      ))}
      {provenClosed && (
        <Message tone="success" boxed>
          {t("deposit.result.closed")}
        </Message>
      )}
      {!isCurrent && (
        <Message tone="warning" boxed role="alert">
          {t("deposit.result.earlier")}
        </Message>
      )}
      <div className="dialog-actions">
        {!isCurrent && (
          <Button look="quiet" onClick={() => session.update({ last: { outcome, seen: true } })}>
            {t("deposit.result.current")}
          </Button>
        )}
        {isCurrent && !editor.settings.framed && <Button onClick={startAnother}>{t("deposit.result.another")}</Button>}
        <Button look="primary" onClick={onClose}>
          {t("deposit.result.done")}
        </Button>
      </div>
    </>
  );
}
