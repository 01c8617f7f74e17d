// Which of an institution's fields the next work starts with.
import { type ListPath, setAt, valueAt } from "../record/paths";
import type { Entry, MetadataRecord } from "../record/record";
import type { Form } from "./form";
import type { Input } from "./inputs";

const OF_ONE_WORK =
  /identifier|relation|source|title|citation|creator|contributor|author|advisor|filiation|bibliogra|part|isversion/i;

/** A choice from a list, or a short text such as a faculty. Never a person's private data. */
function isShared({ row, key, field }: Input): boolean {
  if (row.private) return false;
  if (row.shared !== undefined) return row.shared;
  if (key) return key === "formats" && !!row.list;
  return !!row.list || ((row.input ?? "text") === "text" && !OF_ONE_WORK.test(field));
}

/** Adds to Radica's own template of a record what the form's works share, and takes out what they do not. */
export function withShared(form: Form, record: MetadataRecord, usual: MetadataRecord): MetadataRecord {
  const view = form.view(record);
  let template = usual;
  for (const input of form.inputs) {
    const isRefused = input.row.private || input.row.shared === false;
    for (const { path, entry } of isShared(input) || isRefused ? view.heldBy(input) : []) {
      const place = path.replace(/\.\d+$/, "") as ListPath;
      const held = valueAt(template, place) as Entry[];
      const list =
        Array.isArray(held) && (isRefused ? held.filter((one) => one !== entry) : [...new Set([...held, entry])]);
      template = setAt(template, place, (list || (isRefused ? { value: "" } : entry)) as never);
    }
  }
  // Which of several options stood for a term.
  const chosen = Object.entries(record.origins).filter(([field]) => form.inputs.some((input) => input.field === field));
  return { ...template, origins: Object.fromEntries(chosen) };
}
