import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

export const run = (command, args, options) => spawnSync(command, args, { stdio: "inherit", ...options }).status === 0;

export function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function installFromApt(...packages) {
  const apt = (...args) => (process.getuid?.() === 0 ? run("apt-get", args) : run("sudo", ["apt-get", ...args]));
  return !!onPath("apt-get") && apt("update", "-qq") && apt("install", "-y", "-qq", ...packages);
}

const firstPresent = (...paths) => paths.find((path) => path && existsSync(path));

export const findChromium = () =>
  firstPresent(
    process.env.CHROMIUM_PATH,
    onPath("chromium", "chromium-browser", "google-chrome"),
    chromium.executablePath(),
  );

/** The headless shell is Chromium's engine without its windows, and runs a journey in half the time. */
export const findTestBrowser = () =>
  firstPresent(process.env.CHROMIUM_PATH, onPath("chromium-headless-shell", "chrome-headless-shell")) ?? findChromium();

export function ensureChromium(find = findChromium) {
  if (!find() && !run("npx", ["playwright", "install", "chromium"], { timeout: 180_000 })) installFromApt("chromium");
  if (!find()) throw new Error("No Chromium was found, and none could be installed. Set CHROMIUM_PATH.");
}
