import { FIRST_SCREEN_BUDGET, firstScreen } from "../support/first-screen.js";
import { median, ms, row, times } from "./figures.js";

const ROUNDS = 3;

// Lighthouse's "slow 4G".
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };

function watch() {
  window.shift = 0;
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) window.shift += entry.value;
  }).observe({ type: "layout-shift", buffered: true });
  new MutationObserver(() => {
    // The first task after the frame that shows the form.
    if (document.querySelector("[role=radiogroup]"))
      requestAnimationFrame(() => setTimeout(() => (window.usableAt ??= performance.now())));
  }).observe(document, { subtree: true, childList: true });
}

async function measure(browser, url, isSlow) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const devtools = await page.context().newCDPSession(page);
  if (isSlow) await devtools.send("Network.enable");
  if (isSlow) await devtools.send("Network.emulateNetworkConditions", SLOW_4G);
  if (isSlow) await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(watch);
  await page.goto(`${url}?lang=es`, { waitUntil: "networkidle" });
  await page.waitForFunction(() => window.usableAt);
  await page.waitForTimeout(500);
  const result = await page.evaluate(() => ({ usableAt: window.usableAt, shift: window.shift }));
  await page.close();
  return result;
}

export async function loading(browser, url) {
  const page = await browser.newPage();
  const { total } = await firstScreen(page, `${url}?lang=es`);
  await page.close();
  row("First screen, gzipped", `${(total / 1000).toFixed(1)} kB`, "", "", `${FIRST_SCREEN_BUDGET / 1000} kB`);

  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await measure(browser, url, true), await measure(browser, url, false)]);
  const [slow, fast] = [0, 1].map((side) => median(rounds.map((pair) => pair[side].usableAt)));
  row("Until usable: slow 4G, processor slowed 4×", ms(slow), `${ms(fast)} unthrottled`, times(slow, fast), "");
  row("Layout shift while loading (CLS)", Math.max(...rounds.flat().map((run) => run.shift)).toFixed(3), "", "", "0");
}
