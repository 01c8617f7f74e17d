import { createReadStream } from "node:fs";
import { readRecords } from "../formats/read";
import type { ReadOptions, RecordEvent } from "../formats/reading/reading";
import { Problem, problemMessage } from "../rules/problem";
import { fileProblem, say } from "./files";
import { EXIT, type Session } from "./session";

export type InputRecord = RecordEvent & { source: string };

/** Reports a fault that does not stop the command, which will end with status 2. */
export function reportFault({ t }: Session, place: string, cause: unknown): void {
  say(`radica: ${place}: ${problemMessage(t, cause)}`);
  process.exitCode = EXIT.failed;
}

/** The records of every input in turn. What cannot be read is reported, and the rest go on. */
export async function* inputRecords(
  sources: string[],
  options: ReadOptions,
  session: Session,
): AsyncGenerator<InputRecord> {
  for (const source of sources) {
    try {
      let found = 0;
      for await (const event of readRecords(source === "-" ? process.stdin : createReadStream(source), options)) {
        if (event.kind === "failed")
          reportFault(session, `${source} ${event.id}`.trim(), new Problem(event.problem.key, event.problem.values));
        if (event.kind === "record") yield { ...event, source };
        if (event.kind === "record" || event.kind === "failed") found++;
      }
      if (found === 0) throw new Problem("errors.no-records");
    } catch (cause) {
      reportFault(session, source, fileProblem(cause, source));
    }
  }
}
