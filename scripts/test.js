// Builds, runs the unit tests and the browser journeys, and ends with one line of totals.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { ensureChromium, findTestBrowser, run } from "./programs.js";

const reports = mkdtempSync(join(tmpdir(), "radica-test-"));
const [unitReport, browserReport] = ["unit.json", "browser.json"].map((name) => join(reports, name));

ensureChromium(findTestBrowser);
if (!run("npm", ["run", "build"])) process.exit(1);
const reporters = ["--reporter=default", "--reporter=json", `--outputFile=${unitReport}`];
// By default Vitest leaves one core idle, which is half of a small machine.
const unitOk = run("npx", ["vitest", "run", "--maxWorkers=100%", ...reporters]);
const browserOk = run("npx", ["playwright", "test", "--reporter=dot,json"], {
  env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_NAME: browserReport },
});

const unit = JSON.parse(readFileSync(unitReport, "utf8"));
const { stats: browser, suites } = JSON.parse(readFileSync(browserReport, "utf8"));
rmSync(reports, { recursive: true });

const specsIn = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsIn)];
const skips = [
  ...unit.testResults.flatMap(({ name, assertionResults }) =>
    assertionResults
      .filter(({ status }) => status === "skipped")
      .map(({ ancestorTitles, title }) => `${relative(".", name)}: ${ancestorTitles[0] ?? title}`),
  ),
  ...specsIn({ suites })
    .filter(({ tests }) => tests[0].status === "skipped")
    .map(({ file, title }) => `e2e/${file}: ${title}`),
];
if (skips.length > 0) {
  console.log("\nSkipped, for want of outside files or programs (see docs/testing.md):");
  for (const group of new Set(skips)) console.log(`  ${group} (${skips.filter((one) => one === group).length})`);
}

// A suite that cannot start fails without any failed test.
const failed = Math.max(unit.numFailedTests + browser.unexpected, unitOk && browserOk ? 0 : 1);
const skipped = unit.numPendingTests + browser.skipped;
console.log(
  `${unit.numPassedTests + browser.expected} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ""}`,
);
process.exit(failed ? 1 : 0);
