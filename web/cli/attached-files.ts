import { createReadStream } from "node:fs";
import { access, constants, realpath, stat } from "node:fs/promises";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { Problem } from "../core/rules/problem";
import { fileProblem } from "./files";
import type { InputRecord } from "./inputs";

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** What two records share if they name one file, whether or not its bytes are read. */
export const namedPath = (source: string, name = "") =>
  resolve(dirname(source), name.replaceAll("\\", "/")).normalize().toLowerCase();

/** Finds a file that a record names, in or under its input's folder. A sheet may come from anyone. */
export async function locateFile({ source, format }: InputRecord, name = ""): Promise<string> {
  if (source === "-") throw new Problem("cli.package.stdin", { name });
  // Its own permissions, bundles and descriptions would be lost on the way.
  if (format === "saf") throw new Problem("cli.package.repacking", { name });
  const outside = new Problem("cli.package.outside", { name });
  try {
    const folder = await realpath(dirname(source));
    const wanted = resolve(folder, name.replaceAll("\\", "/"));
    if (!isInside(folder, wanted) || name.includes("\0")) throw outside;
    // A Mac stores accents decomposed, and a sheet has them composed.
    const path = await realpath(wanted)
      .catch(() => realpath(resolve(folder, relative(folder, wanted).normalize("NFD"))))
      .catch(() => realpath(resolve(folder, relative(folder, wanted).normalize("NFC"))));
    if (!isInside(folder, path)) throw outside;
    if (!(await stat(path)).isFile()) throw new Problem("cli.package.irregular", { name });
    await access(path, constants.R_OK);
    return path;
  } catch (cause) {
    throw fileProblem(cause, name);
  }
}

/** Opens the file only when its turn comes. */
export async function* fileBytes(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path);
  } catch (cause) {
    throw fileProblem(cause, path);
  }
}
