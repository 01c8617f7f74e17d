import { activeEmbargo, takesEmbargo } from "../../record/access";
import { graphInstances } from "../../record/graph-access";
import { type AccessTerms, emptyRecord, type MetadataRecord } from "../../record/record";
import { allPaths, type Line, type Writer } from "../output";

/** Indented JSON whose lines each know the path of their value; `pathOf` turns that into a Record path. */
export function jsonLines(value: unknown, pathOf: (path: string) => string | undefined = (path) => path): Line[] {
  const lines: Line[] = [];
  const append = (node: unknown, trail: string[], lead: string, comma: string) => {
    const indent = "  ".repeat(trail.length);
    const path = trail.length > 0 ? pathOf(trail.join(".")) : undefined;
    const members =
      typeof node === "object" && node !== null ? Object.entries(node).filter(([, child]) => child !== undefined) : [];
    if (members.length === 0) return void lines.push({ text: indent + lead + JSON.stringify(node) + comma, path });
    const isList = Array.isArray(node);
    lines.push({ text: indent + lead + (isList ? "[" : "{"), path });
    for (const [index, [key, child]] of members.entries()) {
      append(child, [...trail, key], isList ? "" : `${JSON.stringify(key)}: `, index < members.length - 1 ? "," : "");
    }
    lines.push({ text: indent + (isList ? "]" : "}") + comma, path });
  };
  append(value, [], "", "");
  return lines;
}

/** What a choice hides leaves every output, the Record's own too. */
export function withoutHidden({ aside: _, ...record }: MetadataRecord): MetadataRecord {
  const shown = <T extends AccessTerms>(access: T): T =>
    takesEmbargo(access.right) ? access : { ...access, embargo: activeEmbargo(access) };
  const files = record.files.map((file) => (file.access ? { ...file, access: shown(file.access) } : file));
  const route = graphInstances(record).some(({ right }) => right === "open") ? record.access.route : "";
  return { ...record, access: { ...shown(record.access), route }, files };
}

export const write: Writer = (record) => {
  const empty: Record<string, unknown> = { ...emptyRecord(), radica: undefined };
  const filled = Object.entries(withoutHidden(record)).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(empty[key]),
  );
  return { lines: jsonLines(Object.fromEntries(filled)), carried: () => allPaths(record), mapped: [] };
};
