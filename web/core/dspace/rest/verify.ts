// DSpace answers 200 to several requests that change nothing, so only what it reads back counts.
import { failure } from "./failure";
import type { Run } from "./fill-draft";
import type { Plan } from "./plan";
import type { Condition } from "./plan-files";
import { metadataReply, type StoredFile, type WorkspaceItem } from "./replies";
import { storedFiles, storedName } from "./workspace";

export function verifyValues({ fields }: Plan, draft: WorkspaceItem) {
  for (const { section, field, values } of fields) {
    // A section that is hidden from submitters is not read back.
    const kept = metadataReply.safeParse(draft.sections[section]).data;
    if (kept && (kept[field]?.length ?? 0) < values.length) throw failure("not-kept", { field });
  }
}

/** Any one policy in force opens a file, so there must be ours and no other. */
const hasExactly = ({ accessConditions: found }: StoredFile, wanted: Condition[]) =>
  found.length === wanted.length &&
  found.every(
    ({ name, startDate, endDate }, at) => name === wanted[at]?.name && startDate === wanted[at]?.startDate && !endDate,
  );

export function verifyFiles({ plan, attempt }: Run, draft: WorkspaceItem) {
  const files = storedFiles(draft, plan.requirements.upload?.section);
  if (files.length !== plan.uploads.length) throw failure("files-differ");
  for (const [index, { name, conditions }] of plan.uploads.entries()) {
    const file = files[index];
    if (!file || file.uuid !== attempt.state.stored?.[index]?.uuid || storedName(file) !== name)
      throw failure("files-differ");
    if (!hasExactly(file, conditions)) {
      const found = file.accessConditions.map((condition) => Object.values(condition).filter(Boolean).join(" "));
      throw failure("condition", { name, found: found.join(", ") || "—" });
    }
  }
}

export function verifyComplete({ requirements }: Pick<Plan, "requirements">, { errors: [error] }: WorkspaceItem) {
  if (!error) return;
  const [, , section = "", field = section] = error.paths[0]?.split("/") ?? [];
  const label = requirements.inputs.find((input) => input.fields.includes(field))?.label || field;
  const context = error.message?.replace("error.validation.", "").replaceAll(".", "-");
  throw failure("invalid", { label, field, context, detail: error.message ?? "" });
}
