// Carries out an amendment: close first, open last, and believe only what is read back.

import { mainFileIndex } from "../../record/files";
import { holdsSameBytes } from "../rest/checksum";
import type { DspaceClient } from "../rest/client";
import { failure } from "../rest/failure";
import { type Probe, probeClosed } from "../rest/outcome";
import { uploadTo } from "../rest/workspace";
import { isOwnFile } from "./item-record";
import { NOW } from "./opening";
import { holds, isUploadOf, othersEdits } from "./others";
import type { Amendment } from "./plan";
import { accessSteps, type FileChange, isNamedAfter } from "./plan-files";
import { type HeldFile, readStanding, refusal, type Standing } from "./standing";
import { makePrimary, removeFile, rename, setAccess } from "./write-files";
import { touch, writeFields } from "./write-values";

export type Stage = "reading" | "uploading" | "closing" | "describing" | "opening" | "deciding";

export interface Amending {
  client: DspaceClient;
  plan: Amendment;
  /** The item as the person saw it beside the plan. Any further edit by somebody else stops the amendment. */
  seen: Standing;
  report?: (stage: Stage) => void;
}

type Write = () => unknown;

/** A policy may take two passes, and each may need a second try. */
const TRIES = 4;

function createRun({ client, plan, seen, report }: Amending) {
  const known = othersEdits(plan, seen).flatMap(({ name, clashes }) => (clashes ? [] : name));
  const run = {
    now: seen,
    async reread() {
      run.now = await readStanding(client, seen.uuid, plan.options.today);
      if (run.now.stage !== seen.stage) throw refusal("moved-on");
      const edits = othersEdits(plan, run.now).filter(({ name, clashes }) => clashes || !known.includes(name));
      if (edits.length > 0) throw refusal("changed", { names: edits.map(({ name }) => name).join(", ") });
    },
    /** Makes the writes that are pending until none is: DSpace answers 200 to several that change nothing. */
    async settle(stage: Stage, pending: (isRetry: boolean) => Write[] | Promise<Write[]>) {
      for (let tries = 0; ; tries++) {
        const writes = await pending(tries > 0);
        if (writes.length === 0) return;
        if (tries === TRIES) throw refusal("not-kept", { context: stage });
        report?.(stage);
        for (const write of writes) await write();
        await run.reread();
      }
    },
  };
  return run;
}

type Run = ReturnType<typeof createRun>;

/** Gives the change its file's UUID. What an earlier try sent is kept if it is whole, and any other copy removed. */
async function upload({ client, plan }: Amending, run: Run, change: FileChange, taken: FileChange[]) {
  const { blob, name, as = name } = change;
  const isKnown = (file: HeldFile) => [...plan.standing.files, ...taken].some(({ uuid }) => uuid === file.uuid);
  let sent: HeldFile | undefined;
  await run.settle("uploading", async () => {
    const copies = run.now.files.filter((file) => !isKnown(file) && isUploadOf(file, change));
    [sent] = copies;
    if (!blob || !run.now.submission) throw failure("not-stored", { name, detail: "—" });
    if (sent && !(await holdsSameBytes(sent, blob))) sent = undefined;
    const removals = copies.filter((file) => file !== sent).map((file) => () => removeFile(client, file));
    const path = run.now.submission;
    return sent ? removals : [...removals, () => uploadTo(client, path, { name: as, blob }, { onProgress() {} })];
  });
  return { ...change, uuid: sent?.uuid, as };
}

/** The new names of the files that take one, and of what was derived from them. */
const renamings = (changes: FileChange[], { files }: Standing) =>
  changes.flatMap(({ uuid, name, as }) =>
    files.flatMap((file): [HeldFile, string][] => {
      if (as && file.uuid === uuid && file.name !== as) return [[file, as]];
      const isDerived = as && as !== name && !isOwnFile(file) && isNamedAfter(file, name);
      return isDerived ? [[file, as + file.name.slice(name.length)]] : [];
    }),
  );

/** Policies do not tell the whole: a group may hold the public, and an address may be let in. */
export const probe = (client: DspaceClient, { stage, files }: Standing) =>
  probeClosed(client, stage === "archived" ? files.filter(({ opens }) => opens && opens !== NOW) : []);

/** After a failure, calling again with the same plan does what is left. */
export async function amend(request: Amending): Promise<Probe & { standing: Standing }> {
  const { client, plan, report } = request;
  const { today, requirements } = plan.options;
  if (plan.stops[0]) throw plan.stops[0];
  const run = createRun(request);
  report?.("reading");
  await run.reread();

  const files: FileChange[] = [];
  const steps = () => accessSteps(files, run.now, today, client.release);
  // A new file that DSpace has given no condition is one to close, even before the next is sent.
  const setAccesses = (stage: Stage, widens: boolean) =>
    run.settle(stage, (isRetry) =>
      steps()
        .filter((step) => step.widens === widens)
        .map((step) => () => setAccess(client, run.now, step, today, isRetry)),
    );
  files.push(...plan.files.filter(({ uuid }) => uuid));
  const changesAccess = files.length + steps().length > 0;
  await setAccesses("closing", false);
  for (const change of plan.files.filter(({ uuid }) => !uuid)) {
    files.push(await upload(request, run, change, files));
    await setAccesses("closing", false);
  }
  await run.settle("describing", () => {
    const fields = plan.fields.filter((field) => !holds(run.now, field));
    const left = run.now.files.filter((file) => plan.removed.some(({ uuid }) => uuid === file.uuid));
    return [
      ...(fields.length > 0 ? [() => writeFields(client, run.now, fields, requirements)] : []),
      ...renamings(files, run.now).map(
        ([file, name]) =>
          () =>
            rename(client, run.now, file, name),
      ),
      ...left.map((file) => () => removeFile(client, file)),
    ];
  });
  await run.settle("describing", () => {
    const own = run.now.files.filter(({ bundle }) => bundle === "ORIGINAL");
    const main = own.find(({ uuid }) => files.some((file) => file.becomesMain && file.uuid === uuid));
    const isMain = own[mainFileIndex(own.map(({ name, primary }) => ({ name, main: primary })))] === main;
    return main && !isMain ? [() => makePrimary(client, run.now, main)] : [];
  });
  await setAccesses("opening", true);
  // Text may have been extracted meanwhile.
  await setAccesses("closing", false);
  if (run.now.stage === "archived" && changesAccess) await touch(client, run.now);
  return { standing: run.now, ...(await probe(client, run.now)) };
}
