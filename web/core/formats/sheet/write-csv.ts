import type { DspaceValue } from "../../catalogue/field-map";
import { takesEmbargo } from "../../record/access";
import { fileAccess, isAttached } from "../../record/files";
import { clean } from "../../record/text";
import { csvRow } from "../../syntax/csv-text";
import { type Notice, notice, type Packer, planValues } from "../package-plan";
import { cutIn, headingOf, shuffledFields } from "./dspace-cells";

const ACCEPTED = "600";

const hasAuthority = ({ authority }: DspaceValue) => !!authority && !cutIn({ field: "", value: authority });

function spelling(value: DspaceValue): string {
  const { authority, confidence = "" } = value;
  const key = hasAuthority(value) ? [clean(authority), /^-?\d+$/.test(confidence) ? confidence : ACCEPTED] : [];
  return joined([clean(value.value), ...key], "::");
}

/** A space, which DSpace trims, keeps a part that ends in `|` or `:` from running into the separator. */
const joined = (parts: string[], separator: string) =>
  parts
    .map((part, index) => (index < parts.length - 1 && part.endsWith(separator.charAt(0)) ? `${part} ` : part))
    .join(separator);

function* valueNotices(values: DspaceValue[]): Iterable<Notice> {
  for (const value of values) {
    const { field, authority } = value;
    const separator = cutIn(value);
    if (separator) yield notice("value-split", { field, value: value.value, separator });
    if (authority && !hasAuthority(value)) yield notice("authority-omitted", { field, value: authority });
  }
  for (const field of shuffledFields(values)) yield notice("order-lost", { field });
}

export const plan: Packer["plan"] = (record, { fieldMap }) => {
  const planned = planValues(record, fieldMap);
  const { files, access } = record;
  planned.notices.push(...valueNotices(planned.values));
  for (const { name } of files.filter(isAttached)) planned.notices.push(notice("csv-file", { name }));
  if ([access, ...files.map((file) => fileAccess(file, record))].some(({ right }) => takesEmbargo(right)))
    planned.notices.push(notice("csv-access"));
  return planned;
};

export async function* holdInMemory(lines: AsyncIterable<string>): AsyncGenerator<string> {
  const held: string[] = [];
  for await (const line of lines) held.push(line);
  yield* held;
}

/** DSpace's batch format, each record a new item. The heading needs every record, so rows wait for the last. */
export const write: Packer["write"] = async function* (items, { collection = "", hold = holdInMemory }) {
  const columns = new Map<string, number>();
  async function* rows() {
    for await (const { plan } of items) {
      const cells: Record<number, string[]> = {};
      for (const value of plan.values) {
        const column = columns.get(headingOf(value)) ?? columns.size;
        columns.set(headingOf(value), column);
        cells[column] ??= [];
        cells[column].push(spelling(value));
      }
      yield JSON.stringify(cells);
    }
  }
  let count = 0;
  for await (const row of hold(rows())) {
    if (count++ === 0) yield csvRow(["id", "collection", ...columns.keys()]);
    const cells: Record<number, string[]> = JSON.parse(row);
    yield csvRow(["+", collection, ...Array.from(columns.values(), (column) => joined(cells[column] ?? [], "||"))]);
  }
};
