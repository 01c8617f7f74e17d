import { defineConfig } from "@playwright/test";
import journeys from "../../playwright.config.js";

const NEEDED = ["URL", "ADMIN", "PASSWORD", "COMMAND"].map((name) => `RADICA_DSPACE_${name}`);

const missing = NEEDED.filter((name) => !process.env[name]);
if (missing.length > 0) {
  console.error(`No test DSpace is named: set ${missing.join(", ")}. See docs/dspace.md.`);
  process.exit(1);
}

export default defineConfig({
  ...journeys,
  testDir: ".",
  testIgnore: undefined,
  outputDir: "../../test-results/live",
  timeout: 600_000,
  expect: { timeout: 45_000 },

  workers: 1,
});
