import { useEffect } from "react";
import { Button, IconButton } from "./button";
import { createStore, useStore } from "./store";
import { useWords } from "./words";

interface Notice {
  text: string;
  action?: { label: string; run: () => void };
}

const notices = createStore<{ shown?: Notice; spoken?: string }>({});

const LINGER_MS = { plain: 8000, withAction: 20_000 };

/** Shows a passing message, perhaps with something to do about it. */
export const notify = (text: string, action?: Notice["action"]) => notices.update({ shown: { text, action } });

/** Tells screen readers of a change that others can see. */
export const announce = (spoken: string) => notices.update({ spoken });

export const dismiss = () => notices.update({ shown: undefined });

export function Notices() {
  const { t } = useWords();
  const { shown, spoken } = useStore(notices, (state) => state);
  useEffect(() => {
    const timer = shown && setTimeout(dismiss, shown.action ? LINGER_MS.withAction : LINGER_MS.plain);
    return () => clearTimeout(timer);
  }, [shown]);
  // An announcement that stayed would be met later, out of place.
  useEffect(() => {
    const timer = spoken ? setTimeout(() => notices.update({ spoken: undefined }), LINGER_MS.withAction) : undefined;
    return () => clearTimeout(timer);
  }, [spoken]);
  const act = () => {
    dismiss();
    shown?.action?.run();
  };
  return (
    <div className="notices" aria-live="polite">
      <span className="visually-hidden">{spoken}</span>
      {shown && (
        <div className="notice">
          <span>{shown.text}</span>
          {shown.action && (
            <Button look="quiet" onClick={act}>
              {shown.action.label}
            </Button>
          )}
          <IconButton icon="close" label={t("ui.close")} onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
