import { useEffect, useRef, useState } from "react";
import type { Fault } from "./worker/jobs";
import type { Jobs } from "./worker/worker";

export type Result<Name extends keyof Jobs> = ReturnType<Jobs[Name]> extends AsyncIterable<infer T> ? T : never;

export interface Outcome<Name extends keyof Jobs> {
  results: Result<Name>[];
  isWhole: boolean;
  /** Why it is not whole, unless it was cancelled. */
  fault?: Fault;
}

/** Runs one kind of job in a worker. Starting again, or leaving the page, abandons the last. */
export function useJob<Name extends keyof Jobs>(name: Name) {
  /** From 0 to 1 while it runs. */
  const [progress, setProgress] = useState<number>();
  const running = useRef<{ worker: Worker; cancel: () => void }>(undefined);
  useEffect(() => () => running.current?.worker.terminate(), []);

  function abandon() {
    running.current?.worker.terminate();
    running.current = undefined;
    setProgress(undefined);
  }

  function start(request: Parameters<Jobs[Name]>[0], onEnd: (outcome: Outcome<Name>) => void) {
    abandon();
    const worker = new Worker(new URL("./worker/worker.ts", import.meta.url), { type: "module" });
    const results: Result<Name>[] = [];
    const end = (isWhole: boolean, fault?: Fault) => {
      abandon();
      onEnd({ results, isWhole, fault });
    };
    worker.onmessage = ({ data: { fraction, result, isDone, fault } }) => {
      if (running.current?.worker !== worker) return;
      if (fraction) setProgress(fraction);
      if (result) results.push(result);
      if (isDone || fault) end(!fault, fault);
    };
    worker.onerror = () => end(false, { place: "", key: "ui.loadFailed", values: {} });
    worker.postMessage({ name, request });
    running.current = { worker, cancel: () => end(false) };
    setProgress(0);
  }

  return { progress, start, abandon, cancel: () => running.current?.cancel() };
}
