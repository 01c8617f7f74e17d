// A path names a place in the Record, such as `creators.2.value`. As types, a misspelt one does not compile.
import type { Element, MetadataRecord } from "./record";

type Bookkeeping = "radica" | "origin" | "origins" | "attributes" | "aside";

type Members<T, Prefix extends string> = {
  [Key in Exclude<keyof T & string, Bookkeeping>]: Places<NonNullable<T[Key]>, `${Prefix}${Key}`>;
}[Exclude<keyof T & string, Bookkeeping>];

/** Each path at or under `At`, with the type of its value. */
type Places<T, At extends string> =
  | [At, T]
  | ([T] extends [(infer Item)[]]
      ? Places<Item, `${At}.${number}`>
      : [T] extends [string | number | boolean | Element]
        ? never
        : Members<T, `${At}.`>);

type Place = Members<MetadataRecord, "">;

export type Path = Place[0];

export type PathTo<Value> = Extract<Place, [string, Value]>[0];

export type ValueAt<P extends Path, Each = Place> = Each extends [infer Own, infer Value]
  ? P extends Own
    ? Value
    : never
  : never;

export type TextPath = PathTo<string>;

export type ListPath = PathTo<object[]>;

export type RowPath<List extends ListPath = ListPath> = `${List}.${number}`;

export type AgentPath = RowPath<"creators" | "contributors">;

export type TermsPath = "access" | `files.${number}.access`;

/** For paths that only exist at run time, such as those of an output's lines. */
export function valueAt(record: object, path: string): unknown {
  return path.split(".").reduce<unknown>((node, key) => (node as Record<string, unknown> | undefined)?.[key], record);
}

export const getAt = valueAt as <P extends Path>(record: MetadataRecord, path: P) => ValueAt<P> | undefined;

function replaced(node: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const old = (node as Record<string, unknown> | undefined)?.[key];
  const child = replaced(old, rest, value);
  if (child === old) return node;
  if (/^\d+$/.test(key)) return ((node ?? []) as unknown[]).toSpliced(+key, 1, child);
  const copy: Record<string, unknown> = { ...(node as object), [key]: child };
  if (child === undefined) delete copy[key];
  return copy;
}

/** A record that differs only at `path`; all else keeps its identity. `undefined` removes an optional key. */
export const setAt = <P extends Path>(record: MetadataRecord, path: P, value: NoInfer<ValueAt<P>> | undefined) =>
  replaced(record, path.split("."), value) as MetadataRecord;

/** Whether `path` is `ancestor` or lies under it. */
export const isWithin = (path: string, ancestor: string) => path === ancestor || path.startsWith(`${ancestor}.`);

/** The first place at which two records differ. Access comes first, since no other change matters as much. */
export function firstDifference(before: unknown, after: unknown): string {
  if (!(before instanceof Object && after instanceof Object)) return "";
  // By value: a record from another tab shares no object with this one's.
  const differs = (own: string) => JSON.stringify(valueAt(before, own)) !== JSON.stringify(valueAt(after, own));
  const key = Object.keys({ access: 0, ...before, ...after }).find(differs);
  return key ? [key, firstDifference(valueAt(before, key), valueAt(after, key))].filter(Boolean).join(".") : "";
}
