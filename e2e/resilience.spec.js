import { events, inForm, test } from "./support/host.js";
import { button, downloaded, expect, expectAccessible, field } from "./support/page.js";

test("a retried part gets its styles too", async ({ page, visit }) => {
  await visit("lang=en");
  await page.waitForLoadState("networkidle");
  const sheets = () => page.evaluate(() => [...document.styleSheets].filter((sheet) => sheet.cssRules.length).length);
  const before = await sheets();
  await page.route("**/assets/**", (route) => route.abort());
  await button(page, "Review a batch").click();
  await expect(button(page, "Try again")).toBeVisible();

  await page.unroute("**/assets/**");
  await button(page, "Try again").click();
  await expect(button(page, "Try again")).toHaveCount(0);
  await expect.poll(sheets).toBeGreaterThan(before);
});

test("work that has begun can be finished and downloaded after the connection drops", async ({ page, visit }) => {
  await visit("lang=en");
  const lastFetched = page.waitForResponse(/assets\/kernel-/);
  await field(page, "Title").fill("Finished offline");
  await (await lastFetched).finished();
  await page.route("**/assets/**", (route) => route.abort());

  await button(page, "Finish").click();
  await expect(page.locator(".error-summary")).toBeVisible();
  await field(page, "Resource type").selectOption("c_bdcc");
  await field(page, "Creator").fill("Example, Ana");
  await field(page, "Issue date").fill("2026");
  await page.getByRole("radio", { name: "Open access" }).check();
  await page.getByRole("tab", { name: "OpenAIRE" }).click();
  expect(String(await downloaded(page, () => button(page, "Download").click()))).toContain("Finished offline");
  await button(page, "Finish").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await expect(button(page, "Try again")).toHaveCount(0);
});

test("without its words or its script, the page says so and can be tried again", async ({ page, site }) => {
  const notice = page.getByText("El formulario no ha cargado.");
  await page.route("**/*part_first*", (route) => route.abort());
  await page.goto(`${site}?lang=es`);
  await expect(page.getByRole("alert")).toContainText("The form has not loaded.");
  await expectAccessible(page);
  await page.unroute("**/*part_first*");

  await page.route("**/assets/*.js", (route) => route.abort());
  await page.reload();
  await page.evaluate(() => document.getAnimations()[0]?.finish());
  await expect(notice).toBeVisible();
  await page.unroute("**/assets/*.js");

  await page.getByRole("link", { name: "Reintentar" }).click();
  await expect(field(page, "Título")).toBeVisible();
  await expect(notice).toHaveCount(0);
});

test("without its configuration, the form works and says so", async ({ page, visit }) => {
  await page.route("**/config.json", (route) => route.abort());
  await visit("lang=en");
  await expect(page.getByRole("alert")).toContainText("config.json");
  await expect(field(page, "Title")).toBeVisible();
});

for (const [files, message] of [
  ["**/*part_first*", /^The form has not loaded/],
  ["**/config.json", /^[^.]*config\.json/],
]) {
  test(`a frame without ${files} tells its host and the user`, async ({ page, site, host }) => {
    await page.route(files, (route) => route.abort());
    await host.show(inForm(site, ""));
    await expect(page.getByRole("alert")).toHaveText(message);
    expect(await events(page, "error")).toMatchObject([{ code: "unavailable" }]);
  });
}
