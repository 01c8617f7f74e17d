import type { FieldMap } from "../catalogue/field-map";
import type { MetadataRecord } from "../record/record";
import { clean } from "../record/text";
import { visitValues } from "../record/values";
import type { Finding } from "../rules/finding";
import type { Memory } from "./memory";

/** A line of output, and the Record path that it came from. */
export interface Line {
  text: string;
  path?: string;
  /** Shown beside it in the preview, and no part of the output. */
  note?: string;
}

/** A value that a format cannot carry as it is: left out, or written as the nearest thing it has. */
export interface Loss {
  kind: "omitted" | "mapped";
  path: string;
  value: string;
  to?: string;
}

export interface Output {
  lines: Line[];
  /** The Record paths whose values are in the lines. */
  carried: () => Iterable<string>;
  mapped: Loss[];
  /** Why the record cannot take this format at all; there are then no lines. */
  refusal?: Finding[];
}

export interface WriteOptions {
  fieldMap: FieldMap;
  /** For judging a record only; the bytes written never depend on it. */
  today: string;
  memory?: Memory;
  /** The repository's own DOI prefixes. */
  doiPrefixes?: string[];
}

export type Writer = (record: MetadataRecord, options: WriteOptions) => Output;

export const outputText = ({ lines }: Output) => `${lines.map((line) => line.text).join("\n")}\n`;

/** Whatever a writer does not carry is found here, so that no writer can drop a value in silence. */
export function omissions(record: MetadataRecord, carried: Iterable<string>): Loss[] {
  const written = new Set(carried);
  const omitted: Loss[] = [];
  visitValues(record, (value, pathOf) => {
    const path = pathOf();
    if (!written.has(path) && clean(value)) omitted.push({ kind: "omitted", path, value });
  });
  // An entry that is left out takes its attributes with it, which needs no saying.
  const paths = new Set(omitted.map(({ path }) => path));
  return omitted.filter(
    ({ path }) => !path.includes(".attributes.") || !paths.has(path.split(".attributes.")[0] ?? ""),
  );
}

export const lossesOf = (record: MetadataRecord, output: Output): Loss[] => [
  ...output.mapped,
  ...omissions(record, output.carried()),
];

/** Returns `to`, and lists it in `mapped` where it stands in for another term. */
export function mapTerm<T extends string | undefined>(
  mapped: Loss[],
  path: string,
  from: string | undefined,
  to: T,
): T {
  if (from && from !== to) mapped.push({ kind: "mapped", path, value: from, to });
  return to;
}

/** Every path, for a format that carries the whole Record. */
export function allPaths(record: MetadataRecord): string[] {
  const paths: string[] = [];
  visitValues(record, (_, path) => paths.push(path()));
  return paths;
}
