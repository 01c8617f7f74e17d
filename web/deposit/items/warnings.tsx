import type { ReactNode, Ref } from "react";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";

export function Stops({ title, stops, children }: { title: string; stops: string[]; children?: ReactNode }) {
  if (stops.length === 0) return null;
  return (
    <Message tone="error" boxed role="alert">
      <strong>{title}</strong>
      <ul className="deposit-stops">
        {stops.map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
      {children}
    </Message>
  );
}

interface Props {
  /** `needed` once somebody has tried to go on without it. */
  consent?: "given" | "needed";
  onChange: (consent?: "given") => void;
  children: ReactNode;
  /** The checkbox. */
  ref: Ref<HTMLInputElement>;
}

/** What has been downloaded cannot be closed again, so opening takes an act of its own. */
export function WideningConsent({ consent, onChange, children, ref }: Props) {
  const { t } = useWords();
  return (
    <div className="stack tight item-widening">
      <label className="check">
        <input
          ref={ref}
          type="checkbox"
          checked={consent === "given"}
          aria-invalid={consent === "needed"}
          onChange={({ target }) => onChange(target.checked ? "given" : undefined)}
        />
        {children}
      </label>
      {consent === "needed" && (
        <Message tone="error" role="alert">
          {t("items.widening.needed")}
        </Message>
      )}
    </div>
  );
}
