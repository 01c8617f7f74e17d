import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "vite";

const FOLDER = "pdfjs-dist/legacy/build";

/** Leaves pdf.js out of the command's one file, which would start slower, and copies it beside that. */
export const pdfjsBeside = (): Plugin => ({
  name: "pdfjs-beside",
  enforce: "pre",
  apply: (_, { isSsrBuild }) => !!isSsrBuild,
  config: () => ({ build: { ssrEmitAssets: true } }),
  resolveId: (id) => (id === `${FOLDER}/pdf.mjs` ? { id: "./pdfjs/pdf.mjs", external: true } : undefined),
  generateBundle() {
    const copies = {
      "pdf.mjs": `${FOLDER}/pdf.min.mjs`,
      "pdf.worker.mjs": `${FOLDER}/pdf.worker.min.mjs`,
      LICENSE: "pdfjs-dist/LICENSE",
    };
    for (const [name, from] of Object.entries(copies)) {
      const source = readFileSync(createRequire(import.meta.url).resolve(from));
      this.emitFile({ type: "asset", fileName: `pdfjs/${name}`, source });
    }
  },
});
