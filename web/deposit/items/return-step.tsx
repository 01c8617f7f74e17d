import { useState } from "react";
import { Button } from "../../ui/button";
import { Field } from "../../ui/field";
import { useWords } from "../../ui/words";
import { StepTitle } from "../steps/step-parts";

interface Props {
  reason: string;
  hint: string;
  onChange: (reason: string) => void;
  onBack: () => void;
  onReturn: () => void;
}

export function ReturnStep({ reason, hint, onChange, onBack, onReturn }: Props) {
  const { t } = useWords();
  const [isRefused, setRefused] = useState(false);
  const isBlank = !reason.trim();
  return (
    <>
      <StepTitle>{t("items.reason.title")}</StepTitle>
      <Field
        label={t("items.reason.label")}
        hint={hint}
        required
        messages={isRefused && isBlank ? [{ tone: "error", text: t("items.errors.no-reason") }] : []}
      >
        {(control) => (
          <textarea {...control} rows={9} value={reason} onChange={({ target }) => onChange(target.value)} />
        )}
      </Field>
      <div className="dialog-actions">
        <Button look="quiet" onClick={onBack}>
          {t("items.go.back")}
        </Button>
        <Button look="primary" onClick={() => (isBlank ? setRefused(true) : onReturn())}>
          {t("items.go.return")}
        </Button>
      </div>
    </>
  );
}
