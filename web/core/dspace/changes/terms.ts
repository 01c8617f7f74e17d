import type { DspaceValue } from "../../catalogue/field-map";
import { fromDspaceValues } from "../../formats/dspace/from-values";
import type { Claim } from "../../interpret/claim";
import type { Reading, ReadOptions } from "../../interpret/reading";
import type { MetadataRecord } from "../../record/record";

/** A value that reading took for one of the Record's paths, as its source spelt it. */
export interface Term extends Claim {
  path: string;
}

export interface TermReading extends Reading {
  terms: Term[];
}

/** Options to read with, and the way to ask afterwards what was taken for a record. */
export function hearingTerms<Options extends ReadOptions>(given: Options) {
  const heard = new WeakMap<MetadataRecord, Term[]>();
  const onTerm: ReadOptions["onTerm"] = (record, path, { value, uri, origin, fromPolicy }) => {
    if (!heard.has(record)) heard.set(record, []);
    heard.get(record)?.push({ path, value, uri, origin, fromPolicy });
  };
  function termsOf(record: MetadataRecord, { notes }: Pick<Reading, "notes">): Term[] {
    const { value, origin } = record.issued;
    const spelt = notes.find(({ rule, path }) => rule === "date-read" && path === "issued")?.values?.value;
    return [...(heard.get(record) ?? []), ...(value ? [{ path: "issued", value: `${spelt ?? value}`, origin }] : [])];
  }
  return { options: { ...given, onTerm }, termsOf };
}

/** What an item's values say. A term's `origin.position` is its place among them. */
export function readStanding(values: DspaceValue[], given: ReadOptions): TermReading {
  const { options, termsOf } = hearingTerms(given);
  const listed = values.map((value) => (value.lang === "*" ? { ...value, lang: undefined } : value));
  const { record, notes } = fromDspaceValues(listed, options);
  return { record, notes, terms: termsOf(record, { notes }) };
}
