// What the browser journeys share: the built page, served by the built command.
import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { serve } from "./command.js";

export { expect };

/** The page with no configuration, at a port of its own. */
export const plainSite = [
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async ({}, use) => {
    const server = await serve();
    await use(server.url);
    server.stop();
  },
  { scope: "worker" },
];

export const test = base.extend({
  site: plainSite,

  /** `visit("lang=en", config)` opens the page on 2026-12-21. A script error fails the test. */
  visit: async ({ page, site }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.clock.setSystemTime("2026-12-21T15:00:00Z");
    await use(async (query = "lang=es", config) => {
      if (config) await page.route("**/config.json", (route) => route.fulfill({ json: config }));
      await page.goto(`${site}?${query}`);
      await page.getByRole("main").waitFor();
    });
    expect(errors).toEqual([]);
  },
});

export const field = (page, label) => page.getByLabel(label, { exact: true });

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const preview = (page) => page.getByRole("tabpanel");

/** Opens a file by its path, or a text as a file. */
export function openRecord(page, pathOrText) {
  const file = /^\s*[<{]/.test(pathOrText)
    ? { name: "record", mimeType: "text/plain", buffer: Buffer.from(pathOrText) }
    : pathOrText;
  return page.getByLabel(/^(Abrir registro|Open record)$/).setInputFiles(file);
}

/** The bytes of the file that `act` downloads. */
export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return readFileSync(await download.path());
}

const AXE = new URL(import.meta.resolve("axe-core/axe.min.js"));

/** Every rule runs, but axe describes only the nodes that fail, which is much of its time. */
const AXE_OPTIONS = { resultTypes: ["violations"] };

/** AxeBuilder reaches into frames, at the price of sending axe again and opening a tab for each check. */
async function violationsIn(page, within) {
  if (page.frames().length > 1) {
    const axe = new AxeBuilder({ page, axeSource: readFileSync(AXE, "utf8") }).options(AXE_OPTIONS);
    return (await (within ? axe.include(within) : axe).analyze()).violations;
  }
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${readFileSync(AXE, "utf8")};0`);
  return page.evaluate(
    async ([within, options]) => (await window.axe.run(within ?? document, options)).violations,
    [within, AXE_OPTIONS],
  );
}

/** `within` is a selector, for a test that checks one part of the page many times. */
export async function expectAccessible(page, within) {
  const violations = await violationsIn(page, within);
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    ),
  ).toEqual([]);
}
