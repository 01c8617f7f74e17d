import type { ReactNode } from "react";
import { Icon } from "../../ui/icon";
import { Message, type Tone } from "../../ui/message";
import { useWords } from "../../ui/words";
import { StepTitle } from "./step-parts";

interface Props {
  tone: Tone;
  title: string;
  warnings: string[];
  /** A visitor was refused every closed file. */
  isProven?: boolean;
  children: ReactNode;
}

/** How a deposit or an amendment ended. */
export function Verdict({ tone, title, warnings, isProven, children }: Props) {
  const { t } = useWords();
  return (
    <>
      <div className="deposit-result" data-tone={tone}>
        <Icon name={tone} />
        <StepTitle>{title}</StepTitle>
        {children}
      </div>
      {warnings.map((text) => (
        <Message key={text} tone={tone} boxed role="alert">
          {text}
        </Message>
      ))}
      {isProven && (
        <Message tone="success" boxed>
          {t("deposit.result.closed")}
        </Message>
      )}
    </>
  );
}
