import { flushSync } from "react-dom";
import type { Path } from "../core/record/paths";
import { isWithin } from "../core/record/paths";
import type { Editor } from "./editor";

/** An entry's text goes by the entry's own path, in findings and in outputs alike. */
export const fieldPath = (path: string) => path.replace(/\.value$/, "");

/** A path that was met at run time, as on an output's line. */
type Shown = string & { isShown: true };

export const shownPath = (path: string) => path as Shown;

/** The field for the path itself, else the first inside it, else the nearest around it. */
function findField(path: string): HTMLElement | undefined {
  const fields = [...document.querySelectorAll<HTMLElement>("[data-path]")].filter((field) => field.offsetParent);
  const pathOf = (field: HTMLElement) => field.dataset.path ?? "";
  // The field may be in a part that is still on its way.
  const isLoading = document.querySelector(".form-pane [data-pending]");
  const around = fields
    .filter((field) => isWithin(path, pathOf(field)))
    .sort((a, b) => pathOf(b).length - pathOf(a).length);
  return (
    fields.find((field) => pathOf(field) === path) ??
    fields.find((field) => isWithin(pathOf(field), path)) ??
    (isLoading ? undefined : around[0])
  );
}

/** Long enough for a folded part of the form to load. */
const PATIENCE_MS = 3000;

/** Opens whatever hides the field for a Record path, scrolls to its label and, unless told not to, focuses it. */
export async function focusField({ store }: Editor, at: Path | Shown, takesFocus = true): Promise<void> {
  const path = fieldPath(at);
  const sought = { path };
  // At once where it can be, so that the next key goes to it.
  flushSync(() => store.update({ sought, ...(!takesFocus && { active: path }) }));
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline && store.get().sought === sought; ) {
    const field = findField(path);
    const find = (selector: string) => field?.querySelector<HTMLElement>(selector);
    const control = find("input:checked") ?? find(":is(input, select, textarea):enabled") ?? find("button");
    if (control) {
      if (!takesFocus)
        field?.animate(
          { outline: ["2px solid var(--accent)", "2px solid transparent"], outlineOffset: ["4px", "4px"] },
          1200,
        );
      field?.scrollIntoView({ block: "center" });
      return takesFocus ? control.focus({ preventScroll: true }) : undefined;
    }
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
