import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { TopicName } from "../../core/dspace/changes/topics";
import { applyCorrection, type Correction } from "../../core/dspace/items/apply-correction";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { isFailure } from "../../core/dspace/rest/failure";
import { Problem } from "../../core/rules/problem";
import { useEditor } from "../../works/context";
import { whileSignedIn } from "../session";
import { runAlone } from "../use-deposit";

export interface Applied {
  item: Correction;
  state: "changed" | "unchanged" | "failed";
  /** What a person must look at. */
  problems: unknown[];
}

/** Applies corrections one at a time. What it has done outlasts a new sign-in, and a further run does the rest. */
export function useApplying(items: Correction[], fixes: TopicName[]) {
  const editor = useEditor();
  const [results, setResults] = useState<ReadonlyMap<string, Applied>>(new Map());
  const pending = items.filter(({ id }) => (results.get(id)?.state ?? "failed") === "failed");

  async function applyOne(client: DspaceClient, item: Correction): Promise<Applied> {
    const options = { ...editor.options(), maxEmbargoMonths: editor.settings.config.maxEmbargoMonths, fixes };
    try {
      const { isChanged, exposed, leftOut } = await whileSignedIn(applyCorrection(client, item, options));
      const problems = [
        ...exposed.map((name) => new Problem("items.apply.exposed", { name })),
        ...leftOut.map(({ value }) => new Problem("items.apply.leftOut", { value })),
      ];
      return { item, state: isChanged ? "changed" : "unchanged", problems };
    } catch (error) {
      // These would fail every item that follows.
      if (isFailure(error, "session-expired", "connection", "cookies")) throw error;
      return { item, state: "failed", problems: [error] };
    }
  }

  const run = useMutation({
    mutationFn: (client: DspaceClient) =>
      runAlone(async (signal) => {
        setResults((known) => new Map([...known].filter(([, { state }]) => state !== "failed")));
        for (const item of pending) {
          if (signal.aborted) return;
          const result = await applyOne(client, item);
          setResults((known) => new Map(known).set(item.id, result));
        }
      }),
  });
  return { run, pending, results: items.flatMap(({ id }) => results.get(id) ?? []) };
}
