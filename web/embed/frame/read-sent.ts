// What a host's messages hold, checked.

import * as z from "zod/mini";
import { parseRecord } from "../../core/formats/json/parse-record";
import { formatNames } from "../../core/formats/registry";
import { bytesOf, type Given, readGiven } from "../../core/host/given";
import type { Wishes } from "../../core/host/handover";
import { inputsSchema } from "../../core/host/inputs";
import { stepsSchema } from "../../core/host/patch";
import { type ReadOptions, withinLimits } from "../../core/interpret/reading";
import { orNothing } from "../../core/syntax/or-nothing";
import { badField } from "./refusal";

export function checked<T>(schema: z.ZodMiniType<T>, value: unknown, field: string, expected: string): T {
  const { data, error } = schema.safeParse(value);
  if (error) throw badField([field, ...(error.issues[0]?.path ?? [])].join("."), [expected]);
  return data;
}

export const entriesIn = (inputs: unknown) =>
  checked(z.record(z.string(), z.array(z.string())), inputs, "inputs", "{name: string[]}");

export const textFormats = [...formatNames, "rest" as const];

const jsonIn = (text: string) => orNothing((): unknown => JSON.parse(text));

export function wishesIn({ format, inputs, steps }: Record<string, string>): Wishes {
  return {
    format: format ? checked(z.enum(textFormats), format, "format", textFormats.join(" | ")) : undefined,
    inputs:
      !inputs || inputs === "dspace6"
        ? (inputs as "dspace6") || undefined
        : checked(inputsSchema, jsonIn(inputs), "inputs", 'dspace6 | {"dc.title": "name", …}'),
    steps: steps ? checked(stepsSchema, jsonIn(steps), "steps", '{"step": ["dc.title", …]}') : undefined,
  };
}

/** A message can carry what JSON cannot, such as a cycle or a Map. */
const asJson = (record: unknown) =>
  orNothing(() => (Object.getPrototypeOf(record) === Object.prototype ? JSON.stringify(record) : undefined));

export function recordIn(record: unknown) {
  const json = asJson(record);
  if (!json) throw badField("load", ["{text: string}", "{record: object}"]);
  bytesOf(json);
  return withinLimits(parseRecord({ radica: 1, ...JSON.parse(json) }));
}

export async function readSent(text: unknown, record: unknown, options: ReadOptions): Promise<Given> {
  if (typeof text === "string" && record === undefined) return readGiven(text, options);
  return { record: recordIn(text === undefined && record), notes: [] };
}
