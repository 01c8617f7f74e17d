import { useId } from "react";
import { useWords } from "../../ui/words";
import { type Consent, ConsentBox } from "./consent";

export function LicenseConsent({ text, consent }: { text: string; consent: Consent }) {
  const { t } = useWords();
  const id = useId();
  return (
    <div className="stack tight">
      <h4 className="label" id={id}>
        {t("deposit.license.title")}
      </h4>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section className="deposit-license" tabIndex={0} aria-labelledby={id}>
        {text.trim()}
      </section>
      <ConsentBox consent={consent} complaint={t("deposit.license.needed")}>
        {t("deposit.license.accept")}
      </ConsentBox>
    </div>
  );
}
