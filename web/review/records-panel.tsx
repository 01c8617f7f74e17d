import { type ComponentProps, useDeferredValue, useEffect, useMemo, useRef } from "react";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { Icon } from "../ui/icon";
import { useWords } from "../ui/words";
import { chosenFacets, type Filtering, facetLabel, filterRows } from "./filter";
import { Panel } from "./overview";
import { RecordList } from "./record-list";

interface Props extends Filtering, ComponentProps<typeof RecordList> {
  onSearch: (text: string) => void;
}

export function RecordsPanel({ rows, filter, toggle, onSearch, active, ...list }: Props) {
  const { t } = useWords();
  const search = useRef<HTMLInputElement>(null);
  // Typing does not wait for a long list to be searched.
  const text = useDeferredValue(filter.text);
  const applied = JSON.stringify({ ...filter, text });
  const shown = useMemo(() => filterRows(rows, { ...filter, text }), [rows, applied]);
  const offersMended = !filter.mended && rows.some((row) => row.mended);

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
          {t("review.shown", { part: shown.length, count: rows.length })}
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
      {shown.length > 0 && (
        // A new filter starts a new list, from its top.
        <RecordList key={applied} rows={shown} active={Math.min(active, shown.length - 1)} {...list} />
      )}
      {shown.length === 0 && <p className="hint">{t("review.noMatch")}</p>}
    </Panel>
  );
}
