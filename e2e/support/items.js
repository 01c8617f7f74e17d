// The steps of reviewing and amending, shared by the journeys against the double and against a real DSpace.
import { signIn } from "./dspace/journey.js";
import { button, expect } from "./page.js";

export const heading = (page, name) => page.getByRole("heading", { name, exact: true });

export const banner = (page, name) => page.getByRole("region", { name });

export const pickFrom = (page, list, title) =>
  page.getByRole("list", { name: list }).getByRole("button").filter({ hasText: title }).click();

export async function openToReview(page, account, title) {
  await button(page, "Repositorio").click();
  await signIn(page, account);
  await pickFrom(page, "Por revisar", title);
  await expect(banner(page, "Envío en revisión")).toBeVisible();
}

export async function openReturned(page, account, title) {
  await button(page, "¿Le devolvieron un trabajo?").click();
  await signIn(page, account);
  await pickFrom(page, "Devueltos para corregir", title);
  await expect(banner(page, "Trabajo devuelto")).toBeVisible();
}

/** Presses the main button, and waits for the repository to say how the item stands. */
export async function openPlan(page, name) {
  await button(page, name).click();
  await expect(page.getByRole("dialog")).toContainText("Revise antes de");
}

export async function saveItem(page) {
  await button(page, "Guardar ahora").click();
  await expect(heading(page, "Cambios guardados")).toBeVisible();
}
