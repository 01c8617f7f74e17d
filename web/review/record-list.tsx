import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { type KeyboardEvent, type RefObject, useEffect, useRef } from "react";
import { RecordRow } from "./record-row";
import type { Entry } from "./use-revised";

interface Props {
  entries: Entry[];
  /** The one row that Tab stops at; the arrows move it. */
  active: number;
  onActive: (index: number) => void;
  /** Set to have the active row take the focus at the next render. */
  wantsFocus: RefObject<boolean>;
  onOpen: (entry: Entry) => void;
}

const ROW_PIXELS = 78;
const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 8,
  PageUp: -8,
  End: Infinity,
  Home: -Infinity,
};

/** Only the rows in sight are in the page. */
export function RecordList({ entries, active, onActive, wantsFocus, onOpen }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const activeButton = useRef<HTMLButtonElement>(null);
  const list = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PIXELS,
    overscan: 4,
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
  });

  useEffect(() => {
    if (!wantsFocus.current || !activeButton.current) return;
    wantsFocus.current = false;
    activeButton.current.focus({ preventScroll: true });
    activeButton.current.scrollIntoView({ block: "nearest" });
  });

  function move(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(entries.length - 1, active + step));
    wantsFocus.current = next !== active;
    onActive(next);
  }

  return (
    <div ref={scroller} className="review-list">
      <ul className="plain-list" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <li
            key={index}
            ref={list.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={entries.length}
            style={{ top: start }}
          >
            <RecordRow
              entry={entries[index] as Entry}
              ref={index === active ? activeButton : undefined}
              tabIndex={index === active ? 0 : -1}
              onKeyDown={move}
              onClick={() => {
                onActive(index);
                onOpen(entries[index] as Entry);
              }}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
