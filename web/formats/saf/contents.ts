import type { AccessTerms, MetadataRecord, RecordFile } from "../../record/record";

const terms = (right: AccessTerms["right"]): AccessTerms => ({ right, embargo: { start: "", end: "" } });

/**
 * The file on a line of `contents`, split at its tabs; none if it is DSpace's own, such as a thumbnail.
 * A permission replaces all of a file's policies, so any but public reading closes it.
 */
export function listedFile([first = "", ...options]: string[]): RecordFile[] {
  const option = (key: string) =>
    options
      .map((text) => text.trim())
      .find((text) => text.toLowerCase().startsWith(`${key}:`))
      ?.slice(key.length + 1)
      .trim();
  // Spaces typed for the tab must not hide a permission.
  const [written = "", ...strays] = first.split(/ +(?=(?:bundle|permissions|primary|description):)/i);
  options.push(...strays);
  const name = written.trim().replace(/^-r\s+-s\s+\d+\s+-f\s+/, "");
  const bundle = option("bundle") ?? (name === "license.txt" ? "LICENSE" : "ORIGINAL");
  if (!name || /^(?:(?:CC-)?LICENSE|THUMBNAIL|TEXT|SWORD|ORE|METADATA|BRANDED_PREVIEW)$/i.test(bundle)) return [];
  const file: RecordFile = { name };
  if (option("primary") === "true") file.main = true;
  const permissions = options.filter((text) => /permissions?\s*:/i.test(text));
  const isPublic = (text: string) => /^\s*permissions:\s*-r\s*'Anonymous'\s*$/.test(text);
  if (permissions.length > 0) file.access = terms(permissions.every(isPublic) ? "open" : "restricted");
  return [file];
}

/** A permission says that a file is closed, not why or until when: a closed record says that for it. */
export function followRecord({ access, files }: MetadataRecord): void {
  if (!access.right || access.right === "open") return;
  for (const file of files) if (file.name && file.access?.right === "restricted") delete file.access;
}
