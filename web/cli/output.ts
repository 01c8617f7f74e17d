// Where results go. Nothing here may cost the user a file that they had.

import { once } from "node:events";
import { fstatSync, rmSync, type Stats, writeFileSync } from "node:fs";
import { chmod, mkdir, open, realpath, rename, rm } from "node:fs/promises";
import { dirname, extname, sep } from "node:path";
import { Problem } from "../core/rules/problem";
import { entryAt, fileProblem, printable } from "./files";

const isSame = (a: Stats | undefined, b: Stats) => a?.dev === b.dev && a.ino === b.ino;

/** No output carries all of its input, which may be the only copy. A folder stands for all that is in it. */
export async function refuseOverwriting(out: string | undefined, inputs: (string | undefined)[]): Promise<void> {
  const target = inputs.length > 0 ? await entryAt(out ?? "-") : undefined;
  if (!out || !target?.isFile()) return;
  for (const input of inputs.filter((one) => one !== undefined)) {
    const source = input === "-" ? fstatSync(0) : await entryAt(input);
    const holdsIt = source?.isDirectory() && (await realpath(out)).startsWith((await realpath(input)) + sep);
    if (holdsIt || isSame(source, target)) throw new Problem("cli.errors.overwrite", { path: out });
  }
}

export const outputProblem = ({ code }: NodeJS.ErrnoException) =>
  new Problem("cli.errors.output", { code, context: code });

type Chunk = string | Uint8Array;

let goesToFile: boolean | undefined;

export async function print(chunk: Chunk): Promise<void> {
  goesToFile ??= fstatSync(1).isFile();
  try {
    // Node's stream for a file takes a short write for a whole one.
    if (goesToFile) writeFileSync(1, chunk);
    else if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
  } catch (cause) {
    throw outputProblem(cause as NodeJS.ErrnoException);
  }
}

/** Users' text cannot break a line or steer the terminal. */
export const printLines = (lines: string[]) => print(lines.map((line) => `${printable(line)}\n`).join(""));

/** A write for each small chunk would take longer than making them. */
async function* batched(chunks: AsyncIterable<Chunk> | Iterable<Chunk>): AsyncGenerator<Uint8Array> {
  const held: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of chunks) {
      held.push(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
      size += chunk.length;
      if (size < 1 << 16) continue;
      size = 0;
      yield Buffer.concat(held.splice(0));
    }
  } finally {
    if (held.length > 0) yield Buffer.concat(held);
  }
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Until the function that it returns is called, a signal removes the file before it ends the command. */
function removeOnSignal(path: string): () => void {
  const stop = () => {
    for (const signal of SIGNALS) process.off(signal, remove);
  };
  function remove(signal: NodeJS.Signals) {
    rmSync(path, { force: true });
    stop();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, remove);
  return stop;
}

async function freeName(path: string, number = 1): Promise<string> {
  const extension = extname(path);
  const name = `${path.slice(0, path.length - extension.length)}.partial${number > 1 ? number : ""}${extension}`;
  return (await entryAt(name)) ? freeName(path, number + 1) : name;
}

/**
 * Writes to standard output, or to a file that appears only once whole. What is not whole, as `isWhole` says
 * at the end, never replaces a file: it goes beside it, and the problem thrown says where.
 */
export async function writeOut(
  path: string | undefined,
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  isWhole = () => true,
): Promise<void> {
  if (!path || path === "-") {
    for await (const chunk of batched(chunks)) await print(chunk);
    return;
  }
  // A device or a pipe, such as /dev/null, is written to and never replaced.
  const existing = await entryAt(path);
  const part = existing && !existing.isFile() ? undefined : `${path}.${process.pid}.part`;
  const stopWatching = part && removeOnSignal(part);
  try {
    await mkdir(dirname(path), { recursive: true });
    const file = await open(part ?? path, "w", existing?.mode);
    let isEmpty = true;
    try {
      for await (const chunk of batched(chunks)) {
        await file.writeFile(chunk);
        isEmpty = false;
      }
    } finally {
      await file.close();
    }
    if (!part || isEmpty) return;
    if (existing) await chmod(part, existing.mode);
    const partial = existing && !isWhole() && (await freeName(path));
    await rename(part, partial || path);
    if (partial) throw new Problem("cli.errors.partial", { path, partial });
  } catch (cause) {
    throw fileProblem(cause, path);
  } finally {
    if (part) await rm(part, { force: true }).catch(() => {});
    if (stopWatching) stopWatching();
  }
}
