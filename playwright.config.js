import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/programs.js";

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.js",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  // Frames run in processes of their own, which a busy machine can reorder. A retried journey is listed as flaky.
  retries: 1,
  use: {
    viewport: { width: 1440, height: 900 },
    timezoneId: "America/Bogota",
    launchOptions: { executablePath: findChromium() },
  },
});
