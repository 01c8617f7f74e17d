// Imports point up this list, never down. Folders that share a line do not import each other.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const CORE = "vocab record catalogue rules edits syntax interpret formats dspace batch lookup config form host".split(
  " ",
);
const LAYERS = [
  ...CORE.map((name) => [`core/${name}`]),
  ["ui"],
  ["works"],
  ["form", "preview", "open", "drafts", "embed", "deposit", "review", "lookup", "author"],
  ["app", "cli", "library"],
];

const folderOf = (path) => /^(?:core\/)?[^/]+/.exec(path)[0];
const layerOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));
const hasNoPage = (folder) => /^(?:core|cli|library)/.test(folder);

function isAllowed(file, specifier) {
  const from = folderOf(file);
  if (!specifier.startsWith(".")) return !(hasNoPage(from) && /^(?:react|@tanstack|downshift|idb-)/.test(specifier));
  const to = folderOf(posix.join(posix.dirname(file), specifier));
  if (to === from || to === "..") return true;
  return layerOf(to) >= 0 && layerOf(to) < layerOf(from) && (!hasNoPage(from) || to.startsWith("core"));
}

const sources = readdirSync("web", { recursive: true }).filter((name) => /\.tsx?$/.test(name));
for (const file of sources.map((name) => name.replaceAll("\\", "/"))) {
  for (const [, specifier] of readFileSync(`web/${file}`, "utf8").matchAll(/\b(?:from |import\(|import )"([^"]+)"/g)) {
    if (isAllowed(file, specifier)) continue;
    console.error(`web/${file} may not import ${specifier}`);
    process.exitCode = 1;
  }
}
