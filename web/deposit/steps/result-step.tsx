import { accessWarnings, type Outcome } from "../../core/dspace/rest/outcome";
import { quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { Verdict } from "./verdict";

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
      <Verdict
        tone={tone}
        title={t(`deposit.result.${exposed.length > 0 ? "leaked" : state}`)}
        warnings={warnings}
        isProven={provenClosed && isCurrent}
      >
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
      </Verdict>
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
