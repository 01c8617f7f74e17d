// The host form's own controls. The frame knows which name holds what.
import type { Entries } from "../messages";

type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, "options" | "selectedIndex">>;

const isChoice = ({ type }: Control) => /radio|checkbox/.test(type);

const valuesOf = (control: Control) =>
  control.options
    ? [...control.options].filter(({ selected }) => selected).map(({ value }) => value)
    : isChoice(control) && !control.checked
      ? []
      : [control.value];

/** Gives a control those of the values that it can hold, and takes them off the list. */
function fill(control: Control, values: string[]) {
  const take = (value: string) => values.includes(value) && !!values.splice(values.indexOf(value), 1);
  if (isChoice(control)) control.checked = take(control.value);
  else if (control.options) {
    control.selectedIndex = -1;
    for (const option of control.options)
      if ((control.multiple || (control.selectedIndex as number) < 0) && take(option.value)) option.selected = true;
  } else {
    control.value = values[0] ?? "";
    // A date input stays empty if it is given a year alone.
    if (control.value || !values[0]) values.shift();
  }
}

export function createInputs(element: HTMLElement, formOf: () => HTMLFormElement | null) {
  /** A form's reset does not restore its hidden inputs. */
  const defaults = new Map<Control, string>();
  let added: Element[] = [];
  let isWriting = false;

  const controls = () =>
    ([...(formOf()?.elements ?? [])] as Control[]).filter(
      (control) =>
        control.name &&
        control.matches("select, textarea, input") &&
        !/submit|reset|button|image|file|password/.test(control.type),
    );

  function removeAdded() {
    for (const input of added) input.parentNode?.removeChild(input);
    added = [];
  }

  return {
    read(): Entries {
      const entries: Entries = Object.create(null);
      if (element.hasAttribute("inputs"))
        for (const control of controls())
          entries[control.name] = [...(entries[control.name] ?? []), ...valuesOf(control)];
      return entries;
    },

    /** What no control has room for goes in hidden inputs, which scripts that gather a form also see. */
    write(entries: Entries = {}) {
      removeAdded();
      isWriting = true;
      const all = controls().filter(({ disabled }) => !disabled);
      for (const [name, wanted] of Object.entries(entries)) {
        const values = [...wanted];
        for (const control of all.filter((one) => one.name === name)) {
          const before = `${valuesOf(control)}`;
          if (control.type === "hidden" && !defaults.has(control)) defaults.set(control, before);
          fill(control, values);
          if (before !== `${valuesOf(control)}`)
            for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
        }
        for (const value of values)
          added.push(
            element.appendChild(Object.assign(document.createElement("input"), { type: "hidden", name, value })),
          );
      }
      isWriting = false;
    },

    reset() {
      removeAdded();
      for (const [control, value] of defaults) control.value = value;
    },

    /** The name of the control that an event says somebody else has changed, if it is one of the form's. */
    changedBy({ target }: Event) {
      const { form, name } = target as Control;
      if (isWriting || !name || form !== formOf() || !element.hasAttribute("inputs")) return undefined;
      // The choice takes the place of a value that the control could not show.
      for (const input of added as Control[]) if (input.name === name && !/\[]$/.test(name)) input.name = "";
      return name;
    },
  };
}
