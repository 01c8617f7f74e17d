import type { KeyboardEvent } from "react";
import { type FormatName, formatNames, formats } from "../core/formats/registry";
import { Select } from "../ui/select";
import { useWords } from "../ui/words";

/** A format, or the page that readers will see. */
export type Tab = FormatName | "public";

interface Props {
  /** Those that always have a tab; any other format has one while it is chosen. */
  main: Tab[];
  chosen: Tab;
  onChoose: (tab: Tab) => void;
}

/** On a phone the tabs scroll sideways. */
function reveal(tab: HTMLElement | null) {
  const tabs = tab?.parentElement;
  if (tabs) tabs.scrollLeft = tab.offsetLeft - tabs.offsetLeft + tab.offsetWidth - tabs.clientWidth;
}

export function FormatTabs({ main, chosen, onChoose }: Props) {
  const { t } = useWords();
  const tabs = [...new Set([...main, chosen])];
  const others = formatNames
    .filter((name) => !main.includes(name))
    .map((value) => ({ value, label: formats[value].label }));

  function step({ key, currentTarget }: KeyboardEvent) {
    const at = tabs.indexOf(chosen);
    const to = {
      ArrowRight: (at + 1) % tabs.length,
      ArrowLeft: (at || tabs.length) - 1,
      Home: 0,
      End: tabs.length - 1,
    }[key];
    if (to === undefined) return;
    onChoose(tabs[to] ?? chosen);
    (currentTarget.children[to] as HTMLElement).focus();
  }

  /** The list always says “More”, so its arrows would never get past its first format. */
  function stepMore(event: KeyboardEvent) {
    const by = !event.altKey && { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    onChoose(others[others.findIndex(({ value }) => value === chosen) + by]?.value ?? chosen);
  }

  return (
    <>
      <div role="tablist" aria-label={t("preview.formats")} className="tabs" onKeyDown={step}>
        {tabs.map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            ref={name === chosen ? reveal : undefined}
            aria-selected={name === chosen}
            tabIndex={name === chosen ? 0 : -1}
            onClick={() => onChoose(name)}
          >
            {name === "public" ? t("preview.public") : formats[name].label}
          </button>
        ))}
      </div>
      <Select
        className="more-formats"
        aria-label={t("preview.moreFormats")}
        value=""
        blank={t("preview.more")}
        choices={others}
        onKeyDown={stepMore}
        onChange={(name) => name && onChoose(name as FormatName)}
      />
    </>
  );
}
