import type { ReactNode } from "react";
import { NEVER, NOW, type Opening, termsFor } from "../../core/dspace/items/opening";
import type { Translate } from "../../core/rules/finding";
import { Icon, type IconName } from "../../ui/icon";

export function openingInWords(t: Translate, opening?: Opening) {
  const kind = !opening ? "unknown" : opening === NOW ? "open" : opening === NEVER ? "closed" : "until";
  return t(`items.access.${kind}`, { day: opening });
}

interface Props {
  name: ReactNode;
  opens?: Opening;
  icon?: IconName;
  children: ReactNode;
}

/** A row of a `deposit-files` list. */
export function FileLine({ name, opens, icon, children }: Props) {
  const right = opens && termsFor(opens).right;
  return (
    <li data-fate={right}>
      <Icon name={icon ?? (right || "file")} />
      <span>{name}</span>
      <span className="hint">{children}</span>
    </li>
  );
}
