// Runs the built command, as its users do.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../../dist/cli/radica.js", import.meta.url));

export const fixturePath = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

export const scratchFolder = () => mkdtempSync(join(tmpdir(), "radica-"));

/** In English and on a fixed day, unless the arguments say otherwise. */
export async function radica(args, { input = "", env, cwd } = {}) {
  const child = spawn("node", [COMMAND, "--today", "2026-12-21", ...args], {
    cwd,
    env: { ...process.env, LC_ALL: "en_GB.UTF-8", ...env },
  });
  child.stdin.on("error", () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { stdout, stderr, status };
}

/** Starts `radica serve` on a free port. */
export async function serve(...args) {
  const child = spawn("node", [COMMAND, "serve", "--port", "0", ...args], { stdio: ["ignore", "pipe", "inherit"] });
  const [line] = await once(child.stdout, "data");
  return { url: String(line).match(/http:\S+/)[0], stop: () => child.kill() };
}
