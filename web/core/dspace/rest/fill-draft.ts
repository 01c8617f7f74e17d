// Brings a draft, new or left by an earlier try, to what the plan says.

import type { DspaceValue } from "../../catalogue/field-map";
import type { Attempt } from "./attempt";
import { holdsSameBytes } from "./checksum";
import type { DspaceClient } from "./client";
import { failure, unless } from "./failure";
import type { Plan } from "./plan";
import type { Condition } from "./plan-files";
import { atNoon } from "./plan-files";
import type { PlannedField } from "./plan-values";
import type { WorkspaceItem } from "./replies";
import { type Operation, patchDraft, storedFiles, storedName, uploadFile } from "./workspace";

export interface Step {
  stage: "starting" | "describing" | "uploading" | "verifying" | "submitting";
  name?: string;
  /** How much of all the files' bytes is in DSpace, from 0 to 1. */
  share?: number;
}

export interface Run {
  client: DspaceClient;
  plan: Plan;
  attempt: Attempt;
  signal: AbortSignal;
  /** Announces a step, or stops there if the deposit has been cancelled. */
  begin: (step: Step) => void;
  report: (step: Step) => void;
}

/** A virtual key names a relationship of the item that the value was read from, and DSpace refuses it on another. */
const hasKey = ({ authority }: DspaceValue) => !!authority && !authority.startsWith("virtual::");

export function restValue(entry: DspaceValue, withKey: boolean) {
  const { value, lang, authority, confidence } = entry;
  const plain = { value, language: lang || null, authority: null, confidence: -1 };
  if (!withKey || !hasKey(entry)) return plain;
  return { ...plain, authority, confidence: /^-?\d+$/.test(confidence ?? "") ? Number(confidence) : 600 };
}

const addition = ({ section, field, values }: PlannedField, withKeys = false): Operation => ({
  op: "add",
  path: `/sections/${section}/${field}`,
  value: values.map((value) => restValue(value, withKeys)),
});

export async function describe({ client, plan, attempt, begin }: Run, start: WorkspaceItem) {
  begin({ stage: "describing" });
  const paths = plan.fields.map((field) => addition(field).path);
  const stale = (attempt.state.written ?? []).filter((path) => !paths.includes(path));
  const record = { title: plan.title, fingerprint: plan.fingerprint };
  // The draft is about to change, so what an earlier try verified no longer holds.
  attempt.note({ written: [...paths, ...stale], record, submitted: false });
  const keyed = plan.fields.filter(({ values }) => values.some(hasKey));
  let draft = await patchDraft(client, start, [
    ...stale.map((path): Operation => ({ op: "remove", path })),
    ...plan.fields.filter((field) => !keyed.includes(field)).map((field) => addition(field)),
  ]);
  // The API does not say which fields take a key. Where one does not, DSpace 10 answers 500 and the others drop it.
  for (const field of keyed)
    draft =
      (await patchDraft(client, draft, [addition(field, true)]).catch(unless("server"))) ??
      (await patchDraft(client, draft, [addition(field)]));
  return draft;
}

const setConditions = (section: string | undefined, index: number, value: Condition[]): Operation => ({
  op: "add",
  path: `/sections/${section}/files/${index}/accessConditions`,
  value,
});

const rename = (section: string | undefined, index: number, name: string): Operation => ({
  op: "add",
  path: `/sections/${section}/files/${index}/metadata/dc.title`,
  value: [{ value: name }],
});

/** Only a file whose upload was confirmed is kept from an earlier try: any other may be partial, or another file. */
export async function sendFiles({ client, plan, attempt, signal, begin, report }: Run, start: WorkspaceItem) {
  const { uploads } = plan;
  const section = plan.requirements.upload?.section;
  const total = uploads.reduce((sum, { blob }) => sum + blob.size, 0) || 1;
  let [draft, sent] = [start, 0];
  const files = () => storedFiles(draft, section);
  const removeFrom = async (first: number) => {
    const operations = files().map((_, at): Operation => ({ op: "remove", path: `/sections/${section}/files/${at}` }));
    draft = await patchDraft(client, draft, operations.slice(first).reverse());
  };
  for (const [index, upload] of uploads.entries()) {
    const { key, name, blob, closed, conditions } = upload;
    const step = (share: number): Step => ({ stage: "uploading", name, share: (sent + share * blob.size) / total });
    begin(step(0));
    const stored = attempt.state.stored ?? [];
    const isThere = stored[index]?.key === key && stored[index].uuid === files()[index]?.uuid;
    if (!isThere) {
      await removeFrom(index);
      draft = await uploadFile(client, draft, upload, { signal, onProgress: (share) => report(step(share)) });
    }
    const file = files()[index];
    // A file that could not be stored also gets a 201, with an error that is none of the form's.
    const fault = draft.errors.find(({ message }) => !message?.startsWith("error.validation."));
    if (!file || (fault && !isThere)) throw failure("not-stored", { name, detail: fault?.message ?? "—" });
    // Closed at once, in case somebody finishes this draft in DSpace's own pages.
    draft = await patchDraft(client, draft, [setConditions(section, index, conditions)]);
    if (!isThere && !(await holdsSameBytes(file, blob))) throw failure("damaged", { name });
    const checksum = [file.checkSum?.checkSumAlgorithm, file.checkSum?.value].filter(Boolean).join(" ");
    const entry = { key, name, closed, checksum, uuid: file.uuid };
    attempt.note({ stored: isThere ? stored.with(index, entry) : [...stored.slice(0, index), entry] });
    // A browser escapes the quotes in an upload's name, and DSpace keeps it so.
    if (storedName(file) !== name) draft = await patchDraft(client, draft, [rename(section, index, name)]);
    sent += blob.size;
  }
  await removeFrom(uploads.length);
  attempt.note({ stored: attempt.state.stored?.slice(0, uploads.length) });
  return draft;
}

/**
 * Before 7.6.6 and 8.3, DSpace takes a day for its midnight in UTC and stores the server's own day, which in the
 * Americas is the one before. Noon mends that, but is not sent first: it is refused on the last day allowed.
 */
export function redateEarlyEmbargoes({ client, plan }: Run, draft: WorkspaceItem) {
  const section = plan.requirements.upload?.section;
  const operations = storedFiles(draft, section).flatMap(({ accessConditions: [stored] }, index) => {
    const wanted = plan.uploads[index]?.conditions[0];
    const isEarly = wanted?.startDate && stored?.startDate && stored.startDate < wanted.startDate;
    return isEarly ? setConditions(section, index, [atNoon(wanted)]) : [];
  });
  return patchDraft(client, draft, operations);
}

/** Last, because DSpace lets nobody submit a draft without the deposit licence. */
export function grantLicenses({ client, plan }: Run, draft: WorkspaceItem) {
  const { license } = plan.requirements;
  const operations: Operation[] = [];
  // This step makes the server call Creative Commons and rewrite dc.rights, so it is filled only when it must be.
  const [, picker] =
    draft.errors
      .find(({ message }) => message === "error.validation.cclicense.required")
      ?.paths[0]?.match(/^\/sections\/([^/]+)/) ?? [];
  if (picker && plan.creativeCommons)
    operations.push({ op: "add", path: `/sections/${picker}/uri`, value: plan.creativeCommons });
  if (license) operations.push({ op: "add", path: `/sections/${license.section}/granted`, value: true });
  return patchDraft(client, draft, operations);
}
