import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { localeParts } from "./scripts/locale-parts.ts";

export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: [react(), localeParts()],
  build: isSsrBuild
    ? {
        outDir: "dist/cli",
        copyPublicDir: false,
        target: "node20",
        rolldownOptions: { input: { radica: "web/cli/main.ts" } },
      }
    : {
        outDir: "dist/site",
        modulePreload: { polyfill: false },
        // The first with light-dark() and relative colours, which the design tokens rest on.
        cssTarget: ["chrome123", "firefox128", "safari18"],
      },
  test: { include: ["{web,e2e,scripts}/**/*.test.{js,ts}"], testTimeout: 120_000, hookTimeout: 120_000 },
}));
