// Shorthands for unit tests of the core.
import { readFileSync } from "node:fs";
import { createFieldMap } from "../../web/core/catalogue/field-map";
import { lossesOf, outputText } from "../../web/core/formats/output";
import { readRecords } from "../../web/core/formats/read";
import { loadWriter } from "../../web/core/formats/registry";
import { emptyRecord } from "../../web/core/record/record";
import { checkRecord } from "../../web/core/rules/profiles";
import { referencePath } from "./reference.js";

export const TODAY = "2026-12-21";

const defaults = { fieldMap: createFieldMap(), today: TODAY };

/** Every event in a text or in bytes. */
export async function readEvents(input, options) {
  const events = [];
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  for await (const event of readRecords([bytes], { ...defaults, ...options })) events.push(event);
  return events;
}

export const readAll = async (input, options) =>
  (await readEvents(input, options)).filter(({ kind }) => kind === "record");

export const readOne = async (input, options) => (await readAll(input, options))[0];

export const readReference = (path, options) => readAll(readFileSync(referencePath(`records/${path}`)), options);

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

export async function write(record, format, options) {
  const output = (await loadWriter(format))(record, { ...defaults, ...options });
  return { text: outputText(output), losses: lossesOf(record, output), refusal: output.refusal };
}

export const findings = (record, profile = "redcol", context) =>
  checkRecord(record, profile, { today: TODAY, ...context });

export const ruleNames = (record, profile, context) => findings(record, profile, context).map(({ rule }) => rule);

/** A record with these values; `access` and `license` may be partial. */
export function recordWith({ access, license, ...values } = {}) {
  const empty = emptyRecord();
  return { ...empty, ...values, access: { ...empty.access, ...access }, license: { ...empty.license, ...license } };
}

/** A dim document from `[field, value]` pairs. */
export function dim(...pairs) {
  const fields = pairs.map(([field, value]) => {
    const [schema, element, qualifier] = field.split(".");
    return `<dim:field mdschema="${schema}" element="${element}"${qualifier ? ` qualifier="${qualifier}"` : ""}>${value}</dim:field>`;
  });
  return `<dim:dim xmlns:dim="http://www.dspace.org/xmlns/dspace/dim">${fields.join("\n")}</dim:dim>`;
}
