import { useState } from "react";
import { Button } from "../ui/button";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";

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
          <Button onClick={onClear}>{t("drafts.clearConfirm")}</Button>
        </Message>
      )}
    </div>
  );
}
