import { type Ref, useId } from "react";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";

interface Props {
  text: string;
  /** `needed` once somebody has tried to go on without it. */
  consent?: "given" | "needed";
  onChange: (consent?: "given") => void;
  /** The checkbox. */
  ref: Ref<HTMLInputElement>;
}

export function LicenseConsent({ text, consent, onChange, ref }: Props) {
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
      <label className="check">
        <input
          ref={ref}
          type="checkbox"
          checked={consent === "given"}
          aria-invalid={consent === "needed"}
          onChange={({ target }) => onChange(target.checked ? "given" : undefined)}
        />
        {t("deposit.license.accept")}
      </label>
      {consent === "needed" && (
        <Message tone="error" role="alert">
          {t("deposit.license.needed")}
        </Message>
      )}
    </div>
  );
}
