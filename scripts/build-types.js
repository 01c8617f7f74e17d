// Writes the declarations that the package exports.
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = "dist/types";

rmSync(FOLDER, { recursive: true, force: true });
execSync("tsc --project tsconfig.types.json", { stdio: "inherit" });

// A project that resolves modules as Node does needs the extensions that the source leaves out.
for (const name of readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
  const path = join(FOLDER, name);
  writeFileSync(path, readFileSync(path, "utf8").replace(/(from |import\()"(\.[^"]+)"/g, '$1"$2.js"'));
}
