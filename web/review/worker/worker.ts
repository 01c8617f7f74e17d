import { decide } from "./decide";
import { faultFrom } from "./jobs";
import { migrateFiles } from "./migrate-files";
import { readFiles } from "./read-files";
import { reviseRows } from "./revise-rows";
import { writeSheet } from "./write-sheets";

const jobs = { read: readFiles, revise: reviseRows, decide, sheet: writeSheet, migrate: migrateFiles };

export type Jobs = typeof jobs;

// A worker does one job and holds nothing that matters, so cancelling is just ending it.
addEventListener("message", async ({ data: { name, request } }: MessageEvent<{ name: keyof Jobs; request: never }>) => {
  let told = 0;
  const advance = (fraction: number) => {
    if (fraction - told < 0.02) return;
    told = fraction;
    postMessage({ fraction });
  };
  try {
    for await (const result of jobs[name](request, advance)) postMessage({ result });
    postMessage({ isDone: true });
  } catch (cause) {
    postMessage({ fault: faultFrom("", cause) });
  }
});
