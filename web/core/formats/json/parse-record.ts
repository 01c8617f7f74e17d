import { attemptRecord } from "../../interpret/reading";
import { emptyRecord, type MetadataRecord } from "../../record/record";
import { recordSchema } from "../../record/schema";
import { LIMITS } from "../../rules/limits";
import { Problem } from "../../rules/problem";
import type { Readers } from "../descriptor";

function isTooDeep(value: unknown, depth = 0): boolean {
  return (
    typeof value === "object" &&
    value !== null &&
    (depth > LIMITS.depth * 2 || Object.values(value).some((child) => isTooDeep(child, depth + 1)))
  );
}

/** A Record from outside (a file, a pending, a host page), checked, with whatever it leaves out filled in. */
export function parseRecord(value: unknown): MetadataRecord {
  const version = (value as { radica?: unknown } | null)?.radica;
  if (typeof version === "number" && version > emptyRecord().radica)
    throw new Problem("errors.record-newer", { version });
  if (isTooDeep(value)) throw new Problem("errors.record-invalid", { path: "otherElements" });
  const { data, error } = recordSchema.safeParse(value);
  const [issue] = error?.issues ?? [];
  if (!data)
    throw new Problem("errors.record-invalid", {
      path: [...(issue?.path ?? []), ...(issue && "keys" in issue ? issue.keys : [])].join(".") || "radica",
    });
  return data;
}

export const json: Readers["json"] = (value) =>
  "radica" in value ? [attemptRecord("", "json", () => ({ record: parseRecord(value), notes: [] }))] : [];
