import { fixturePath, serve } from "./support/command.js";
import { FIRST_SCREEN_BUDGET, firstScreen } from "./support/first-screen.js";
import { expect, test } from "./support/page.js";

for (const lang of ["es", "en"]) {
  test(`the first screen stays within its budget, all from its own site (${lang})`, async ({ page, site }) => {
    page.on("request", (request) => expect(request.url()).toContain(site));
    const { files, total } = await firstScreen(page, `${site}?lang=${lang}`);
    expect(total, JSON.stringify(files)).toBeLessThanOrEqual(FIRST_SCREEN_BUDGET);
    expect(files.filter(({ name }) => name.includes("embed"))).toEqual([]);
  });
}

test("the first screen stays within its budget with a configuration to check", async ({ page }) => {
  const server = await serve("--config", fixturePath("config.json"));
  const { files, total } = await firstScreen(page, server.url).finally(server.stop);
  await expect(page.getByRole("banner")).toContainText("Universidad de Ejemplo");
  expect(total, JSON.stringify(files)).toBeLessThanOrEqual(FIRST_SCREEN_BUDGET);
});

test("a mistake in the configuration is shown by its key, and a missing file is none", async ({ page, visit }) => {
  await visit("lang=en", { institution: { name: "Example University" }, allowedOrigins: ["example.edu"] });
  await expect(page.getByRole("alert")).toContainText("allowedOrigins.0");
  await expect(page.getByRole("banner")).toContainText("Example University");

  await page.route("**/config.json", (route) => route.fulfill({ status: 404 }));
  await visit("lang=en");
  await expect(page.getByRole("alert")).toHaveCount(0);
});
