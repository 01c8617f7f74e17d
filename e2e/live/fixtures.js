import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { radica, scratchFolder, serve } from "../support/command.js";
import { openServer, SERVER } from "./server.js";

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  dspace: [async ({}, use) => use(await openServer()), { scope: "worker" }],
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const { hostname, port } = new URL(process.env.RADICA_DSPACE_ORIGIN ?? "http://127.0.0.1:8181");
      const config = join(scratchFolder(), "config.json");
      writeFileSync(config, JSON.stringify({ dspaceUrl: SERVER, languages: ["es"] }));
      const server = await serve("--host", hostname, "--port", port, "--config", config);
      await use(server.url);
      server.stop();
    },
    { scope: "worker" },
  ],
});

/** The server's limits count from its own today. */
export const inMonths = (months) =>
  new Date(Date.UTC(new Date().getUTCFullYear(), new Date().getUTCMonth() + months, 1)).toISOString().slice(0, 10);

/** Runs the command on the real day, and expects it not to fail. */
export async function command(args, options) {
  const result = await radica([...args, "--today", new Date().toISOString().slice(0, 10)], options);
  expect(result.status, result.stderr).toBeLessThan(2);
  return result;
}

/** The records in a harvest, by title, as Radica reads them. */
export async function recordsIn(xml) {
  const { stdout } = await command(["convert", "-", "--to", "json"], { input: xml });
  const records = /^\{\n/.test(stdout)
    ? [JSON.parse(stdout)]
    : stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line));
  return Object.fromEntries(records.map((record) => [record.titles[0].value, record]));
}
