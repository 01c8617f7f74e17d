import type { ComponentProps } from "react";
import { splitKind } from "../core/batch/judge";
import { accessLabel } from "../core/batch/labels";
import { isFault } from "../core/batch/summary";
import { dateInWords } from "../core/record/dates";
import { ruleTitle } from "../core/rules/wording";
import { Icon } from "../ui/icon";
import { useWords } from "../ui/words";
import { HandleLink } from "./item-link";
import { VERDICT_ICONS } from "./meter";
import type { Entry } from "./use-revised";

function badgeOf({ row: { mending, isExported }, correction }: Entry) {
  if (!correction || mending?.state === "arrived") return undefined;
  if (mending?.isOvertaken) return "superseded";
  return isExported && mending?.leftOut.length ? "held" : "pending";
}

/** It shows the record as corrected, and keeps in sight the findings that the repository still has. */
export function RecordRow({ entry, ...rest }: { entry: Entry } & ComponentProps<"button">) {
  const { t, language } = useWords();
  const { row } = entry;
  const { title, access, embargoEnd, kinds } = row.mending?.after ?? row;
  const [icon, badge] = [VERDICT_ICONS[row.verdict], badgeOf(entry)];
  // Errors sort first.
  const faults = [...new Set([...row.kinds, ...kinds])]
    .filter(isFault)
    .sort((a, b) => +b.startsWith("error") - +a.startsWith("error"));
  return (
    <>
      <button type="button" className={`choice review-row tone-${icon}`} {...rest}>
        <Icon name={icon} />
        <span className="review-row-title">
          {badge && <span className={`review-badge ${badge}`}>{t(`review.mending.${badge}`)}</span>}{" "}
          {title || t("review.untitled")}
        </span>
        <span className="hint">
          {accessLabel(t, access)}
          {embargoEnd && ` ${t("review.until", { day: dateInWords(embargoEnd, language) })}`}
        </span>
        <span className="review-row-faults">
          <span className={faults.length > 0 ? "visually-hidden" : undefined}>
            {t(`review.verdicts.${row.verdict}`)}{" "}
          </span>
          {faults.map((kind, index) => {
            const [severity, rule] = splitKind(kind);
            const Tag = kinds.includes(kind) || badge === "held" ? "span" : "s";
            return (
              <span key={kind} className={`tone-${severity}`}>
                {index > 0 && " · "}
                <Tag>{ruleTitle(t, rule)}</Tag>
              </span>
            );
          })}
        </span>
      </button>
      <HandleLink item={row} tabIndex={rest.tabIndex} />
    </>
  );
}
