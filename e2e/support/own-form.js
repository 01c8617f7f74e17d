// Imports a DSpace form and fills it in, with the edits that its boxes make.
import { readFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setValue } from "../../web/core/edits/couplings";
import { inTurn } from "../../web/core/edits/edit";
import { addValue, chooseTerm, retype, settling } from "../../web/core/form/edits";
import { fieldMapOf, parseWholeConfig } from "../../web/core/form/field-map";
import { importForm } from "../../web/core/form/import/import";
import { toDspaceValues } from "../../web/core/formats/dspace/to-values";
import { TODAY } from "./core.js";

export const checked = (config) => parseWholeConfig(JSON.stringify(config), ["es", "en"]);

/** `files` stand in for those beside the form's. */
export async function imported(path, form, files = {}) {
  const notes = [];
  const beside = async (name) => files[name] ?? readFile(join(dirname(path), name), "utf8").catch(() => undefined);
  const result = await importForm({
    name: basename(path),
    beside,
    form,
    tell: (key, values) => notes.push({ key, ...values }),
  });
  const { config, problems } = checked({ fieldMap: result.fieldMap, form: result.form });
  return { ...result, config, problems, notes, fieldMap: fieldMapOf(config) };
}

export function edited({ form }, record, edit, told = []) {
  const context = { profile: "redcol", today: TODAY, tell: (key) => told.push(key) };
  return settling(form, { shows: () => false })(edit)(record, context);
}

/** Types or picks a value in the box that now asks for the field. */
export function entered(fieldMap, record, field, value, told) {
  const { form } = fieldMap;
  const view = form.view(record);
  const input = form.inputs.find((one) => one.field === field && view.applies(one));
  if (!input.slot) return edited(fieldMap, record, chooseTerm(input, input.list.storing(value)), told);
  if (input.key && !input.slot.isList)
    return edited(fieldMap, record, setValue(`${input.slot.path}.value`, value), told);
  const [held] = input.row.repeatable ? [] : view.heldBy(input).filter(({ path }) => /\d$/.test(path));
  const [list, index] = held?.path.split(".") ?? [];
  const put = held
    ? (now) => ({ ...now, [list]: now[list].with(index, { ...held.entry, value }) })
    : addValue(form, input, value);
  return edited(fieldMap, record, inTurn(put, ...(input.term ? [retype(form, input, record)] : [])), told);
}

/** What a new item would hold, by field. */
export function stored(record, fieldMap) {
  const byField = {};
  for (const { field, value } of toDspaceValues(record, fieldMap, { isNewItem: true }).values)
    byField[field] = [...(byField[field] ?? []), value];
  return byField;
}
