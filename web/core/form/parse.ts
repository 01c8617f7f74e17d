// Checks the `form` key. A mistake is named by its place and costs only the setting that it is in.

import { createFieldMap, type FieldMap } from "../catalogue/field-map";
import { depositCards, sectionNames } from "../catalogue/fields";
import type { Config } from "../config/config";
import { type FormConfig, type FormRow, formSchema, optionsSchema } from "../config/form-schema";
import { rowOfKey } from "../dspace/config/labels";
import { isFieldName } from "../record/field-names";
import { lookUp } from "../record/text";
import { Problem } from "../rules/problem";
import { resolve } from "./inputs";
import { isKey, keyNamed, rowNamed, slotOf } from "./keys";
import { asOption } from "./lists";
import { termOf, terms } from "./terms";

type Place = PropertyKey[];
type Mistake = [place: Place, why?: string];

/** A page of mistakes helps nobody, and a file of them must not hold up the form. */
const [MOST_TOLD, MOST_ROUNDS] = [8, 8];

type Issue = { code: string; path: Place; keys?: string[]; errors?: Issue[][] };

/** Of a union's complaints, those that go deepest are about the shape that was meant. */
function placesOf({ code, path, keys = [], errors = [] }: Issue): Mistake[] {
  if (code === "unrecognized_keys") return keys.map((key) => [[...path, key], "unknown"]);
  const deeper = errors
    .flat()
    .flatMap(placesOf)
    .filter(([place]) => place.length > 0);
  return deeper.length > 0 ? deeper.map(([place, why]) => [[...path, ...place], why]) : [[path]];
}

/** These rows stay whatever the configuration says: a record cannot do without them. */
const isFixed = (key: string) => {
  const { obligation, assigned, path } = rowNamed(key) ?? rowOfKey(key) ?? {};
  const isWhole = !!rowNamed(key) || !slotOf(key);
  return path === "files" || path === "access.embargo" || (isWhole && obligation === "M" && !assigned);
};

function* optionMistakes(row: FormRow, form: FormConfig, map: FieldMap): Iterable<Mistake> {
  const name = row.qualifiers ?? row.list ?? "";
  const [listed, term] = [lookUp(form.lists ?? {}, name), resolve(row, form, map).inputs[0]?.term];
  if (!Array.isArray(listed) || !(term || row.qualifiers)) return;
  for (const [index, option] of listed.entries()) {
    const { value, means } = asOption(option);
    const place = ["lists", name, index];
    if (row.qualifiers && !isFieldName(`${row.field}.${value}`)) yield [place];
    else if (!means) continue;
    else if (row.qualifiers ? !(isKey(means) && slotOf(means)) : !term?.recognise(means)) yield [[...place, "means"]];
    // A harvester believes the stored term, so it cannot be open while the work is closed, nor the reverse.
    else if (
      term === terms.access &&
      term.recognise(value) &&
      (term.recognise(value) === "open") !== (term.recognise(means) === "open")
    )
      yield [[...place, "means"], "contradicts"];
  }
}

function* rowMistakes(
  row: FormRow,
  rows: FormRow[],
  form: FormConfig,
  map: FieldMap,
  isPattern: (text: string) => boolean,
): Iterable<[keyof FormRow | undefined, string?]> {
  const { field, key, list, qualifiers, section, before, pattern } = row;
  const listOf = (name?: string) => lookUp(form.lists ?? {}, name);
  if (field ? !isFieldName(field) : !key) return yield [undefined, "fieldless"];
  if (key && !rowNamed(key) && !isKey(key)) return yield ["key"];
  if (key && row.private) return yield field ? ["key", "private"] : ["private", "private"];
  if (qualifiers && (key || list || field?.split(".").length !== 2 || !Array.isArray(listOf(qualifiers))))
    return yield [undefined, "qualifiers"];
  const { inputs, adjusts } = resolve(row, form, map);
  const name = inputs[0]?.key ?? key ?? adjusts?.path;
  if (list && !listOf(list)) yield ["list", "list"];
  else if (list && (inputs.length === 0 || (termOf(name) && !Array.isArray(listOf(list))))) yield ["list"];
  if (key && field && !isKey(keyNamed(key))) yield ["field"];
  const isAccess = (adjusts?.path ?? inputs[0]?.term?.path) === "access.right";
  const stays = name && isFixed(keyNamed(name));
  if (row.hidden && stays) yield ["hidden", "fixed"];
  if (row.types && stays && (adjusts || isAccess)) yield ["types", "fixed"];
  if (row.reviewers && stays && adjusts) yield ["reviewers", "fixed"];
  if (pattern && (inputs.length === 0 || !isPattern(pattern))) yield ["pattern", inputs[0] && "pattern"];
  const cards: readonly string[] = [
    ...sectionNames,
    ...depositCards.map((card) => card.name),
    ...Object.keys(form.sections ?? {}),
  ];
  if (section && !cards.includes(section)) yield ["section"];
  if (before && !rowNamed(before) && !rows.some((other) => other !== row && [other.field, other.key].includes(before)))
    yield ["before"];
}

function* senseMistakes(form: FormConfig, map: FieldMap, isPattern: (text: string) => boolean): Iterable<Mistake> {
  const bodies = [form, ...(form.collections ?? [])];
  const seen = new Set<string>();
  for (const [at, { fields = [] }] of bodies.entries()) {
    for (const [index, row] of fields.entries()) {
      const place = [...(at > 0 ? ["collections", at - 1] : []), "fields", index];
      const own = [...rowMistakes(row, fields, form, map, isPattern)];
      for (const [key, why] of own) yield [key ? [...place, key] : place, why];
      const use = [row.key ?? row.field, row.list, row.qualifiers].join();
      if (own.length === 0 && !seen.has(use) && seen.add(use)) yield* optionMistakes(row, form, map);
    }
  }
}

/** Takes the mistaken settings out. An item of a list leaves a gap until the end, so that places stay true. */
function remove(form: object, place: Place): void {
  const holder = place
    .slice(0, -1)
    .reduce<unknown>((node, key) => (node as Record<PropertyKey, unknown> | undefined)?.[key], form);
  const key = place.at(-1) as string;
  if (!(holder instanceof Object)) return;
  // A key that an object lacks is a fault of the object.
  if (!Object.hasOwn(holder, key) && !Array.isArray(holder)) remove(form, place.slice(0, -1));
  // Whoever misspelt `private` meant it.
  if (place.at(-3) === "fields" && /^priva/i.test(String(key))) Object.assign(holder, { private: true });
  if (key !== "private" || !("field" in holder)) delete (holder as Record<string, unknown>)[key];
}

/** A copy without those gaps. No setting lies deeper than this. */
function closed(node: unknown, depth = 12): unknown {
  if (!(node instanceof Object) || depth === 0) return node;
  const entries = Object.entries(node).map(([key, value]) => [key, closed(value, depth - 1)]);
  return Array.isArray(node) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** The place in the file itself, where lists have lost items on the way. */
function trueTo(given: unknown, place: Place): Place {
  let node = given as Record<PropertyKey, unknown> | undefined;
  return place.map((step) => {
    const key = Array.isArray(node) ? Number(Object.keys(node)[step as number]) : step;
    node = node?.[key] as typeof node;
    return key;
  });
}

export function withCheckedForm(
  { config, problems }: { config: Config; problems: Problem[] },
  isPattern: (text: string) => boolean,
): { config: Config; problems: Problem[] } {
  if (!config.form) return { config, problems };
  const map = createFieldMap(config.fieldMap, config.fields);
  const given = config.form;
  const found = new Map<string, Problem>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const form = closed(given) as FormConfig;
    const issues = formSchema.safeParse(form).error?.issues as Issue[] | undefined;
    const mistakes = issues ? issues.flatMap(placesOf) : [...senseMistakes(form, map, isPattern)];
    if (mistakes.length === 0) return { config: { ...config, form }, problems: [...problems, ...found.values()] };
    for (const [place, context] of mistakes.map(([at, why]): Mistake => [trueTo(given, at), why])) {
      const key = ["form", ...place].join(".");
      if (found.size < MOST_TOLD)
        found.set(key, found.get(key) ?? new Problem("errors.form-mistake", { key, context }));
      remove(given, place);
    }
  }
  return { config: { ...config, form: undefined }, problems: [...problems, ...found.values()] };
}

/** The options in a list's own file. */
export function parseList(source: string, path: string) {
  try {
    return optionsSchema.parse(JSON.parse(source.replace(/^\ufeff/, "")));
  } catch {
    throw new Problem("errors.form-list", { path });
  }
}
