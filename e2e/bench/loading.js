import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { build } from "vite";
import { scratchFolder } from "../support/command.js";
import { firstScreen } from "../support/first-screen.js";
import { median, ms, row, times } from "./figures.js";

const ROUNDS = 7;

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

async function measure(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", SLOW_4G);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(watch);
  await page.goto(url, { waitUntil: "networkidle" });
  await page.waitForFunction(() => window.usableAt);
  await page.waitForTimeout(500);
  const result = await page.evaluate(() => ({ usableAt: window.usableAt, shift: window.shift }));
  await page.close();
  return result;
}

/** Built, compressed and served as the page is. */
async function serveLibrariesOnly() {
  const [root, outDir] = [fileURLToPath(new URL("libraries-only", import.meta.url)), scratchFolder()];
  await build({ root, logLevel: "error", configFile: "vite.config.ts", build: { outDir } });
  const server = createServer(sirv(outDir, { dev: true, gzip: true }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, stop: () => server.close() };
}

const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

export async function loading(browser, site) {
  const libraries = await serveLibrariesOnly();
  const urls = [libraries.url, `${site}?lang=es`, `${site}?lang=es&view=author`];
  const weights = [];
  for (const url of urls) {
    const page = await browser.newPage();
    weights.push((await firstScreen(page, url)).total);
    await page.close();
  }
  const runs = urls.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [at, url] of urls.entries()) runs[at].push(await measure(browser, url));
  libraries.stop();

  const waits = runs.map((rounds) => median(rounds.map(({ usableAt }) => usableAt)));
  const against = (name, [baseline, ...figures], unit, target) => {
    for (const [at, figure] of figures.entries())
      row(
        at ? "The same in the author's view" : name,
        unit(figure),
        `${unit(baseline)} for the libraries alone`,
        times(figure, baseline),
        at ? "" : target,
      );
  };
  against("First screen, gzipped", weights, kB, "150 kB");
  against("Until usable: slow 4G, processor slowed 4×", waits, ms, "1.3×");
  row("Layout shift while loading (CLS)", Math.max(...runs.flat().map(({ shift }) => shift)).toFixed(3), "", "", "0");
}
