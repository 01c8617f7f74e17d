import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Message } from "../../ui/message";

/** A box that must be ticked. `ask` shows it, with its complaint, to somebody who has tried to go on without it. */
export function useConsent() {
  const [state, setState] = useState<"given" | "needed">();
  const ref = useRef<HTMLInputElement>(null);
  function ask() {
    flushSync(() => setState("needed"));
    ref.current?.focus();
    ref.current?.scrollIntoView({ block: "center" });
  }
  return { isGiven: state === "given", isNeeded: state === "needed", ask, ref, setState };
}

export type Consent = ReturnType<typeof useConsent>;

export function ConsentBox({
  consent,
  complaint,
  children,
}: {
  consent: Consent;
  complaint: string;
  children: ReactNode;
}) {
  const { isGiven, isNeeded, ref, setState } = consent;
  return (
    <>
      <label className="check">
        <input
          ref={ref}
          type="checkbox"
          checked={isGiven}
          aria-invalid={isNeeded}
          onChange={({ target }) => setState(target.checked ? "given" : undefined)}
        />
        {children}
      </label>
      {isNeeded && (
        <Message tone="error" role="alert">
          {complaint}
        </Message>
      )}
    </>
  );
}
