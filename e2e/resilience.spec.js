import { button, expect, field, preview, test } from "./support/page.js";

test("a part that fails to arrive can be retried, with nothing lost", async ({ page, visit }) => {
  await visit("lang=en");
  await field(page, "Title").fill("Kept through the outage");
  await page.route("**/assets/**", (route) => route.abort());
  await page.getByRole("tab", { name: "DataCite" }).click();
  await expect(page.getByRole("region", { name: "Preview" }).getByRole("alert")).toBeVisible();

  await page.unroute("**/assets/**");
  await page.getByRole("region", { name: "Preview" }).getByRole("button", { name: "Try again" }).click();
  await expect(preview(page)).toContainText("<title>Kept through the outage</title>");
  await expect(button(page, "Try again")).toHaveCount(0);
});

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
