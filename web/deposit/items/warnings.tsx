import type { ReactNode } from "react";
import { useWords } from "../../ui/words";
import { type Consent, ConsentBox } from "../steps/consent";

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
