// The page's review against the command's, on the same file.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/command.js";
import { writeList } from "./checking.js";
import { ms, row, times } from "./figures.js";
import { run } from "./large.js";

const RECORDS = Number(process.env.RADICA_BENCH_RECORDS ?? 50_000);

/** Notes the longest time that the page is busy. */
function watchTasks() {
  window.longest = 0;
  const note = (list) => {
    window.longest = Math.max(window.longest, ...list.getEntries().map(({ duration }) => duration));
  };
  new PerformanceObserver(note).observe({ type: "longtask" });
}

async function inPage(browser, site, path) {
  const [page, system] = [await browser.newPage(), await browser.newBrowserCDPSession()];
  const processorTime = async () =>
    (await system.send("SystemInfo.getProcessInfo")).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  await page.goto(`${site}?lang=en`);
  await page.getByRole("button", { name: "Review a batch" }).click();
  await page.getByLabel("Choose files").waitFor();
  await page.evaluate(watchTasks);
  const [start, used] = [performance.now(), await processorTime()];
  await page.getByLabel("Choose files").setInputFiles(path);
  await page.locator(".review-grid").waitFor({ timeout: 0 });
  const figures = { wall: (performance.now() - start) / 1000, seconds: (await processorTime()) - used };
  await page
    .getByText(`of ${RECORDS.toLocaleString("en")} records comply`)
    .first()
    .waitFor();
  await page.getByRole("searchbox").pressSequentially("de");
  await page.getByRole("button", { name: /^Needs a person/ }).click();
  const longest = await page.evaluate(() => window.longest);
  await page.close();
  return { ...figures, longest };
}

export async function reviewing(browser, site) {
  const folder = scratchFolder();
  const path = writeList(join(folder, "list.xml"), RECORDS);
  const start = performance.now();
  const command = { ...run([0, 1], "check", path), wall: (performance.now() - start) / 1000 };
  const page = await inPage(browser, site, path);
  for (const [figure, what] of [
    ["wall", `Reviewing ${RECORDS} dim records in the page`],
    ["seconds", "The same, in processor time"],
  ]) {
    const [own, baseline] = [page[figure], command[figure]];
    row(what, `${own.toFixed(1)} s`, `${baseline.toFixed(1)} s for \`radica check\``, times(own, baseline), "1.5×");
  }
  row("Longest task while reading and filtering them", ms(page.longest), "", "", "");
  rmSync(folder, { recursive: true });
}
