// What RIS and BibTeX share: a file is a run of entries, and an entry is a list of named values.
import type { DspaceValue } from "../../catalogue/field-map";
import type { Reading, ReadOptions } from "../../interpret/reading";
import { dateReadings } from "../../record/date-spellings";
import { doiOf } from "../../record/identifiers";
import { lookUp } from "../../record/text";
import { LIMITS, recordTooLarge } from "../../rules/limits";
import { fromForeignValues } from "../dspace/from-foreign";

/** Cuts text before each line that begins an entry, so that a broken one costs no other. */
export async function* entryTexts(chunks: AsyncIterable<string>, begins: RegExp): AsyncGenerator<string> {
  const boundary = new RegExp(`(?<=[\\r\\n])(?=${begins.source})`, "i");
  let [rest, searched] = ["", 0];
  for await (const chunk of chunks) {
    rest += chunk;
    if (rest.length > LIMITS.recordBytes) throw recordTooLarge();
    if (rest.length < 2 * searched) continue;
    const entries = rest.split(boundary);
    rest = entries.pop() ?? "";
    searched = rest.length;
    yield* entries;
  }
  yield* rest.split(boundary);
}

/** Turns a table of meanings, each with its names, the other way about. */
export const byName = (table: Record<string, string>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(table).flatMap(([meaning, names]) => names.split(" ").map((name) => [name, meaning])),
  );

const isThesis = (type = "") => /thesis/.test(type);

/** Values whose field depends on what they hold, or on the kind of work. */
const SORTED: Record<string, (value: string, type?: string) => [field: string, value?: string][]> = {
  "dc.subject": (value) => value.split(/[;\n]/).map((keyword) => ["dc.subject", keyword]),
  "dc.identifier.doi": (value) => [["dc.identifier.doi", doiOf(value) ?? value]],
  pages(value) {
    const [first, last] = value.split(/\s*[-–—]+\s*/);
    return [
      ["dc.relation.citationstartpage", first],
      ["dc.relation.citationendpage", last],
    ];
  },
  number: (value) => [[/^\d{4}-?\d{3}[\dx]\b/i.test(value) ? "dc.identifier.issn" : "dc.identifier.isbn", value]],
  publisher: (value, type) => [[isThesis(type) ? "thesis.degree.grantor" : "dc.publisher", value]],
  container: (value, type) => [[isThesis(type) ? "dc.title.alternative" : "dc.relation.ispartofjournal", value]],
};

interface Reference {
  /** A COAR label. */
  type?: string;
  values: [name: string, value: string][];
  /** By name: a DSpace field, a key of `SORTED`, `date`, or `none` for the program's own bookkeeping. */
  fields: Record<string, string>;
}

export function readReference({ type, values, fields }: Reference, options: ReadOptions): Reading {
  const [found, unmapped, dates]: [DspaceValue[], string[], string[]] = [[], [], []];
  const seen = new Set<string>();
  for (const [name, text] of values) {
    const meaning = lookUp(fields, name);
    if (!meaning) unmapped.push(name);
    else if (meaning === "date") dates.push(text.replace(/\/+$/, ""));
    else if (meaning !== "none")
      for (const [field, given] of lookUp(SORTED, meaning)?.(text, type) ?? [[meaning, text]]) {
        const value = given?.replace(/\s+/g, " ").trim();
        // Exporters write a value under an old tag and a new one, but two authors may share a name.
        if (value && (field.includes("contributor") || !seen.has(field + value))) found.push({ field, value });
        seen.add(field + value);
      }
  }
  // The fullest date that agrees with the first, which is the year.
  const lengthOf = (date: string) =>
    dateReadings(date).find((day) => day.startsWith(dateReadings(dates[0] ?? "")[0] ?? ""))?.length ?? 0;
  const issued = dates.toSorted((a, b) => lengthOf(b) - lengthOf(a))[0];
  if (issued) found.push({ field: "dc.date.issued", value: issued });
  if (type) found.unshift({ field: "dc.type", value: type });
  return fromForeignValues(found, options, unmapped);
}
