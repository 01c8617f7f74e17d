// The review, in English.
import { button, downloaded, field } from "./page.js";

export const records = (page) => page.getByRole("region", { name: "Records", exact: true });

export const rows = (page) => records(page).getByRole("listitem").getByRole("button");

export const row = (page, title) => rows(page).filter({ hasText: title });

export const settled = (page) => page.locator('.review-grid[aria-busy="false"]').waitFor();

export async function startReview(page, files) {
  await button(page, "Review a batch").click();
  if (files) await field(page, "Choose files").setInputFiles(files);
}

export const addFiles = (page, files) => field(page, "Add files").setInputFiles(files);

export async function migrationCsv(page, scope) {
  await button(page, "Migrate to COAR").click();
  if (scope) await page.getByRole("radio", { name: scope }).check();
  return String(await downloaded(page, () => button(page, "Download the CSV for DSpace").click()));
}
