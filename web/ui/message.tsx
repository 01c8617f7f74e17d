import type { ComponentProps } from "react";
import { Icon } from "./icon";

export type Tone = "error" | "warning" | "note" | "success";

/** A line with its icon; `boxed` makes it a panel of its own. */
export function Message({ tone, boxed, children, ...rest }: ComponentProps<"div"> & { tone: Tone; boxed?: boolean }) {
  return (
    <div className={`message ${tone}${boxed ? " boxed" : ""}`} {...rest}>
      <Icon name={tone} />
      <div>{children}</div>
    </div>
  );
}
