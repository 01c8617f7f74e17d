import { field, openRecord, preview } from "../support/page.js";
import { median, ms, row, times } from "./figures.js";

const SIZES = { 1: "", 200: "2×", 3000: "2.5×" };
const ROUNDS = 3;
const [KEYS, WARM_UP] = [45, 5];

const recordOf = (creators) =>
  JSON.stringify({
    radica: 1,
    resourceType: "c_6501",
    titles: [{ value: "An example" }],
    creators: Array.from({ length: creators }, (_, index) => ({
      value: `Example, Author ${index + 1}`,
      nameType: "Personal",
    })),
    issued: { value: "2026" },
    access: { right: "open" },
  });

/** Times each key from its keydown to the change in the preview, and notes every task over 50 ms. */
function watch() {
  Object.assign(window, { delays: [], tasks: [0] });
  let pressedAt;
  addEventListener("keydown", () => (pressedAt = performance.now()), true);
  new MutationObserver(() => {
    if (pressedAt) window.delays.push(performance.now() - pressedAt);
    pressedAt = undefined;
  }).observe(document.querySelector(".preview"), { subtree: true, childList: true, characterData: true });
  new PerformanceObserver((list) => window.tasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });
}

async function measure(browser, url, format, creators) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(`${url}?lang=en`);
  await page.getByRole("tab", { name: format }).click();
  const creator = await field(page, "Creator").elementHandle();
  await page.evaluate(watch);
  await openRecord(page, recordOf(creators));
  await creator.waitForElementState("hidden");
  await page.waitForTimeout(1000);
  const longestTask = await page.evaluate(() => Math.max(...window.tasks));
  await field(page, "Creator").press("End");
  await page.keyboard.type("x".repeat(KEYS), { delay: 80 });
  const [delays, text] = [await page.evaluate(() => window.delays), await preview(page).textContent()];
  if (!text.includes("x".repeat(KEYS)) || text.split("Example, Author").length !== creators + 1)
    throw new Error("The preview is not the record.");
  await page.close();
  return { delay: median(delays.slice(WARM_UP)), longestTask };
}

export async function typing(browser, url) {
  for (const format of ["dim", "OpenAIRE"]) {
    const runs = Object.fromEntries(Object.keys(SIZES).map((size) => [size, []]));
    // Sizes take turns, so that a busy moment on the machine does not fall on one of them.
    for (let round = 0; round < ROUNDS; round++)
      for (const size in SIZES) runs[size].push(await measure(browser, url, format, +size));
    const middle = (size, figure) => median(runs[size].map((run) => run[figure]));
    for (const [size, target] of Object.entries(SIZES).slice(1)) {
      const [delay, baseline] = [middle(size, "delay"), middle(1, "delay")];
      row(
        `Key press to ${format}, ${size} creators`,
        ms(delay),
        `${ms(baseline)} with one`,
        times(delay, baseline),
        target,
      );
    }
    row(
      `Longest task while opening 3000 creators (${format})`,
      ms(middle(3000, "longestTask")),
      `${ms(middle(1, "longestTask"))} with one`,
      "",
      "",
    );
  }
}
