import { type KeyboardEvent, useEffect, useRef, useState } from "react";
import { alikeAmong } from "../core/batch/alike";
import { Button } from "../ui/button";
import { Check } from "../ui/check";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "../works/context";
import { type Standing, standingOf, workStates } from "../works/standing";
import type { Work } from "../works/work";
import { type RowActions, WorkRow } from "./work-row";

interface Props extends RowActions {
  works: Work[];
  /** By id. */
  selected: string[];
  onSelect: (ids: string[]) => void;
}

const CONTROLS = "input, button";

export function WorkList({ works, selected, onSelect, ...actions }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  // Whatever is noted of any work shows here.
  useEditorState((state) => state);
  const [filter, setFilter] = useState<Standing["state"]>();
  const [stop, setStop] = useState(editor.store.get().work.id);
  const anchor = useRef(0);
  const list = useRef<HTMLUListElement>(null);
  const isMany = works.length > 1;
  useEffect(() => {
    if (isMany) list.current?.querySelector<HTMLElement>('.choice[tabindex="0"]')?.focus();
  }, [isMany]);

  const all = works.map((work) => ({ work, standing: standingOf(editor, work) }));
  const inState = (state?: string) => all.filter(({ standing }) => standing.state === state);
  const states = workStates.filter((state) => inState(state).length > 0);
  const active = states.find((state) => state === filter);
  const shown = active ? inState(active) : all;
  const ids = shown.map(({ work }) => work.id);
  const alike = alikeAmong(works);

  function select(from: number, to: number, isOn: boolean) {
    const range = ids.slice(Math.min(from, to), Math.max(from, to) + 1);
    onSelect([...selected.filter((id) => !range.includes(id)), ...(isOn ? range : [])]);
    anchor.current = to;
  }

  /** The arrows keep to a column, and select as they go with Shift. */
  function move(event: KeyboardEvent) {
    const rows = [...event.currentTarget.children];
    const at = rows.findIndex((row) => row.contains(event.target as Node));
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: rows.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const column = [...(rows[at]?.querySelectorAll(CONTROLS) ?? [])].indexOf(event.target as Element);
    rows[to]?.querySelectorAll<HTMLElement>(CONTROLS)[column]?.focus();
    if (event.shiftKey && rows[to] && isMany) select(at, to, true);
  }

  function show(state?: Standing["state"]) {
    setFilter(state);
    // Nothing that is out of sight stays selected.
    if (state) onSelect(selected.filter((id) => inState(state).some(({ work }) => work.id === id)));
  }

  return (
    <div className="stack tight">
      {isMany && (
        <div className="works-head">
          <Check checked={ids.every((id) => selected.includes(id))} onChange={(isOn) => onSelect(isOn ? ids : [])}>
            {t("queue.selectAll")}
          </Check>
          <fieldset className="cluster" aria-label={t("queue.show")}>
            {[undefined, ...states].map((state) => (
              <Button key={state ?? ""} look="chip" aria-pressed={state === active} onClick={() => show(state)}>
                {t(`queue.states.${state ?? "all"}`)} <strong>{(state ? inState(state) : all).length}</strong>
              </Button>
            ))}
          </fieldset>
        </div>
      )}
      <ul ref={list} className="plain-list works" aria-label={t("queue.list")} onKeyDown={move}>
        {shown.map(({ work, standing }, index) => (
          <WorkRow
            key={work.id}
            {...{ work, standing, ...actions }}
            twin={alike.get(work)?.[0]}
            isSelected={isMany ? selected.includes(work.id) : undefined}
            onSelect={(isRange) => select(isRange ? anchor.current : index, index, !selected.includes(work.id))}
            isStop={index === Math.max(0, ids.indexOf(stop))}
            onFocus={() => setStop(work.id)}
          />
        ))}
      </ul>
    </div>
  );
}
