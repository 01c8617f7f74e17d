// A migration of a text, as the page and the command make it.
import { createReviewer } from "../../web/core/batch/subject";
import { createFieldMap } from "../../web/core/catalogue/field-map";
import { adviceFor, emptyMigration } from "../../web/core/dspace/migration/outcome";
import { migrationRows } from "../../web/core/dspace/migration/plan";
import { readItems } from "../../web/core/dspace/migration/read-items";
import { Problem } from "../../web/core/rules/problem";
import { readAll, TODAY } from "./core.js";

/** `texts` is one export or several. `corrected` maps an id to its `{before, record}`. */
export async function migrate(texts, map, corrected, more) {
  const [items, problems, remarks, migration] = [[], [], [], emptyMigration()];
  for (const text of [texts].flat())
    for await (const item of readItems([new TextEncoder().encode(text)]))
      (item instanceof Problem ? problems : items).push(item);
  const options = { fieldMap: createFieldMap(map), today: TODAY, ...more };
  const hooks = {
    migration,
    onRemark: (remark) => remarks.push(remark),
    correctedOf: async (id) => corrected?.get(id),
  };
  let csv = "";
  for await (const row of migrationRows(items, options, hooks)) csv += row;
  const [rules, advice] = [remarks.map(({ rule }) => rule), adviceFor(migration, more?.removeLegacy)];
  return { ...migration, csv, remarks, rules, advice, problems, leftOut: remarks.filter(({ isLeftOut }) => isLeftOut) };
}

export const reviewOptions = { fieldMap: createFieldMap(), today: TODAY, profile: "redcol" };

/** Each record of a text as `{subject, findings}`. */
export async function reviewed(text, more) {
  const { options, review } = createReviewer({ ...reviewOptions, ...more });
  return (await readAll(text, options)).map((event) => review(event, ""));
}

export const edited = (record, edit) => edit(record, { ...reviewOptions, tell() {} });
