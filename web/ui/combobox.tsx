import { useCombobox } from "downshift";
import { useEffect, useMemo, useRef, useState } from "react";
import { simplify } from "../core/record/text";
import type { ControlProps } from "./field";
import { Icon } from "./icon";
import { createSearch, type Option } from "./search-options";
import { useWords } from "./words";
import "./combobox.css";

export interface ComboboxProps {
  value: string;
  options: Option[];
  /** Any text is a value, and the options only suggest. */
  free?: boolean;
  /** The options are on their way. */
  isLoading?: boolean;
  /** Takes the focus, and starts a search for this text. */
  startWith?: string;
  /** `option` is the one picked, if any. */
  onChange: (value: string, option?: Option) => void;
  /** The user has picked an option, given up or left. */
  onDone?: (hasLeft: boolean) => void;
}

const MOST_SHOWN = 250;

const { InputChange, InputBlur, InputKeyDownEscape, ItemMouseMove, MenuMouseLeave } = useCombobox.stateChangeTypes;

export function Combobox(props: ComboboxProps & ControlProps) {
  const { value, options, free, isLoading, startWith, onChange, onDone, ...control } = props;
  const { t } = useWords();
  const input = useRef<HTMLInputElement>(null);
  const popup = useRef<HTMLDivElement>(null);
  const isByArrow = useRef(false);
  const [typed, setTyped] = useState(startWith || undefined);
  const [takesFocus] = useState(startWith !== undefined);
  const search = useMemo(() => createSearch(options), [options]);
  const found = useMemo(() => (typed ? search(typed) : options), [search, options, typed]);
  const items = found.slice(0, MOST_SHOWN);
  const text = free ? value : (typed ?? options.find((option) => option.value === value)?.label ?? value);
  useEffect(() => {
    if (takesFocus) input.current?.focus();
  }, [takesFocus]);

  const { isOpen, highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox({
    items,
    inputId: control.id,
    inputValue: text,
    selectedItem: null,
    initialIsOpen: takesFocus,
    initialHighlightedIndex: typed ? 0 : -1,
    itemToString: (option) => option?.label ?? "",
    stateReducer(state, { type, changes }) {
      // A pointer that rests on an option chooses nothing, so it only lights it, by CSS.
      if (type === ItemMouseMove || type === MenuMouseLeave) return state;
      if (type === InputBlur && !isByArrow.current) return { ...changes, selectedItem: null };
      // Enter takes the best match, except where what was typed is a value in itself.
      return type === InputChange ? { ...changes, highlightedIndex: !free && changes.inputValue ? 0 : -1 } : changes;
    },
    onStateChange({ type, selectedItem }) {
      if (selectedItem) finish(selectedItem, type === InputBlur);
      else if (type === InputKeyDownEscape) finish(undefined, false);
    },
  });

  function finish(picked: Option | undefined, hasLeft: boolean) {
    if (picked) onChange(picked.value, picked);
    isByArrow.current = false;
    setTyped(undefined);
    onDone?.(hasLeft);
  }

  /** Text that is no one option stays, for the rules to report: the old choice must not return unseen. */
  function leave() {
    if (isByArrow.current && isOpen && highlightedIndex >= 0) return;
    const sought = !free && typed?.trim() ? typed.trim() : "";
    const [best, other] = sought ? found : [];
    const picked =
      best && (!other || [best.label, best.value].map(simplify).includes(simplify(sought))) ? best : undefined;
    if (sought && !picked) onChange(sought);
    finish(picked, true);
  }

  function type(next: string) {
    setTyped(next);
    isByArrow.current = false;
    if (free || !next) onChange(next);
  }

  const note = found.length > items.length ? "narrow" : found.length === 0 && !free ? "none" : undefined;
  const isShown = isOpen && (items.length > 0 || !!note);
  useEffect(() => {
    // Not at a click, or the second half of a double click would land on an option.
    if (isShown && (typed || !input.current?.matches(":hover"))) popup.current?.scrollIntoView({ block: "nearest" });
  }, [isShown, typed]);
  return (
    <div className="combobox">
      <input
        {...getInputProps({
          ref: input,
          onChange: (event) => type((event.target as HTMLInputElement).value),
          onKeyDown: ({ key }) => {
            isByArrow.current ||= /^Arrow(?:Up|Down)/.test(key);
          },
          onBlur: leave,
        })}
        {...control}
        role="combobox"
        aria-labelledby={undefined}
        aria-expanded={isShown}
        placeholder={t("form.search")}
        // Typing then starts a new search, rather than adding to the chosen label.
        onFocus={({ target }) => !free && typed === undefined && target.select()}
      />
      <Icon name="search" />
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a press on an option must not take the focus from the box */}
      <div ref={popup} className="combobox-popup" hidden={!isShown} onMouseDown={(event) => event.preventDefault()}>
        <div {...getMenuProps({ "aria-label": t("more.combobox.options") })} hidden={items.length === 0}>
          {isOpen &&
            items.map((item, index) => (
              <div
                key={`${item.value} ${item.detail}`}
                className="choice"
                {...getItemProps({ item, index, "aria-selected": index === highlightedIndex })}
              >
                {item.label}
                {item.detail && <span className="hint">{item.detail}</span>}
              </div>
            ))}
        </div>
        <p className="hint" aria-live="polite">
          {isOpen &&
            note &&
            t(isLoading ? "ui.loading" : `more.combobox.${note}`, { total: found.length - items.length })}
        </p>
      </div>
    </div>
  );
}
