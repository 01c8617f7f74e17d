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
