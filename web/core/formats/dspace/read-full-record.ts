// DSpace's "full item record" page, copied as text: a row for each value, with its field and perhaps its language.
import type { DspaceValue } from "../../catalogue/field-map";
import { attemptRecord } from "../../interpret/reading";
import { LIMITS, recordTooLarge } from "../../rules/limits";
import type { Readers } from "../descriptor";
import { fromDspaceValues } from "./from-values";

const ROW = /^ *([a-z][\w-]*(?:\.[\w-]+){1,2}) *\t/m;

function valuesIn(table: string): DspaceValue[] {
  // A value runs on to the next field's name, since an abstract has lines of its own.
  const [, ...parts] = table.replace(/\r\n?/g, "\n").split(ROW);
  return parts.flatMap((field, at) => {
    if (at % 2) return [];
    const [value = "", rest = ""] = (parts[at + 1] ?? "").split("\t");
    return { field, value: value.trim(), lang: /^ *([a-z]{2,3}(?:[_-]\w+)?) *$/im.exec(rest)?.[1] };
  });
}

export const text: Readers["text"] = async function* (chunks, options) {
  let table = "";
  for await (const chunk of chunks) {
    table += chunk;
    if (table.length > LIMITS.recordBytes) throw recordTooLarge();
  }
  yield attemptRecord("", "full-record", () => fromDspaceValues(valuesIn(table), options));
};
