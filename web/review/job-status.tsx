import { quoting } from "../rules/wording";
import { Button } from "../ui/button";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import type { Fault } from "./work/jobs";

export function Progress({ label, value, onCancel }: { label: string; value: number; onCancel: () => void }) {
  const { t } = useWords();
  return (
    <div className="review-progress">
      <label className="stack tight">
        {label}
        <progress value={value} />
      </label>
      <Button onClick={onCancel}>{t("review.cancel")}</Button>
    </div>
  );
}

const NAMED_FAULTS = 8;

export function Faults({ faults }: { faults: Fault[] }) {
  const { t } = useWords();
  // One line for each message, with the places that it applies to.
  const places = new Map<string, string[]>();
  for (const { place, key, values } of faults.slice(0, NAMED_FAULTS)) {
    const message = quoting(t, key, values);
    places.set(message, [...(places.get(message) ?? []), place]);
  }
  const lines = [...places].map(([message, list]) => [list.join(", "), message].filter(Boolean).join(": "));
  if (faults.length > NAMED_FAULTS) lines.push(t("review.andMore", { count: faults.length - NAMED_FAULTS }));
  return (
    faults.length > 0 && (
      <Message tone="error" boxed role="alert">
        {lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </Message>
    )
  );
}
