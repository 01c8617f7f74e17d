#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { CommanderError } from "commander";
import { problemMessage } from "../core/rules/problem";
import { say } from "./files";
import { outputProblem } from "./output";
import { createProgram, usageProblem } from "./program";
import { EXIT, openSession, type Session } from "./session";
import { translatorFor } from "./words";

// On a large machine V8 lets garbage grow to four times what is in use.
setFlagsFromString("--heap-growing-percent=100");

const args = process.argv.slice(2);
let session: Session | undefined;

process.stdout.on("error", (cause: NodeJS.ErrnoException) => {
  // `radica … | head` closes the pipe early, which is no fault.
  if (cause.code === "EPIPE") process.exit();
  say(`radica: ${problemMessage(session?.t ?? translatorFor(args), outputProblem(cause))}`);
  process.exit(EXIT.failed);
});

try {
  session = openSession(args);
  await createProgram(session).parseAsync(args, { from: "user" });
} catch (cause) {
  const isHelp = cause instanceof CommanderError && /help|version/.test(cause.code);
  const t = session?.t ?? translatorFor(args);
  if (!isHelp) say(`radica: ${problemMessage(t, cause instanceof CommanderError ? usageProblem(cause) : cause)}`);
  process.exitCode = isHelp && cause.exitCode === 0 ? 0 : EXIT.failed;
}
