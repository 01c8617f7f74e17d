import * as z from "zod/mini";
import { emptyRecord } from "../../record/record";
import { note } from "../../rules/finding";
import { Problem } from "../../rules/problem";
import type { Claim } from "../reading/claim";
import type { Draft, Reading, ReadOptions } from "../reading/reading";
import { settleRights } from "../reading/rights";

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
  const draft: Draft = { record: emptyRecord(), notes: [], options };
  const lang = statement?.language?.id;
  draft.record.access.note = { value: statement?.text ?? "", ...(lang && { lang }) };
  const claims: Claim[] = type?.id ? [{ value: type.id, expects: "access" }] : [];
  settleRights(draft, claims, embargoExpiry ? [{ value: embargoExpiry }] : []);
  const skipped = Object.keys(rest).join(", ");
  if (skipped) draft.notes.push(note("part-skipped", "access", { value: skipped }));
  return draft;
}
