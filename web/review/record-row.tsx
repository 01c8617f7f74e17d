import type { ComponentProps } from "react";
import { accessLabel } from "../core/batch/labels";
import { splitKind } from "../core/batch/summary";
import { dateInWords } from "../core/record/dates";
import { ruleTitle } from "../core/rules/wording";
import { Icon } from "../ui/icon";
import { useWords } from "../ui/words";
import type { Row } from "./worker/jobs";

export function RecordRow({ row, ...rest }: { row: Row } & ComponentProps<"button">) {
  const { t, language } = useWords();
  const { status, access, embargoEnd } = row;
  const icon = status === "clean" ? "success" : status;
  // Errors sort before warnings.
  const faults = row.kinds.filter((kind) => !kind.startsWith("note")).toSorted();
  return (
    <button type="button" className={`choice review-row tone-${icon}`} {...rest}>
      <Icon name={icon} />
      <span className="review-row-title">
        {row.mended && <span className="review-badge">{t("review.mendedBadge")}</span>}{" "}
        {row.title || t("review.untitled")}
      </span>
      <span className="hint">
        {accessLabel(t, access)}
        {embargoEnd && ` ${t("review.until", { day: dateInWords(embargoEnd, language) })}`} · {row.id || row.source}
      </span>
      <span className="review-row-faults">
        {faults.length > 0 && <span className="visually-hidden">{t(`review.status.${status}`)}: </span>}
        {faults.map(splitKind).map(([severity, rule], index) => (
          <span key={severity + rule} className={`tone-${severity}`}>
            {index > 0 && " · "}
            {ruleTitle(t, rule)}
          </span>
        ))}
        {faults.length === 0 && t("review.status.clean")}
      </span>
    </button>
  );
}
