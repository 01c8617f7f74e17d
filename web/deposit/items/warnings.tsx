import type { ReactNode } from "react";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { type Consent, ConsentBox } from "../steps/consent";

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

/** What has been downloaded cannot be closed again, so opening takes an act of its own. */
export function WideningConsent({ consent, children }: { consent: Consent; children: ReactNode }) {
  const { t } = useWords();
  return (
    <div className="stack tight item-widening">
      <ConsentBox consent={consent} complaint={t("items.widening.needed")}>
        {children}
      </ConsentBox>
    </div>
  );
}
