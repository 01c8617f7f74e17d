// What the steps of the deposit dialog share.
import { type ReactNode, useEffect, useRef } from "react";
import { problemMessage } from "../../core/rules/problem";
import { Button } from "../../ui/button";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";

/** Takes the focus when its step appears, since the control that had it is gone. */
export function StepTitle({ children }: { children: ReactNode }) {
  const ref = useRef<HTMLHeadingElement>(null);
  useEffect(() => ref.current?.focus(), []);
  return (
    <h3 ref={ref} tabIndex={-1} className="deposit-title">
      {children}
    </h3>
  );
}

/** Something already settled, with the way to change it. */
export function Settled({ label, children, action }: { label: string; children: ReactNode; action?: ReactNode }) {
  return (
    <div className="deposit-settled">
      <span className="hint">{label}</span>
      <span>{children}</span>
      {action}
    </div>
  );
}

export function Failure({ error, retry, children }: { error: unknown; retry?: () => void; children?: ReactNode }) {
  const { t } = useWords();
  if (!error) return null;
  return (
    <Message tone="error" boxed role="alert">
      <p>{problemMessage(t, error)}</p>
      {children}
      {retry && (
        <Button look="link" onClick={retry}>
          {t("ui.retry")}
        </Button>
      )}
    </Message>
  );
}

export const Waiting = ({ children }: { children: ReactNode }) => (
  <p className="hint" role="status">
    {children}
  </p>
);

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
