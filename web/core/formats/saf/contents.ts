import type { DspaceValue } from "../../catalogue/field-map";
import { activeEmbargo } from "../../record/access";
import { isDay } from "../../record/dates";
import { termsOf } from "../../record/files";
import type { AccessTerms, MetadataRecord, RecordFile } from "../../record/record";
import { note } from "../../rules/finding";

/** Holds administrative files, apart from the work's own. */
export const ADMINISTRATIVE_BUNDLE = "ADMINISTRATIVE";

/** On a file that follows its record, where the package could pass for DSpace's own export. */
export const FOLLOWS = "radica-access:record";

export const wasInRepository = (values: DspaceValue[]) =>
  values.some(({ field }) => field === "dc.date.accessioned" || field === "dc.description.provenance");

/**
 * A file's own access, as an option that DSpace ignores. A permission alone does not tell a restricted annex from
 * the embargoed thesis beside it, and reopening the package would put both under the embargo, which ends.
 */
export function accessOption(access: AccessTerms): string {
  const { start, end } = activeEmbargo(access);
  const days = [start, end].map((day) => (isDay(day) ? day : ""));
  return `radica-access:${[access.right, ...days].join(",").replace(/,+$/, "")}`;
}

/** Files whose line gave their access in full. */
const stated = new WeakSet<RecordFile>();

/**
 * The file on a line of `contents`, split at its tabs; none if it is DSpace's own, such as a thumbnail.
 * Those that DSpace would not make again, such as the deposit licence, are added to `skipped`.
 * A permission replaces all of a file's policies, so any but public reading closes it.
 */
export function listedFile([first = "", ...options]: string[], skipped: string[]): RecordFile[] {
  const option = (key: string) =>
    options
      .map((text) => text.trim())
      .find((text) => text.toLowerCase().startsWith(`${key}:`))
      ?.slice(key.length + 1)
      .trim();
  // Whatever is typed for the tab must not hide a permission.
  const [written = "", ...strays] = first.split(
    /(?: |\\t|[<[]tab[\]>])+(?=(?:bundle|permissions|primary|description):)/i,
  );
  options.push(...strays);
  const name = written.trim().replace(/^-r\s+-s\s+\d+\s+-f\s+/, "");
  const bundle = option("bundle") ?? (name === "license.txt" ? "LICENSE" : "ORIGINAL");
  if (!name || /^(?:THUMBNAIL|TEXT|BRANDED_PREVIEW)$/i.test(bundle)) return [];
  if (/^(?:(?:CC-)?LICENSE|SWORD|ORE|METADATA)$/i.test(bundle) && skipped.push(name)) return [];
  const file: RecordFile = { name };
  if (bundle.toUpperCase() === ADMINISTRATIVE_BUNDLE) file.use = "administrative";
  else if (option("primary") === "true") file.main = true;
  const permissions = options.filter((text) => /permissions?\s*:/i.test(text));
  const isPublic = (text: string) => /^\s*permissions:\s*-r\s*'Anonymous'\s*$/.test(text);
  if (permissions.length > 0) file.access = termsOf(permissions.every(isPublic) ? "open" : "restricted");
  const [right, start, end] = option("radica-access")?.split(",") ?? [];
  // A permission added by hand outranks a note that the file is open.
  if (right === "embargoed" || right === "restricted" || (right === "open" && !file.access)) {
    file.access = termsOf(right, start, end);
    stated.add(file);
  }
  return [file];
}

export const skippedFiles = (names: string[]) =>
  names.map((name) => note("part-skipped", "", { value: name, from: name, context: "package" }));

/** A permission says that a file is closed, not why or until when: a closed record says that for it. */
export function followRecord({ access, files }: MetadataRecord): void {
  if (!access.right || access.right === "open") return;
  for (const file of files)
    if (file.name && !file.use && file.access?.right === "restricted" && !stated.has(file)) delete file.access;
}
