import { type ComponentProps, type ReactNode, useId } from "react";
import { Message, type Tone } from "./message";

export interface FieldMessage {
  tone: Tone;
  text: string;
}

/** What a control needs in order to be named and described by its field. */
export interface ControlProps {
  id: string;
  className: string;
  "aria-describedby": string;
  "aria-invalid"?: true;
  "aria-required"?: true;
}

export interface FieldProps extends Omit<ComponentProps<"div">, "children"> {
  label: string;
  /** The label is then for screen readers alone. */
  hideLabel?: boolean;
  required?: boolean;
  hint?: ReactNode;
  messages?: FieldMessage[];
  /** Shortcuts and fixes, below the control. */
  actions?: ReactNode;
}

export const Messages = ({ messages }: { messages: FieldMessage[] }) =>
  messages.map(({ tone, text }) => (
    <Message key={text} tone={tone}>
      {text}
    </Message>
  ));

export const isInvalid = (messages: FieldMessage[]) => messages.some(({ tone }) => tone === "error") || undefined;

export function Field(props: FieldProps & { children: (control: ControlProps) => ReactNode }) {
  const { label, hideLabel, required, hint, messages = [], actions, children, className = "", ...rest } = props;
  const id = useId();
  return (
    <div className={`field ${className}`} {...rest}>
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : `label${required ? " required" : ""}`}>
        {label}
      </label>
      {children({
        id,
        className: "control",
        "aria-describedby": `${id}-about`,
        "aria-invalid": isInvalid(messages),
        "aria-required": required || undefined,
      })}
      <div id={`${id}-about`} className="field" hidden={!hint && messages.length === 0}>
        <Messages messages={messages} />
        {hint && <div className="hint">{hint}</div>}
      </div>
      {actions && <div className="cluster">{actions}</div>}
    </div>
  );
}
