import type { Option } from "../catalogue/own-form";
import type { ListedOption } from "../config/form-schema";
import { typeOfLevel } from "../record/degrees";
import { languageCode } from "../record/languages";
import { groupBy } from "../record/tables";
import { squash } from "../record/text";
import { meaningOf, type Term } from "./terms";
import { languages, say, textsIn } from "./words";

export interface List {
  options: Option[];
  /** The option that stores exactly this. */
  storing: (value: string) => Option | undefined;
  /** The one option that a text names, by its value, its label or its sense. */
  named: (text: string) => Option | undefined;
}

/** Where two spellings can be known to say the same. */
const SENSES: Record<string, (text: string) => string | undefined> = {
  languages: languageCode,
  "thesis.level": typeOfLevel,
};

export const asOption = (listed: ListedOption): Option => (typeof listed === "string" ? { value: listed } : listed);

/** Several labels that store one value are one option, since the value cannot tell which was chosen. */
function merged(listed: ListedOption[]): Map<string, Option> {
  const byValue = groupBy(listed.map(asOption), ({ value }) => value);
  const joined = (twins: Option[], language: string) =>
    [...new Set(twins.map(({ value, label = value }) => say(label, language)))].join(" / ");
  return new Map(
    [...byValue].map(([value, twins]) => {
      const label = twins.length > 1 && Object.fromEntries(languages.map((code) => [code, joined(twins, code)]));
      return [value, { ...twins[0], value, ...(label && { label }) }];
    }),
  );
}

/** A name that several options share names none. */
function indexed(pairs: [name: string | undefined, Option][]) {
  const index = new Map<string | undefined, Option | undefined>();
  for (const [name, option] of pairs)
    if (name) index.set(name, index.has(name) && index.get(name) !== option ? undefined : option);
  return index;
}

export function createList(listed: ListedOption[], key = "", term?: Term): List {
  const byValue = merged(listed);
  if (term) for (const [value, option] of byValue) byValue.set(value, { ...option, means: meaningOf(term, option) });
  const options = [...byValue.values()];
  const sense = SENSES[key];
  let byName: Map<string | undefined, Option | undefined> | undefined;
  return {
    options,
    storing: (value) => byValue.get(value),
    named(text) {
      if (byValue.has(text)) return byValue.get(text);
      byName ??= indexed(
        listed.map(asOption).flatMap(({ value, label }) => {
          const names = [value, ...textsIn(label), value.split("::").at(-1) ?? ""];
          return names.map((name): [string, Option] => [squash(name), byValue.get(value) as Option]);
        }),
      );
      const meant = sense?.(text);
      const alike = meant ? options.filter(({ value }) => sense?.(value) === meant) : [];
      // Of `en_US` and `en`, the plain one; of two degrees at one level, neither.
      const best = key === "languages" ? alike.find(({ value }) => value.length < 4) : undefined;
      return byName.get(squash(text)) ?? best ?? (alike.length === 1 ? alike[0] : undefined);
    },
  };
}
