import { field } from "../support/page.js";
import { pdfFile, THESIS, thesisPdf } from "../support/thesis-pdf.js";
import { median, ms, row, times } from "./figures.js";

const ROUNDS = 5;
const LENGTHS = [20, 200];

/** Times each file from its choice to its title in the preview, and notes every task over 50 ms meanwhile. */
function watch(title) {
  Object.assign(window, { waits: [], tasks: [0] });
  let chosenAt;
  addEventListener("change", () => (chosenAt = performance.now()), true);
  new MutationObserver(() => {
    if (!chosenAt || !document.querySelector(".preview").textContent.includes(title)) return;
    window.waits.push(performance.now() - chosenAt);
    chosenAt = undefined;
  }).observe(document.querySelector(".workspace"), { subtree: true, childList: true });
  new PerformanceObserver((list) => window.tasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });
}

/** The first file waits for pdf.js; the second shows the reading alone. */
async function measure(browser, url, file) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(`${url}?lang=en`);
  await page.locator(".preview").waitFor();
  await page.evaluate(watch, THESIS.title);
  for (let turn = 0; turn < 2; turn++) {
    await field(page, "Choose files").setInputFiles(file);
    await page.locator(".pdf-sheet canvas").waitFor();
    await page.getByRole("button", { name: "New", exact: true }).click();
    await page.locator(".pdf-sheet").waitFor({ state: "detached" });
  }
  const { waits, tasks } = await page.evaluate(() => ({ waits: window.waits, tasks: window.tasks }));
  await page.close();
  return { first: waits[0], next: waits[1], longest: Math.max(...tasks) };
}

export async function pdf(browser, url) {
  const files = LENGTHS.map((pages) => pdfFile("thesis.pdf", thesisPdf({ pages })));
  const runs = files.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [at, file] of files.entries()) runs[at].push(await measure(browser, url, file));
  const rows = {
    first: ["Proposals from a first PDF of 200 pages", "1.5×"],
    next: ["The same from the next PDF", "1.5×"],
    longest: ["Longest task while reading and showing them", ""],
  };
  for (const [key, [name, target]] of Object.entries(rows)) {
    const [short, long] = runs.map((rounds) => median(rounds.map((one) => one[key])));
    row(name, ms(long), `${ms(short)} with 20 pages`, target && times(long, short), target);
  }
}
