import * as z from "zod/mini";
import type { Claim } from "../../interpret/claim";
import { attemptRecord, type Pending, type Reading, type ReadOptions } from "../../interpret/reading";
import { settleRights } from "../../interpret/rights";
import { emptyRecord } from "../../record/record";
import { note } from "../../rules/finding";
import { Problem } from "../../rules/problem";
import type { Readers } from "../descriptor";

const text = z.nullish(z.string().check(z.trim()));
const term = z.nullish(z.object({ id: text }));
const block = z.object({ type: term, embargoExpiry: text, statement: z.nullish(z.object({ text, language: term })) });

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

const isBlock = (value: unknown) =>
  isObject(value) && ("embargoExpiry" in value || (isObject(value.type) && "schemaUri" in value.type));

/** The block alone, or under `access` as a RAiD holds it. */
const isRaid = (value: object) =>
  isBlock(value) || ("access" in value && isObject(value.access) && ("type" in value.access || isBlock(value.access)));

function readRaid(value: object, options: ReadOptions): Reading {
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

export const json: Readers["json"] = (value, options) =>
  isRaid(value) && !("radica" in value) ? [attemptRecord("", "raid", () => readRaid(value, options))] : [];
