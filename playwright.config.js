import { defineConfig } from "@playwright/test";
import { findTestBrowser } from "./scripts/programs.js";

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.js",
  testIgnore: "live/**",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  use: {
    actionTimeout: 20_000,
    viewport: { width: 1440, height: 900 },
    timezoneId: "America/Bogota",
    // The headless shell would otherwise run another site's frame in its host's process, as no desktop browser does.
    launchOptions: { executablePath: findTestBrowser(), args: ["--site-per-process"] },
  },
});
