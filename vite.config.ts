import { resolve } from "node:path";
import react from "@vitejs/plugin-react";
import type { BuildEnvironmentOptions } from "vite";
import { defineConfig } from "vitest/config";
import spanish from "./locales/es.json" with { type: "json" };
import { localeParts } from "./scripts/locale-parts.ts";
import { pdfjsBeside } from "./scripts/pdfjs-beside.ts";
import { compileAhead, earlyScript, gzipCopies, pagePolicy, unstartedNotice } from "./scripts/site-plugins.ts";

const page: BuildEnvironmentOptions = {
  outDir: "dist/site",
  license: { fileName: "licenses.md" },
  modulePreload: {
    polyfill: false,
    // Naming every file of every part would cost the first screen 3 kB. It names those that a page waits for.
    resolveDependencies: (part, files, { hostId }) =>
      hostId.includes("/index-") && !/\/(?:page|embedded|start)-.{8}\.js$/.test(part) ? [] : files,
  },
  // e2e/first-screen.spec.js holds the size that matters, which is gzipped.
  chunkSizeWarningLimit: 600,
  rolldownOptions: {
    checks: { bundlerTimings: false },
    output: {
      // The first screen names a hundred files, and these digits compress best.
      hashCharacters: "hex",
      // Left to itself, the bundler may cut the first screen into dozens of files, which compress worse.
      codeSplitting: {
        groups: [
          { name: "early", test: /app\/early\.ts$/, priority: 1 },
          { name: "page", tags: ["$initial"] },
        ],
      },
    },
  },
  // The first with light-dark() and relative colours, which the design tokens rest on.
  cssTarget: ["chrome123", "firefox128", "safari18"],
};

/** Built apart from the page, so that `embed.js` shares no chunk with it. */
const embed: BuildEnvironmentOptions = {
  outDir: "dist/site",
  emptyOutDir: false,
  copyPublicDir: false,
  // A library gets none of Vite's preloading code.
  lib: { entry: { embed: "web/embed/element/radica-form.ts", demo: "web/embed/demo/demo.ts" }, formats: ["es"] },
  rolldownOptions: { output: { chunkFileNames: "embed-[name].js", minify: true, comments: false } },
};

/** One file with its libraries inside, which starts in half the time of many. */
const command: BuildEnvironmentOptions = {
  outDir: "dist/cli",
  copyPublicDir: false,
  target: "node20",
  license: { fileName: "licenses.md" },
  rolldownOptions: { input: { radica: "web/cli/main.ts" }, output: { codeSplitting: false } },
};

/** The package's main export, with its libraries inside. */
const library: BuildEnvironmentOptions = {
  outDir: "dist/library",
  copyPublicDir: false,
  license: { fileName: "licenses.md" },
  lib: { entry: { radica: "web/library/index.ts" }, formats: ["es"] },
};

const BY_MODE: Record<string, BuildEnvironmentOptions> = { embed, library };

const TESTS = "{web,e2e,scripts}/**/*.test.{js,ts}";
const LOOKUP_TESTS = "web/core/lookup/*.test.js";

export default defineConfig(({ isSsrBuild, mode }) => ({
  base: "./",
  plugins: [
    react(),
    localeParts(),
    pagePolicy(),
    earlyScript(),
    compileAhead(),
    unstartedNotice(),
    gzipCopies(),
    pdfjsBeside(),
  ],
  resolve: { alias: [{ find: /^(?:node|sync)-fetch$/, replacement: resolve("scripts/no-fetch.js") }] },
  define: { UNAVAILABLE: JSON.stringify(spanish.element.unavailable) },
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild ? command : (BY_MODE[mode] ?? page),
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node reads these certificates at each start of the command, and no test uses TLS.
    env: { NODE_EXTRA_CA_CERTS: "" },
    // Test files share the modules that their worker has loaded, but for the lookups, which remember their requests.
    projects: [
      { extends: true, test: { name: "shared", include: [TESTS], exclude: [LOOKUP_TESTS], isolate: false } },
      { extends: true, test: { name: "isolated", include: [LOOKUP_TESTS] } },
    ],
  },
}));
