// DSpace's "full item record" page, copied as text: a row for each value, with its field and perhaps its language.
import Papa from "papaparse";
import type { DspaceValue } from "../../catalogue/field-map";
import { attemptRecord } from "../../interpret/reading";
import { LIMITS, recordTooLarge } from "../../rules/limits";
import type { Readers } from "../descriptor";
import { columnOf } from "../sheet/columns";
import { fromDspaceValues } from "./from-values";

const ROW = /^ *([a-z][\w-]*(?:\.[\w-]+){1,2}) *\t/im;

function rowsIn(table: string): string[][] {
  // A spreadsheet has saved it.
  const delimiter = /^"?dc(?:\.\w+)+(?:"\t|"?[,;])/im.exec(table)?.[0].at(-1);
  if (delimiter) return Papa.parse<string[]>(table, { delimiter }).data;
  // A value runs on to the next field's name, since an abstract has lines of its own.
  const [, ...parts] = table.split(ROW);
  return parts.flatMap((field, at) => (at % 2 ? [] : [[field, ...(parts[at + 1] ?? "").split("\t")]]));
}

const valuesIn = (table: string): DspaceValue[] =>
  rowsIn(table.replace(/\r\n?/g, "\n")).flatMap(([name = "", value = "", rest = ""]) => {
    const column = columnOf(name);
    const lang = /^ *([a-z]{2,3}(?:[_-]\w+)?) *$/im.exec(rest)?.[1];
    return column && !column.plain ? { field: column.field, value: value.trim(), lang } : [];
  });

export const text: Readers["text"] = async function* (chunks, options) {
  let table = "";
  for await (const chunk of chunks) {
    table += chunk;
    if (table.length > LIMITS.recordBytes) throw recordTooLarge();
  }
  yield attemptRecord("", "full-record", () => fromDspaceValues(valuesIn(table), options));
};
