import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdir, open, rename, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Problem } from "../core/rules/problem";
import { clearProgress } from "./progress";

/** A system error in the user's words; any other cause is passed on. */
export function fileProblem(cause: unknown, path: string): unknown {
  const { code, syscall } = cause as NodeJS.ErrnoException;
  return syscall ? new Problem("cli.errors.file", { path, code, context: code }) : cause;
}

/** Nothing for `-`, or for a path that cannot be reached: opening it will say why. */
export const entryAt = (path: string) => (path === "-" ? undefined : stat(path).catch(() => undefined));

/** No output carries all of its input, which may be the only copy. */
export async function refuseOverwriting(out: string | undefined, inputs: string[]): Promise<void> {
  const target = await entryAt(out ?? "-");
  if (!target?.isFile()) return;
  for (const input of inputs) {
    const source = await entryAt(input);
    if (source?.dev === target.dev && source.ino === target.ino)
      throw new Problem("cli.errors.overwrite", { path: out });
  }
}

export type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

export async function print(chunk: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
}

/** Writes to standard output, or to a file that appears only once whole, so that a failure destroys nothing. */
export async function writeOut(path: string | undefined, chunks: Chunks): Promise<void> {
  if (!path || path === "-") {
    for await (const chunk of chunks) await print(chunk);
    return;
  }
  // A device or a pipe, such as /dev/null, is written to and never replaced.
  const existing = await entryAt(path);
  const target = existing && !existing.isFile() ? path : `${path}.${process.pid}.part`;
  try {
    await mkdir(dirname(path), { recursive: true });
    const file = await open(target, "w");
    let isEmpty = true;
    try {
      for await (const chunk of chunks) {
        await file.writeFile(chunk);
        isEmpty = false;
      }
    } finally {
      await file.close();
    }
    if (target !== path) await (isEmpty ? rm(target) : rename(target, path));
  } catch (cause) {
    if (target !== path) await rm(target, { force: true }).catch(() => {});
    throw fileProblem(cause, path);
  }
}

/** Parks lines in a private temporary file until the last has come, then gives them back. */
export async function* holdOnDisk(lines: AsyncIterable<string>): AsyncGenerator<string> {
  const path = join(tmpdir(), `radica-${randomUUID()}`);
  const file = await open(path, "wx+", 0o600).catch((cause) => {
    throw fileProblem(cause, path);
  });
  try {
    // Unlinked while open, so that nothing is left however the command ends.
    await rm(path);
    for await (const line of lines) await file.writeFile(`${line}\n`);
    // Not readline, which also breaks at the Unicode separators that JSON leaves unescaped.
    let rest = "";
    for await (const text of file.createReadStream({ start: 0, encoding: "utf8", autoClose: false })) {
      const parts = (rest + text).split("\n");
      rest = parts.pop() ?? "";
      yield* parts;
    }
  } finally {
    await file.close();
  }
}

/** One line on standard error. Users' text cannot break it or steer the terminal. */
export function say(message: string): void {
  clearProgress();
  console.error(printable(message));
}

export const printable = (text: string) => text.replace(/\p{Cc}+/gu, " ");
