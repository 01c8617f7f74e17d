import { takesEmbargo } from "./access";
import type { Element, MetadataRecord } from "./record";

/** Keys that qualify a value or keep its books, rather than being one. */
const QUALIFIERS = new Set([
  "radica",
  "origin",
  "origins",
  "lang",
  "type",
  "role",
  "nameType",
  "relation",
  "field",
  "doubts",
  "id",
  "main",
  "use",
  "aside",
  "accessUnknown",
  "size",
  "registered",
  "route",
]);
const ELEMENT_LISTS = new Set(["otherElements", "shapes"]);

type Visitor = (value: string, path: () => string) => void;

/**
 * Visits each value that an output should carry. An entry's path is its own (`titles.0`), not its text's.
 * The path is built on request, since most visits never need it.
 */
export function visitValues(record: MetadataRecord, visit: Visitor): void {
  const trail: (string | number)[] = [];
  const path = () => trail.join(".");
  const walk = (node: Record<string, unknown>) => {
    for (const key in node) {
      const child = node[key];
      if (!child || QUALIFIERS.has(key)) continue;
      if (key === "value") visit(child as string, path);
      else if (key !== "embargo" || takesEmbargo(node.right as MetadataRecord["access"]["right"])) step(key, child);
    }
  };
  const step = (key: string | number, child: unknown) => {
    trail.push(key);
    if (typeof child === "string") visit(child, path);
    else if (!Array.isArray(child)) walk(child as Record<string, unknown>);
    else
      for (let index = 0; index < child.length; index++)
        step(index, ELEMENT_LISTS.has(key as string) ? (child[index] as Element).name : child[index]);
    trail.pop();
  };
  walk(record as unknown as Record<string, unknown>);
}

export function valueAt(record: object, path: string): unknown {
  return path.split(".").reduce<unknown>((node, key) => (node as Record<string, unknown> | undefined)?.[key], record);
}

/** Whether `path` is `ancestor` or lies under it. */
export const isWithin = (path: string, ancestor: string) => path === ancestor || path.startsWith(`${ancestor}.`);
