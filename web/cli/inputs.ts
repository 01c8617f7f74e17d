import { createReadStream, readSync, statSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { Option } from "commander";
import { readRecords } from "../core/formats/read";
import type { ReadEvent, ReadOptions, RecordEvent } from "../core/interpret/reading";
import { Problem, problemMessage } from "../core/rules/problem";
import { shorten } from "../core/rules/wording";
import { isZip, peek, seekableBytes } from "../core/syntax/decode";
import { isPdf } from "../core/syntax/pdf/pages";
import { fileProblem, parked, say } from "./files";
import { harvest, isHarvestable, resumingAt } from "./harvest";
import { clearProgress, createProgress } from "./progress";
import { readFolder } from "./saf-folder";
import { EXIT, type Session } from "./session";

export type InputRecord = RecordEvent & { source: string };

/** What a person finds a record by. A sheet's rows have no identifier yet. */
export const recordName = ({ id, source, record }: InputRecord) =>
  id || [source, shorten(record.titles[0]?.value ?? "")].filter(Boolean).join(": ");

export interface InputOptions extends ReadOptions {
  /** The OAI-PMH set to harvest. */
  set?: string;
  /** By default there is progress unless the results go to the terminal too. */
  showsProgress?: boolean;
}

export const setOption = ({ t }: Session) => new Option("--set <set>", t("cli.options.set"));

export const inputBytes = (source: string) => (source === "-" ? process.stdin : createReadStream(source));

async function* readOpenFile(file: FileHandle, source: string, options: ReadOptions, session: Session) {
  const { size } = await file.stat();
  function read(start: number, end: number) {
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.subarray(0, readSync(file.fd, bytes, 0, bytes.length, start));
  }
  if (isPdf(read(0, Math.min(size, 1024))))
    return yield* (await import("./pdf")).readPdfInput(source, read(0, size), session);
  yield* readRecords(seekableBytes({ size, read }), options);
}

/** A zip or a PDF is read from its end, so one that comes down a pipe waits on disk. */
async function* readSource(source: string, options: ReadOptions, session: Session): AsyncGenerator<ReadEvent> {
  const entry = source === "-" ? undefined : statSync(source);
  if (entry?.isDirectory()) return yield* readFolder(source, options);
  if (!entry?.isFile()) {
    const { head, bytes } = await peek(inputBytes(source));
    return yield* isZip(head) || isPdf(head)
      ? parked(bytes, (file) => readOpenFile(file, source, options, session))
      : readRecords(bytes, options);
  }
  const file = await open(source);
  try {
    yield* readOpenFile(file, source, options, session);
  } finally {
    await file.close();
  }
}

const tell = (place: string, message: string) => say(`radica: ${place}: ${message}`);

/** Reports a fault that does not stop the command, which will end with status 2. */
export function reportFault({ t }: Session, place: string, cause: unknown): void {
  tell(place, problemMessage(t, cause));
  process.exitCode = EXIT.failed;
}

function eventsOf(source: string, options: InputOptions, session: Session): AsyncIterable<ReadEvent> {
  if (!isHarvestable(source)) return readSource(source, options, session);
  const { t } = session;
  const onRetry = (reason: Problem, seconds: number) =>
    tell(source, `${problemMessage(t, reason)} ${t("cli.harvest.retry", { seconds })}`);
  return harvest(source, { ...options, onRetry });
}

/** How many records were met, and how many inputs could not be read to their end. */
export const emptyCounts = () => ({ record: 0, deleted: 0, failed: 0, unfinished: 0 });

/**
 * The records of every input in turn. What cannot be read is reported, and the rest go on.
 * A caller that passes `counts` speaks of deleted records itself.
 */
export async function* inputRecords(
  sources: string[],
  options: InputOptions,
  session: Session,
  counts?: ReturnType<typeof emptyCounts>,
): AsyncGenerator<InputRecord> {
  const { t } = session;
  if (options.set !== undefined && !sources.some(isHarvestable)) throw new Problem("cli.harvest.set-alone");
  const showProgress = createProgress(options.showsProgress ?? !process.stdout.isTTY);
  const all = counts ?? emptyCounts();
  for (const source of sources) {
    let [count, total, token] = [0, 0, ""];
    try {
      for await (const event of eventsOf(source, options, session)) {
        if (event.kind === "continued") {
          total = (isHarvestable(source) && event.total) || total;
          token = event.token;
          continue;
        }
        if (event.kind === "caveat") {
          tell(source, t(event.key, event.values));
          continue;
        }
        count++;
        all[event.kind]++;
        showProgress(() => t(total ? "cli.progressOf" : "cli.progress", { done: count, total, source }));
        if (event.kind === "failed")
          reportFault(session, `${source} ${event.id}`.trim(), new Problem(event.problem.key, event.problem.values));
        if (event.kind === "record") yield Object.assign(event, { source });
      }
      if (count === 0) throw new Problem("errors.no-records");
      // The protocol lets the announced size be an estimate, so a list that ends properly is no failure.
      if (count < total) tell(source, t("cli.harvest.fewer", { done: count, total }));
    } catch (cause) {
      all.unfinished++;
      session.isCutShort = true;
      reportFault(session, source, fileProblem(cause, source));
      if (count > 0 && isHarvestable(source)) tell(source, t("cli.harvest.cut-short", { count }));
      if (token && isHarvestable(source))
        tell(source, t("cli.harvest.resume", { address: resumingAt(source, token).href }));
    } finally {
      clearProgress();
    }
  }
  if (counts || all.deleted === 0) return;
  say(t("review.deleted", { count: all.deleted }));
  if (all.record === 0) reportFault(session, sources.join(", "), new Problem("errors.no-records"));
}
