import * as z from "zod/mini";
import type { Claim } from "../../interpret/claim";
import type { Pending, Reading, ReadOptions } from "../../interpret/reading";
import { settleRights } from "../../interpret/rights";
import { emptyRecord } from "../../record/record";
import { note } from "../../rules/finding";
import { Problem } from "../../rules/problem";

const text = z.nullish(z.string().check(z.trim()));
const term = z.nullish(z.object({ id: text }));
const block = z.object({ type: term, embargoExpiry: text, statement: z.nullish(z.object({ text, language: term })) });

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

const isBlock = (value: unknown) =>
  isObject(value) && ("embargoExpiry" in value || (isObject(value.type) && "schemaUri" in value.type));

/** The block alone, or under `access` as a RAiD holds it. */
export const isRaid = (value: object) =>
  isBlock(value) || ("access" in value && isObject(value.access) && ("type" in value.access || isBlock(value.access)));

export function readRaid(value: object, options: ReadOptions): Reading {
  const { access, ...rest } = "access" in value ? value : { access: value };
  const { data, error } = block.safeParse(access);
  if (!data) throw new Problem("errors.raid-invalid", { path: ["access", ...(error.issues[0]?.path ?? [])].join(".") });

  const { type, embargoExpiry, statement } = data;
  const pending: Pending = { record: emptyRecord(), notes: [], options };
  const lang = statement?.language?.id;
  pending.record.access.note = { value: statement?.text ?? "", ...(lang && { lang }) };
  const claims: Claim[] = type?.id ? [{ value: type.id, expects: "access" }] : [];
  settleRights(pending, claims, embargoExpiry ? [{ value: embargoExpiry }] : []);
  const skipped = Object.keys(rest).join(", ");
  if (skipped) pending.notes.push(note("part-skipped", "access", { value: skipped }));
  return pending;
}
