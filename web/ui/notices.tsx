import { useEffect } from "react";
import type { Translate } from "../core/rules/finding";
import { Button, IconButton } from "./button";
import { createStore, useStore } from "./store";
import { useWords } from "./words";

/** A key of the locales, or a function: never finished text, which could not follow a change of language. */
type Wording = string | ((t: Translate) => string);

interface Notice {
  text: Wording;
  action?: { label: Wording; run: () => void };
}

const notices = createStore<{ shown?: Notice; spoken?: string }>({});

const LINGER_MS = { plain: 8000, withAction: 20_000 };

/** Shows a passing message, perhaps with something to do about it. */
export const notify = (text: Wording, action?: Notice["action"]) => notices.update({ shown: { text, action } });

/** Tells screen readers of a change that others can see. */
export const announce = (spoken: string) => notices.update({ spoken });

export const dismiss = () => notices.update({ shown: undefined });

export function Notices() {
  const { t } = useWords();
  const worded = (text: Wording) => (typeof text === "string" ? t(text) : text(t));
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
          <span>{worded(shown.text)}</span>
          {shown.action && (
            <Button look="quiet" onClick={act}>
              {worded(shown.action.label)}
            </Button>
          )}
          <IconButton icon="close" label={t("ui.close")} onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
