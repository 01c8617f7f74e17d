// Short ways through the form for the keyboard. They load once somebody is in it.

const SECTION_STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** To the first control of the next card or the one before, and past the last to the main button. */
function stepSection(step: number) {
  const sections = [...document.querySelectorAll<HTMLElement>(".form-pane section.card, .action-bar")];
  const next = sections[sections.findLastIndex((section) => section.contains(document.activeElement)) + step];
  const find = (selector: string) => next?.querySelector<HTMLElement>(selector);
  const control = find("input, select, textarea, .fold, .primary");
  (control?.matches("[type=radio]") ? (find(":checked") ?? control) : control)?.focus();
}

addEventListener(
  "keydown",
  (event) => {
    const { key, altKey, shiftKey, ctrlKey, metaKey } = event;
    const step = altKey && shiftKey && SECTION_STEPS[key];
    const finishes = key === "Enter" && (ctrlKey || metaKey) && !altKey;
    if (!(step || finishes) || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    event.stopPropagation();
    if (step) return stepSection(step);
    const main = document.querySelector<HTMLElement>(".action-bar .primary");
    // Leaving the field first settles what was typed in it.
    main?.focus();
    main?.click();
  },
  { capture: true },
);

export {};
