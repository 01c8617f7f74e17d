import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";
import { contentSecurityPolicy } from "../web/core/config/policy.ts";

/** Puts the policy in the page, so that it holds on any server. The development server needs inline scripts. */
export const pagePolicy = (): Plugin => ({
  name: "page-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      /^( *)<meta charset.*\n/m,
      `$&$1<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy()}" />\n`,
    ),
});

/** Runs `app/early.ts` as soon as it arrives. Vite would only preload it, to run with the page's large script. */
export const earlyScript = (): Plugin => ({
  name: "early-script",
  apply: "build",
  transformIndexHtml: {
    order: "post",
    handler: (html) =>
      html.replace(
        /<link rel="modulepreload" crossorigin href="([^"]*\/early-[^"]*)">/,
        '<script type="module" async crossorigin src="$1"></script>',
      ),
  },
});

/**
 * With this first line, Chromium compiles the page's script on another thread while it downloads, and not function
 * by function as the form is drawn. Vite writes a line of its own above any banner.
 */
export const compileAhead = (): Plugin => ({
  name: "compile-ahead",
  apply: "build",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.type === "chunk" && file.facadeModuleId?.endsWith(".html"))
          file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
    },
  },
});

const LOCALES = new URL("../locales/", import.meta.url);

const asText = (words: string) => words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Writes into the page, in Spanish and then each other language, what it says when its scripts or its words do not arrive. */
export const unstartedNotice = (): Plugin => ({
  name: "unstarted-notice",
  transformIndexHtml(html) {
    const files = readdirSync(LOCALES).filter((name) => name.endsWith(".json"));
    const notices = [...new Set(["es.json", ...files])].map((name) => {
      const { app, ui } = JSON.parse(readFileSync(new URL(name, LOCALES), "utf8"));
      const [why, retry] = [app.unstarted, ui.retry].map(asText);
      return `<p lang="${basename(name, ".json")}"><span>${why}</span> <a href="">${retry}</a></p>`;
    });
    return html.replace(/id="unstarted".*?>/, (tag) => `${tag}<h1>Radica</h1>${notices.join("")}`);
  },
});

/** A gzipped copy beside each script and style sheet, for `radica serve` and for nginx's `gzip_static`. */
export const gzipCopies = (): Plugin => ({
  name: "gzip-copies",
  apply: (_, { command, isSsrBuild }) => command === "build" && !isSsrBuild,
  writeBundle({ dir = "" }, bundle) {
    for (const file of Object.values(bundle)) {
      if (!/\.(?:js|css)$/.test(file.fileName)) continue;
      const content = file.type === "chunk" ? file.code : file.source;
      writeFileSync(join(dir, `${file.fileName}.gz`), gzipSync(content, { level: 9 }));
    }
  },
});
