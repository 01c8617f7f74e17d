import { useEffect, useMemo, useRef } from "react";
import { Button } from "../ui/button";
import { Icon } from "../ui/icon";
import { useWords } from "../ui/words";
import { questionLabel } from "./answers";
import { LongList } from "./item-link";
import { ENDED, Panel } from "./overview";
import type { Review } from "./use-review";

const SHOWN = 5;

/** The questions that the records ask, by how many ask each. Those that keep records from complying come first. */
export function Decisions({ review: { entries, undo }, onAsk }: { review: Review; onAsk: (question: string) => void }) {
  const { t, language } = useWords();
  const ranked = useMemo(() => {
    const counts = new Map<string, number>();
    for (const { row } of entries)
      for (const question of row.questions) counts.set(question, (counts.get(question) ?? 0) + 1);
    counts.delete(ENDED);
    const weight = ([question, count]: [string, number]) => count * (/^(?:access|type|embargo)/.test(question) ? 4 : 1);
    return [...counts].sort((a, b) => weight(b) - weight(a));
  }, [entries]);
  const undoing = useRef<HTMLButtonElement>(null);
  // The question that had the focus is gone once it is answered.
  useEffect(() => {
    if (document.activeElement === document.body) undoing.current?.focus({ preventScroll: true });
  }, [ranked]);
  const ask = ([question, count]: [string, number]) => (
    <button type="button" className="meter tone-edit" aria-haspopup="dialog" onClick={() => onAsk(question)}>
      <Icon name="edit" />
      <span>{questionLabel(t, question)}</span> <b>{count.toLocaleString(language)}</b>
    </button>
  );
  if (ranked.length === 0 && !undo) return null;
  return (
    <Panel title={t("review.decide")}>
      <ul className="meters">
        {ranked.slice(0, SHOWN).map((one) => (
          <li key={one[0]}>{ask(one)}</li>
        ))}
      </ul>
      {ranked.length > SHOWN && (
        <details>
          <summary className="label">{t("review.moreQuestions", { count: ranked.length - SHOWN })}</summary>
          <div className="meters">
            <LongList of={ranked.slice(SHOWN)}>{ask}</LongList>
          </div>
        </details>
      )}
      {undo && (
        <Button ref={undoing} look="link" icon="undo" onClick={undo}>
          {t("review.undoDecision")}
        </Button>
      )}
    </Panel>
  );
}
