import { field } from "./page.js";

/** Shows a format in the English page's preview, by its tab or from the list of the others. */
export async function showFormat(page, label) {
  const tab = page.getByRole("tab", { name: label, exact: true });
  if (await tab.isVisible()) await tab.click();
  else await field(page, "More formats").selectOption({ label });
}
