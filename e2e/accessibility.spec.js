import { readFileSync } from "node:fs";
import { fixturePath } from "./support/command.js";
import { button, expect, expectAccessible, field, openRecord, preview, test } from "./support/page.js";

const wordsOf = (lang) => JSON.parse(readFileSync(`locales/${lang}.json`, "utf8"));

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

// 720 by 450 is what a 1440 by 900 window leaves at 200% zoom.
for (const [lang, width, height, media] of [
  ["es", 1440, 900, { colorScheme: "light" }],
  ["en", 1440, 900, { colorScheme: "dark" }],
  ["es", 320, 640, { colorScheme: "dark" }],
  ["en", 720, 450, { colorScheme: "light", reducedMotion: "reduce" }],
]) {
  test(`the form, its errors and its dialogs pass axe and fit: ${lang}, ${media.colorScheme}, ${width} px`, async ({
    page,
    visit,
  }) => {
    test.slow();
    const { app, autosave, open } = wordsOf(lang);
    async function check(within) {
      await expectAccessible(page, within);
      expect(await overflow(page)).toBeLessThanOrEqual(0);
    }
    async function checkDialog(show) {
      await show();
      await page.getByRole("dialog").waitFor();
      await check("dialog");
      await page.keyboard.press("Escape");
      await expect(page.getByRole("dialog")).toHaveCount(0);
    }
    await page.setViewportSize({ width, height });
    await page.emulateMedia(media);
    await visit(`lang=${lang}`);
    await checkDialog(() => button(page, open.paste).click());

    await page.getByRole("radio").nth(1).check();
    await button(page, app.finish).click();
    await expect(page.locator(".error-summary")).toBeVisible();
    await check();
    await checkDialog(() => page.locator(".action-bar button").first().click());

    const thesis = readFileSync(fixturePath("thesis.dim.xml"), "utf8").replace(/<\?.*\?>/, "");
    await checkDialog(() => openRecord(page, `<records>${thesis}${thesis}</records>`));
    await openRecord(page, thesis);
    await page.locator(".reading-notes").waitFor();
    await check();
    await checkDialog(() => button(page, autosave.drafts).click());
    await checkDialog(() => button(page, app.finish).click());

    if (width < 960) await page.locator(".pane-switch button").last().click();
    await page.getByRole("tab", { name: "OpenAIRE" }).click();
    await page.locator(".losses summary").click();
    await check(".preview");
  });
}

test("fields that appear are announced, and typing is not", async ({ page, visit }) => {
  await visit("lang=en");
  const announced = page.locator("[aria-live], [role=status], [role=alert]");
  await page.getByRole("radio", { name: "Embargoed access" }).check();
  await expect(announced.filter({ hasText: wordsOf("en").form.access.datesShown })).toHaveCount(1);
  await field(page, "Title").fill("Quietly");
  await expect(preview(page)).toContainText("Quietly");
  await expect(announced.filter({ hasText: "Quietly" })).toHaveCount(0);
});

test("with reduced motion, nothing is animated", async ({ page, visit }) => {
  await visit("lang=en");
  await page.getByRole("radio", { name: "Embargoed access" }).check();
  const animated = () =>
    page.locator("main *").evaluateAll((all) => all.some((one) => getComputedStyle(one).animationName !== "none"));
  expect(await animated()).toBe(true);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await animated()).toBe(false);
});

test("with forced colours, the chosen pane and a field in error still stand out", async ({ page, visit }) => {
  const style = (locator, name) => locator.evaluate((one, name) => getComputedStyle(one)[name], name);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ forcedColors: "active" });
  await visit("lang=en");
  await button(page, "Finish").click();
  await expect(field(page, "Title")).toHaveAttribute("aria-invalid", "true");
  for (const [marked, plain, name] of [
    [button(page, "Form"), button(page, "Preview"), "textDecorationLine"],
    [field(page, "Title"), field(page, "Access note"), "borderTopWidth"],
  ])
    expect(await style(marked, name)).not.toBe(await style(plain, name));
});
