// Reads values that an institution's lists have stored.
import type { DspaceValue } from "../catalogue/field-map";
import type { OwnForm } from "../catalogue/own-form";
import { entryFrom } from "../formats/dspace/entries";
import { squash } from "../record/text";
import type { Input } from "./inputs";
import { terms } from "./terms";
import { typeStored } from "./types";
import { textsIn } from "./words";

/** A field may have a list for each type. */
const inputStoring = (inputs: Input[], { field, value }: DspaceValue) =>
  inputs.find((input) => input.field === field && input.list?.storing(value)) ??
  inputs.find((input) => input.field === field);

/** The readers weigh a term in its standard spelling. The institution's is then put back where it was. */
export function createReader(all: Input[]): OwnForm["read"] {
  const inputs = all.filter(({ term }) => term);
  return (values, read) => {
    const owners = values.map((value) => (value.value ? inputStoring(inputs, value) : undefined));
    const reading = read(
      values.map((value, at) => {
        const { term, list } = owners[at] ?? {};
        const option = list?.storing(value.value);
        if (term === terms.type || (option && !option.means)) return { ...value, value: "" };
        const isPlain = !term || !option?.means || term.recognise(value.value) === option.means;
        return isPlain ? value : { ...value, value: term.standard(option.means ?? "") };
      }),
    );
    const { record } = reading;
    const types = new Map<string, [Input, string]>();
    for (const [position, input] of owners.entries()) {
      const value = values[position];
      if (!input || !value) continue;
      const entry = entryFrom(value, position);
      if (input.term !== terms.type) record.origins[input.field] ??= entry.origin;
      else record.localTypes.push(entry);
      if (input.term === terms.type && !types.has(input.field)) types.set(input.field, [input, value.value]);
    }
    // A controlled term in another field is more exact than the list; a guess from a label is not.
    const isGuessed = types.size > 0 && reading.notes.some(({ rule }) => rule === "type-inferred");
    if (types.size > 0 && (isGuessed || !record.resourceType)) {
      const ordered = [...types.values()].sort(([a], [b]) => inputs.indexOf(a) - inputs.indexOf(b));
      record.resourceType = typeStored(ordered);
    }
    const stayed = (from: unknown) => owners.some((input) => input?.field === from);
    reading.notes = reading.notes.filter(({ rule, values: about }) =>
      rule === "value-moved"
        ? !stayed(about?.from) || "context" in (about ?? {})
        : !(isGuessed && rule === "type-inferred"),
    );
    return reading;
  };
}

/** A label that several fields share names none. */
export function createColumns(inputs: Input[]): OwnForm["column"] {
  const labelsOf = ({ label, qualifier }: Input) =>
    textsIn(qualifier ?? label).flatMap((text) => [text, text.replace(/\s*\(\w+\.[\w.]+\)/, "")].map(squash));
  return (heading) => {
    const named = inputs.filter((input) => squash(heading) && labelsOf(input).includes(squash(heading)));
    const field = named[0]?.field;
    if (!field || named.some((input) => input.field !== field)) return undefined;
    const lists = inputs.filter((input) => input.field === field).map(({ list }) => list);
    const isList = named.some(
      ({ row, key = "" }) => row.repeatable && (row.list || /^(?:creators|contributors|subjects)/.test(key)),
    );
    return { field, isList, stored: (text) => lists.map((list) => list?.named(text)?.value).find(Boolean) ?? text };
  };
}
