import { memo } from "react";
import { remembering } from "../core/record/text";
import { quoting } from "../core/rules/wording";
import { Button } from "../ui/button";
import { Message, type Tone } from "../ui/message";
import { useWords } from "../ui/words";
import type { Fault } from "./worker/jobs";

export function Progress({ label, value, onCancel }: { label: string; value: number; onCancel?: () => void }) {
  const { t } = useWords();
  return (
    <div className="review-progress">
      <label>
        {label}
        <span className="hint" aria-hidden>
          {t("review.percent", { percent: Math.floor(100 * value) })}
        </span>
        <progress value={value} />
      </label>
      {onCancel && <Button onClick={onCancel}>{t("review.cancel")}</Button>}
    </div>
  );
}

const NAMED_MESSAGES = 5;
const NAMED_PLACES = 3;

/** One line for each message, with the places that it applies to. */
export const Faults = memo(function Faults({ faults, tone = "error" }: { faults: Fault[]; tone?: Tone }) {
  const { t } = useWords();
  if (faults.length === 0) return null;
  const kinds = new Map<string, string[]>();
  let unnamed = 0;
  const worded = remembering((json) => quoting(t, ...(JSON.parse(json) as [string, Fault["values"]])));
  for (const { place, key, values } of faults) {
    const message = worded(JSON.stringify([key, values]));
    if (!kinds.has(message) && kinds.size < NAMED_MESSAGES) kinds.set(message, []);
    if (!kinds.has(message)) unnamed++;
    else if (place) kinds.get(message)?.push(place);
  }
  const more = (count: number) => (count > 0 ? ` ${t("review.andMore", { count })}` : "");
  return (
    <Message tone={tone} boxed role="alert">
      <ul className="plain-list stack tight">
        {[...kinds].map(([message, places]) => (
          <li key={message}>
            {places.length > 0 && (
              <b>{places.slice(0, NAMED_PLACES).join(", ") + more(places.length - NAMED_PLACES)}: </b>
            )}
            {message}
          </li>
        ))}
        {unnamed > 0 && <li>{more(unnamed)}</li>}
      </ul>
    </Message>
  );
});
