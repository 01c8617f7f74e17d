import type { ReactNode } from "react";

interface Props {
  /** With a name, it is one of a group of radio buttons. */
  name?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

export const Check = ({ name, checked, onChange, children }: Props) => (
  <label className="check">
    <input
      type={name ? "radio" : "checkbox"}
      name={name}
      checked={checked}
      onChange={({ target }) => onChange(target.checked)}
    />
    {children}
  </label>
);
