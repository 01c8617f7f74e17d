import { quoting } from "../rules/wording";
import { Button } from "../ui/button";
import { Message, type Tone } from "../ui/message";
import { useWords } from "../ui/words";
import type { Fault } from "./work/jobs";

export function Progress({ label, value, onCancel }: { label: string; value: number; onCancel: () => void }) {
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
      <Button onClick={onCancel}>{t("review.cancel")}</Button>
    </div>
  );
}

const NAMED_MESSAGES = 5;
const NAMED_PLACES = 3;

/** One line for each message, with the places that it applies to. */
export function Faults({ faults, tone = "error" }: { faults: Fault[]; tone?: Tone }) {
  const { t } = useWords();
  if (faults.length === 0) return null;
  const kinds = new Map<string, { fault: Fault; places: string[] }>();
  for (const fault of faults) {
    const kind = JSON.stringify([fault.key, fault.values]);
    if (!kinds.has(kind)) kinds.set(kind, { fault, places: [] });
    if (fault.place) kinds.get(kind)?.places.push(fault.place);
  }
  const more = (count: number) => (count > 0 ? ` ${t("review.andMore", { count })}` : "");
  return (
    <Message tone={tone} boxed role="alert">
      <ul className="plain-list stack tight">
        {[...kinds].slice(0, NAMED_MESSAGES).map(([kind, { fault, places }]) => (
          <li key={kind}>
            {places.length > 0 && (
              <b>{places.slice(0, NAMED_PLACES).join(", ") + more(places.length - NAMED_PLACES)}: </b>
            )}
            {quoting(t, fault.key, fault.values)}
          </li>
        ))}
        {kinds.size > NAMED_MESSAGES && <li>{more(kinds.size - NAMED_MESSAGES)}</li>}
      </ul>
    </Message>
  );
}
