import { Icon, type IconName } from "../ui/icon";
import { useWords } from "../ui/words";
import { type Facet, type Filtering, facetLabel } from "./filter";

export const VERDICT_ICONS = { complies: "success", fixable: "edit", fails: "error" } as const;

interface Props extends Filtering {
  facet: Facet;
  value: string;
  count: number;
  /** Without it there is no bar. */
  total?: number;
  /** Also chooses the colour. */
  icon: IconName;
  /** What the icon means, where the label does not say. */
  iconLabel?: string;
}

/** One bar of a chart, which narrows the list to the records that it counts. */
export function Meter({ facet, value, count, total, icon, iconLabel, filter, toggle }: Props) {
  const { t, language } = useWords();
  const isChosen = filter[facet] === value;
  return (
    <li>
      <button
        type="button"
        className={`meter tone-${icon}`}
        aria-pressed={isChosen}
        disabled={count === 0 && !isChosen}
        onClick={() => toggle(facet, value)}
      >
        <Icon name={icon} />
        <span>
          {iconLabel && <span className="visually-hidden">{iconLabel}: </span>}
          {facetLabel(t, facet, value)}
        </span>{" "}
        <b>{count.toLocaleString(language)}</b>
        {total !== undefined && (
          <span className="meter-track">{count > 0 && <span style={{ width: `${(100 * count) / total}%` }} />}</span>
        )}
      </button>
    </li>
  );
}
