import { useCombobox } from "downshift";
import { useEffect, useMemo, useRef, useState } from "react";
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

const { InputChange, InputBlur, InputKeyDownEscape } = useCombobox.stateChangeTypes;

export function Combobox(props: ComboboxProps & ControlProps) {
  const { value, options, free, isLoading, startWith, onChange, onDone, ...control } = props;
  const { t } = useWords();
  const input = useRef<HTMLInputElement>(null);
  const popup = useRef<HTMLDivElement>(null);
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
    // Enter takes the best match, except where what was typed is a value in itself.
    stateReducer: (_, { type, changes }) =>
      type === InputChange ? { ...changes, highlightedIndex: !free && changes.inputValue ? 0 : -1 } : changes,
    onStateChange({ type, selectedItem }) {
      if (!selectedItem && type !== InputBlur && type !== InputKeyDownEscape) return;
      const isOnlyMatch = type === InputBlur && !free && typed && found.length === 1;
      const picked = selectedItem ?? (isOnlyMatch ? found[0] : undefined);
      if (picked) onChange(picked.value, picked);
      setTyped(undefined);
      onDone?.(type === InputBlur);
    },
  });

  function type(next: string) {
    setTyped(next);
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
        {...getInputProps({ ref: input, onChange: (event) => type((event.target as HTMLInputElement).value) })}
        {...control}
        role="combobox"
        aria-labelledby={undefined}
        aria-expanded={isShown}
        placeholder={t("form.search")}
        // Typing then starts a new search, rather than adding to the chosen label.
        onFocus={({ target }) => !free && typed === undefined && target.select()}
      />
      <Icon name="search" />
      <div ref={popup} className="combobox-popup" hidden={!isShown}>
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
