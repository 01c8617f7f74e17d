import type { ReactNode } from "react";
import { asOf, NEVER, NOW, type Opening, termsFor } from "../../core/dspace/items/opening";
import type { HeldFile } from "../../core/dspace/items/standing";
import type { Translate } from "../../core/rules/finding";
import { quoting } from "../../core/rules/wording";
import { Icon, type IconName } from "../../ui/icon";

export function openingInWords(t: Translate, opening?: Opening) {
  const kind = !opening ? "unknown" : opening === NOW ? "open" : opening === NEVER ? "closed" : "until";
  return t(`items.access.${kind}`, { day: opening });
}

export function accessInWords(t: Translate, { opens, upload }: HeldFile, today: string) {
  if (upload?.conditions.length === 0) return t("items.access.inherited");
  if (upload && !opens) return quoting(t, "items.access.condition", { name: upload.conditions.join(", ") });
  return openingInWords(t, opens && asOf(opens, today));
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
