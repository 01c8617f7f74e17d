import { defineConfig } from "@playwright/test";
import journeys from "../../playwright.config.js";

export default defineConfig({
  ...journeys,
  testDir: ".",
  testIgnore: undefined,
  outputDir: "../../test-results/live",
  timeout: 600_000,
  expect: { timeout: 45_000 },
  workers: 1,
  fullyParallel: false,
});
