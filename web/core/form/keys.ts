// Where in the Record a field-map key keeps its values.
import { groupedLists, kindProperties, movedFields } from "../catalogue/dspace-fields";
import { fieldMapKeys } from "../catalogue/field-map";
import { allRows } from "../catalogue/profiles";
import { type ListPath, type Path, valueAt } from "../record/paths";
import { emptyRecord } from "../record/record";

export interface Slot {
  path: Path;
  isList: boolean;
  /** What its entries have that the list's others do not, such as `{ role: "Advisor" }`. */
  kind?: Record<string, string>;
}

export const OTHER_FIELDS: Slot = { path: "otherFields", isList: true };

const EMPTY = emptyRecord();

/** Rows whose path is not their key. */
const KEYS_OF_ROWS: Record<string, string> = { "access.right": "access", license: "licenseUrl" };

export const keyNamed = (name: string) => (Object.hasOwn(KEYS_OF_ROWS, name) ? KEYS_OF_ROWS[name] : name) as string;

export const isKey = (key: string) => fieldMapKeys.includes(key) || /^subjects\.[\w-]+$/.test(key);

export const rowNamed = (name: string | undefined) => allRows.find(({ path }) => path === name);

/** Nothing for a key that only a hand-made control can fill, such as a funder or the embargo's end. */
export function slotOf(key: string): Slot | undefined {
  const [head = "", kind] = key.split(".");
  if (Object.hasOwn(movedFields, key) || [...groupedLists, "files", "orcid", "affiliation"].includes(head))
    return undefined;
  if (!Array.isArray(valueAt(EMPTY, head))) return { path: key as Path, isList: false };
  return { path: head as ListPath, isList: true, kind: kind ? { [kindProperties[head] ?? "type"]: kind } : undefined };
}

export function keyOfEntry(list: string, entry: object): string {
  const kind = valueAt(entry, kindProperties[list] ?? "type");
  return kind ? `${list}.${kind}` : list;
}
