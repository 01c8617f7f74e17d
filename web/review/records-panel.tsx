import { type ComponentProps, useEffect, useRef } from "react";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { Icon } from "../ui/icon";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { chosenFacets, type Filtering, facetLabel } from "./filter";
import { Panel } from "./overview";
import { RecordList } from "./record-list";
import type { Review } from "./use-review";

interface Props extends Filtering, ComponentProps<typeof RecordList> {
  review: Review;
  /** The names in the search that no item has. */
  unknown: string[];
  /** A new filter starts a new list, from its top. */
  listKey: string;
  onSearch: (text: string) => void;
}

export function RecordsPanel({
  review,
  entries: shown,
  unknown,
  listKey,
  filter,
  toggle,
  onSearch,
  active,
  ...list
}: Props) {
  const { t } = useWords();
  const search = useRef<HTMLInputElement>(null);
  const offersMended = !filter.mended && review.entries.some(({ correction }) => correction);

  // Mending the last record that a filter showed leaves no row to come back to.
  useEffect(() => {
    if (!list.wantsFocus.current || shown.length > 0) return;
    list.wantsFocus.current = false;
    search.current?.focus();
  });

  return (
    <Panel title={t("review.records")}>
      <p className="hint">{t("review.listHint")}</p>
      <Field label={t("review.search")} hideLabel>
        {(control) => (
          <input
            {...control}
            ref={search}
            type="search"
            placeholder={t("review.search")}
            value={filter.text ?? ""}
            onChange={({ target }) => onSearch(target.value)}
          />
        )}
      </Field>
      <div className="cluster review-filters">
        <span className="hint" role="status">
          {t("review.shown", { part: shown.length, count: review.entries.length })}
        </span>
        {chosenFacets(filter).map(([facet, value]) => (
          <Button
            key={facet}
            look="chip"
            aria-label={t("review.removeFilter", { name: facetLabel(t, facet, value) })}
            onClick={() => {
              toggle(facet, value);
              search.current?.focus();
            }}
          >
            {facetLabel(t, facet, value)}
            <Icon name="close" />
          </Button>
        ))}
        {offersMended && (
          <Button
            look="link"
            onClick={() => {
              toggle("mended", "yes");
              list.wantsFocus.current = true;
            }}
          >
            {t("review.mendedOnly")}
          </Button>
        )}
      </div>
      {unknown.length > 0 && (
        <Message tone="warning" role="status">
          {t("review.notFound", { count: unknown.length })} {unknown.join(", ")}
        </Message>
      )}
      {shown.length > 0 && (
        <RecordList key={listKey} entries={shown} active={Math.min(active, shown.length - 1)} {...list} />
      )}
      {shown.length === 0 && <p className="hint">{t("review.noMatch")}</p>}
    </Panel>
  );
}
