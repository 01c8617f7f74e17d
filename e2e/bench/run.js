// `npm run bench`, or `npm run bench -- typing` for one. Each figure has its baseline from the same run.
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { ensureChromium, findChromium } from "../../scripts/programs.js";
import { serve } from "../support/command.js";
import { checking } from "./checking.js";
import { row } from "./figures.js";
import { large } from "./large.js";
import { loading } from "./loading.js";
import { pdf } from "./pdf.js";
import { reviewing } from "./reviewing.js";
import { typing } from "./typing.js";

const wanted = process.argv.slice(2);
ensureChromium();
const [server, browser] = await Promise.all([serve(), chromium.launch({ executablePath: findChromium() })]);
try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${browser.version()}\n`);
  row("What", "Figure", "Baseline", "Ratio", "Target, at most");
  row(...Array(5).fill("---"));
  for (const [name, benchmark] of Object.entries({ loading, typing, checking, reviewing, large, pdf })) {
    if (wanted.length === 0 || wanted.includes(name)) await benchmark(browser, server.url);
  }
} finally {
  server.stop();
  await browser.close();
}
