import { randomUUID } from "node:crypto";
import { type FileHandle, open, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Problem } from "../core/rules/problem";
import { clearProgress } from "./progress";

/** A system error in the user's words; any other cause is passed on. */
export function fileProblem(cause: unknown, path: string): unknown {
  const { code, syscall } = cause as NodeJS.ErrnoException;
  return syscall ? new Problem("cli.errors.file", { path, code, context: code }) : cause;
}

/** Nothing for `-`, or for a path that cannot be reached: opening it will say why. */
export const entryAt = (path: string) => (path === "-" ? undefined : stat(path).catch(() => undefined));

/** A temporary file that is unlinked while open, so that nothing is left however the command ends. */
export async function privateFile() {
  const path = join(tmpdir(), `radica-${randomUUID()}`);
  const refuse = (cause: unknown) => Promise.reject(fileProblem(cause, path));
  const file = await open(path, "wx+", 0o600).catch(refuse);
  await rm(path);
  return { file, append: (chunk: string | Uint8Array) => file.writeFile(chunk).catch(refuse) };
}

/** Parks chunks in such a file until the last has come, then gives what `read` makes of that. */
export async function* parked<T>(
  chunks: AsyncIterable<string | Uint8Array>,
  read: (file: FileHandle) => AsyncIterable<T>,
): AsyncGenerator<T> {
  const { file, append } = await privateFile();
  try {
    for await (const chunk of chunks) await append(chunk);
    yield* read(file);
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
