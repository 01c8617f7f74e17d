import type { ReactNode } from "react";
import { useWords } from "../ui/words";

/** A fold with the number of items in it. */
export function Group({
  title,
  count,
  open,
  children,
}: {
  title: string;
  count: number;
  open?: boolean;
  children: ReactNode;
}) {
  const { t } = useWords();
  return (
    <details className="review-group" open={open}>
      <summary>
        {title} <span className="hint">· {t("migrate.items", { count })}</span>
      </summary>
      {children}
    </details>
  );
}

interface CheckProps {
  /** With a name, it is one of a group of radio buttons. */
  name?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

export const Check = ({ name, checked, onChange, children }: CheckProps) => (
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
