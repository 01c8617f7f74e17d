import { isWithin } from "../core/record/values";
import type { Editor } from "./editor";

/** An entry's text goes by the entry's own path, in findings and in outputs alike. */
export const fieldPath = (path: string) => path.replace(/\.value$/, "");

/** The field for the path itself, else the first inside it, else the nearest around it. */
function findField(path: string): HTMLElement | undefined {
  const fields = [...document.querySelectorAll<HTMLElement>("[data-path]")].filter((field) => field.offsetParent);
  const pathOf = (field: HTMLElement) => field.dataset.path ?? "";
  const around = fields
    .filter((field) => isWithin(path, pathOf(field)))
    .sort((a, b) => pathOf(b).length - pathOf(a).length);
  return (
    fields.find((field) => pathOf(field) === path) ?? fields.find((field) => isWithin(pathOf(field), path)) ?? around[0]
  );
}

/** Long enough for a folded part of the form to load. */
const PATIENCE_MS = 3000;

/** Opens whatever hides the field for a Record path, scrolls to its label and focuses it. */
export async function focusField({ store }: Editor, path: string): Promise<void> {
  const sought = { path };
  store.update({ sought });
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline && store.get().sought === sought; ) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    const field = findField(path);
    const find = (selector: string) => field?.querySelector<HTMLElement>(selector);
    const control = find("input:checked") ?? find(":is(input, select, textarea):enabled") ?? find("button");
    if (!control) continue;
    field?.scrollIntoView({ block: "center" });
    return control.focus({ preventScroll: true });
  }
}
