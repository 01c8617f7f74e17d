import { button, expect, test } from "./support/page.js";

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
