import { type MouseEvent, useState } from "react";
import { isDay } from "../core/record/dates";
import type { ControlProps } from "./field";
import { Icon } from "./icon";
import { useWords } from "./words";

interface Props extends ControlProps {
  value: string;
  /** The value that a typed text stands for. */
  understand: (text: string) => string;
  onChange: (value: string) => void;
}

/** Firefox opens its calendar only from a small button of its own. */
function openCalendar(event: MouseEvent<HTMLInputElement>) {
  try {
    event.currentTarget.showPicker();
    event.preventDefault();
  } catch {
    // A frame from another origin may not ask; the browser's own button still works there.
  }
}

export function DateInput({ value, understand, onChange, ...control }: Props) {
  const { t } = useWords();
  const [typed, setTyped] = useState<string>();
  return (
    <div className="date-input">
      <input
        {...control}
        value={typed !== undefined && understand(typed) === value ? typed : value}
        placeholder={t("ui.datePattern")}
        autoComplete="off"
        onChange={({ target }) => {
          setTyped(target.value);
          onChange(understand(target.value));
        }}
        onBlur={() => setTyped(undefined)}
      />
      <Icon name="calendar" />
      <input
        type="date"
        tabIndex={-1}
        aria-label={t("ui.calendar")}
        value={isDay(value) ? value : ""}
        onClick={openCalendar}
        onChange={({ target }) => onChange(target.value)}
      />
    </div>
  );
}
