import { useState } from "react";
import type { RecordEvent } from "../core/interpret/reading";
import { simplify } from "../core/record/text";
import { Field } from "../ui/field";
import { useWords } from "../ui/words";

const SHOWN = 100;

export function RecordPicker({ records, onPick }: { records: RecordEvent[]; onPick: (event: RecordEvent) => void }) {
  const { t } = useWords();
  const [query, setQuery] = useState("");
  const rows = records.map((event, place) => {
    const { titles, creators, issued, access } = event.record;
    const details = [creators[0]?.value, issued.value, access.right && t(`vocab.access.${access.right}`), event.id];
    return {
      event,
      place,
      title: titles[0]?.value || t("more.open.untitled"),
      details: details.filter(Boolean).join(" · "),
    };
  });
  const matches = query
    ? rows.filter(({ title, details }) => simplify(`${title} ${details}`).includes(simplify(query.trim())))
    : rows;
  return (
    <>
      <Field
        label={t("more.open.search")}
        hint={t("more.open.showing", { shown: Math.min(matches.length, SHOWN), total: records.length })}
      >
        {(control) => (
          <input
            {...control}
            type="search"
            data-autofocus
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
        )}
      </Field>
      <ul className="plain-list choice-list record-choices">
        {matches.slice(0, SHOWN).map(({ event, place, title, details }) => (
          <li key={place}>
            <button type="button" className="choice" onClick={() => onPick(event)}>
              <span className="label">{title}</span>
              <span className="hint">{details}</span>
            </button>
          </li>
        ))}
        {matches.length === 0 && <li className="hint no-choices">{t("more.open.noMatch")}</li>}
      </ul>
    </>
  );
}
