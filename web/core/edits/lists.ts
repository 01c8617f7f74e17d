import { getAt, type ListPath, type Path, type RowPath, setAt, valueAt } from "../record/paths";
import type { Agent, MetadataRecord, TypedEntry } from "../record/record";
import { setValue } from "./couplings";
import type { Edit } from "./edit";

const rowsOf = (record: MetadataRecord, path: ListPath): object[] => getAt(record, path) ?? [];

const splice =
  (path: ListPath, change: (rows: object[]) => object[]): Edit =>
  (record) =>
    setAt(record, path, change(rowsOf(record, path)) as never);

export const insertRows = (path: ListPath, index: number, rows: object[]) =>
  splice(path, (old) => old.toSpliced(index, 0, ...rows));

export const removeRow = (path: ListPath, index: number) => splice(path, (old) => old.toSpliced(index, 1));

export const moveRow = (path: ListPath, from: number, to: number) =>
  splice(path, (old) => old.toSpliced(from, 1).toSpliced(to, 0, ...old.slice(from, from + 1)));

/** A row is on show before it is in the record, which it joins at its first edit. */
export const ensureRow =
  (path: RowPath, blank: object): Edit =>
  (record) =>
    valueAt(record, path) ? record : setAt(record, path as Path, blank as never);

export type NameList = "creators" | "contributors" | "subjects";

/** Rows for these texts after the row at `index`, and of its kind. With `replaces`, that row takes the first. */
export const spreadRows =
  (path: NameList, index: number, texts: string[], replaces: boolean): Edit =>
  (record, context) => {
    const row = record[path][index] as (Agent & TypedEntry) | undefined;
    const { lang, type, role } = row ?? {};
    const kind = JSON.parse(
      JSON.stringify({ lang, type, role, nameType: path === "subjects" ? undefined : "Personal" }),
    );
    const first = replaces ? setValue(`${path}.${index}.value`, texts[0] ?? "")(record, context) : record;
    return insertRows(
      path,
      index + 1,
      texts.slice(+replaces).map((value) => ({ ...kind, value })),
    )(first, context);
  };
