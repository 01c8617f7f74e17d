import { useState } from "react";
import { Button } from "../ui/button";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";

/** The question opens at the dialog's foot, and somebody who missed it would leave the drafts behind. */
const bringIntoView = (button: HTMLElement | null) => button?.scrollIntoView();

export function ClearAll({ onClear }: { onClear: () => void }) {
  const { t } = useWords();
  const [isAsking, setAsking] = useState(false);
  return (
    <div className="cluster drafts-clear">
      <Button look="link" icon="trash" aria-expanded={isAsking} onClick={() => setAsking(!isAsking)}>
        {t("drafts.clear")}
      </Button>
      {isAsking && (
        <Message tone="warning" boxed role="alert">
          <p>{t("drafts.clearWarning")}</p>
          <Button ref={bringIntoView} onClick={onClear}>
            {t("drafts.clearConfirm")}
          </Button>
        </Message>
      )}
    </div>
  );
}
