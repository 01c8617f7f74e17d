// The official schemas and real records are other people's files, read from the folder in RADICA_REFERENCE.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folder = process.env.RADICA_REFERENCE;

/** For `describe.skipIf` and `test.skip`. */
export const noReference = !folder;

export const referencePath = (path) => join(folder, path);

export const referenceText = (path) => readFileSync(referencePath(path), "utf8");

/** What the format's official schema has against these documents: empty when all are valid. */
export function schemaErrors(format, ...documents) {
  const scratch = mkdtempSync(join(tmpdir(), "radica-validate-"));
  const files = documents.map((document, index) => {
    writeFileSync(join(scratch, `${index}.xml`), document);
    return `${index}.xml`;
  });
  const { stdout } = spawnSync("bash", [referencePath("schemas/validate"), format, ...files], {
    cwd: scratch,
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  rmSync(scratch, { recursive: true });
  const lines = stdout.split("\n").filter(Boolean);
  const faults = lines.filter((line) => !line.endsWith(" validates"));
  return faults.length > 0 || lines.length === files.length ? faults : ["the validator did not run"];
}
