// One submission's fields as rows of `config.json`.

import type { FieldMap } from "../../catalogue/field-map";
import type { Option, Words } from "../../catalogue/own-form";
import { type FormBody, type FormRow, LONGEST_HELP } from "../../config/form-schema";
import { rowOfKey } from "../../dspace/config/labels";
import { isFieldName } from "../../record/field-names";
import { simplify, squash } from "../../record/text";
import { isKey, slotOf } from "../keys";
import { isPattern } from "../patterns";
import { recognisedMeaning, termOf, terms } from "../terms";
import { say } from "../words";
import { guessKeys, hasControl, isPersonal, keyOfField, looseType } from "./guess-keys";
import type { SourceField, Tell } from "./source";

/** A field, with its words in each language that has a copy of the file. */
export interface Worded extends SourceField {
  words: { label?: Words; help?: Words; options?: Option[] };
}

export interface Context {
  map: FieldMap;
  tell: Tell;
  /** Keeps a list, and gives the name that it goes by. */
  keep: (name: string, options: Option[], isVocabulary?: boolean) => string;
}

const INPUTS: Record<string, FormRow["input"]> = { textarea: "textarea", date: "date", name: "name" };
const KNOWN_INPUTS = /^(?:onebox|twobox|tag|series|textarea|date|name|dropdown|list|qualdrop_value)$/;
const SECTIONS = ["essentials", "description", "details"];

/** The XML does not say which field the binds are on, so it is the one whose list they name. */
function typeBinding(sources: Worded[], tell: Tell) {
  const binds = [...new Set(sources.flatMap((source) => source.binds))];
  const storedFor = ({ pairs = [] }: SourceField, bind: string) =>
    (
      pairs.find(({ value }) => value === bind) ??
      pairs.find(({ value, label }) => [value, label].map(squash).includes(squash(bind)))
    )?.value;
  const merit = (source: Worded) => {
    const exact = binds.filter((bind) => source.pairs?.some(({ value }) => value === bind));
    return exact.length + (source.field === "dc.type" ? 0.5 : 0);
  };
  const [on] = sources
    .filter((source) => source.pairs && source.binds.length === 0 && merit(source) > 0)
    .sort((a, b) => merit(b) - merit(a));
  const typeField = on && on.field !== "dc.type" ? on.field : undefined;
  if (typeField) tell("typeField", { field: typeField });
  for (const bind of on ? binds : []) {
    const value = on && storedFor(on, bind);
    if (value !== bind) tell(value ? "bindRespelt" : "bindUnknown", { name: bind, value, field: on?.field });
  }
  return { typeField, stored: (bind: string) => (on && storedFor(on, bind)) ?? bind };
}

function withMeanings(
  { field, words: { options = [] } }: Worded,
  key: string | undefined,
  sources: Worded[],
  tell: Tell,
): Option[] {
  const term = termOf(key);
  if (!term) return options;
  // One list may store the very words that another shows for a standard term.
  const shownAs = (text: string) =>
    sources.flatMap(({ pairs = [] }) => pairs).find(({ label, value }) => label === text && value !== text);
  const meant = options.map((option) => {
    const twin = term === terms.access && shownAs(option.value);
    const loose = term === terms.type ? looseType(say(option.label, "es")) : undefined;
    return { ...option, means: (twin && term.recognise(twin.value)) || (recognisedMeaning(term, option) ?? loose) };
  });
  const unknown = meant.filter(({ means }) => !means).map(({ value }) => value);
  const context = term === terms.access ? "access" : term === terms.type ? "type" : undefined;
  if (unknown.length > 0) tell("meaningless", { field, values: [...new Set(unknown)].join(" · "), context });
  return meant.map((option) => (term === terms.access ? { ...option, means: option.means ?? "restricted" } : option));
}

function listOf(
  source: Worded,
  key: string | undefined,
  sources: Worded[],
  { map, tell, keep }: Context,
): Partial<FormRow> {
  const { field, type, listName, vocabulary, words } = source;
  const name = listName ?? vocabulary?.name;
  if (!words.options?.length) {
    if (name) tell("listMissing", { field, name });
    return {};
  }
  if (!listName) return { list: keep(name ?? field, words.options, true), open: !vocabulary?.isClosed };
  if (type !== "qualdrop_value") return { list: keep(listName, withMeanings(source, key, sources, tell)) };
  const options = words.options
    .filter(({ value }) => isFieldName(`${field}.${value}`))
    .map((option) => {
      const means = !isPersonal(source) && keyOfField(`${field}.${option.value}`, map);
      return means && isKey(means) && slotOf(means) && !/^dates\.A/.test(means) ? { ...option, means } : option;
    });
  return { qualifiers: keep(listName, options) };
}

/** Where one of Radica's controls already writes to all of a box's fields, it stands for the box. */
function controlFor({ field, type, pairs = [], required }: Worded, key: string | undefined, map: FieldMap) {
  const fields = type === "qualdrop_value" ? pairs.map(({ value }) => `${field}.${value}`) : [field];
  const keys = fields.map((one) => (type === "qualdrop_value" ? map.keyOf(one) : key) ?? "");
  const isWhole = keys.every(
    (one, at) => one && !termOf(one) && !/^(?:embargo|license)/.test(one) && hasControl(one, fields[at] ?? "", map),
  );
  return isWhole && keys[0] ? { path: rowOfKey(keys[0])?.path, required } : undefined;
}

const isEnglish = (label: string) => /^(?:abstract|key ?words?)\b|\b(?:ingles|english)\b/.test(simplify(label));

function rowOf(source: Worded, key: string | undefined, sources: Worded[], context: Context): FormRow {
  const { field, type, required, forReviewers, regex, words } = source;
  const { tell } = context;
  const listed = listOf(source, key, sources, context);
  const isBox = !key || !!slotOf(key) || !!listed.list;
  if (!KNOWN_INPUTS.test(type)) tell("inputType", { field, name: type });
  if (regex && !(isBox && regex.length <= 500 && isPattern(regex))) tell("pattern", { field });
  if (isPersonal(source)) tell("private", { field });
  if (required && key?.startsWith("embargo")) tell("embargoRequired", { field });
  const row = { field, key, label: words.label, help: words.help, required: required && !forReviewers };
  if (!isBox) return row;
  return {
    ...row,
    input: /^(?:creators|contributors)/.test(key ?? "") && !listed.list ? "name" : INPUTS[type],
    repeatable: source.repeatable || type === "tag",
    private: isPersonal(source),
    reviewers: forReviewers,
    ...listed,
    pattern: regex.length <= 500 && regex && isPattern(regex) ? regex : undefined,
    language: source.hasLanguage,
  };
}

/** DSpace shows one field's values in each of its boxes, so two boxes for the same types are one. */
function withoutTwins(all: Worded[], tell: Tell): Worded[] {
  const sources: Worded[] = [];
  for (const source of all) {
    const isTwin = (other: Worded) =>
      other.field === source.field && other.listName === source.listName && `${other.binds}` === `${source.binds}`;
    const twin = sources.find(isTwin);
    if (!isFieldName(source.field)) tell("fieldless", { name: source.label });
    else if (!twin) sources.push({ ...source });
    else {
      tell("twice", { field: source.field, name: source.label });
      const { label } = twin.words;
      const both = typeof label === "string" && label !== source.label ? `${label} / ${source.label}` : label;
      const [required, forReviewers] = [
        [twin, source].some((one) => one.required && !one.forReviewers),
        twin.forReviewers && source.forReviewers,
      ];
      Object.assign(twin, { required, forReviewers, repeatable: true, words: { ...twin.words, label: both } });
    }
  }
  return sources;
}

export const shortHelp = (hint: string) => (hint.length > LONGEST_HELP ? `${hint.slice(0, LONGEST_HELP - 1)}…` : hint);

export function bodyOf(all: Worded[], context: Context): FormBody {
  const sources = withoutTwins(all, context.tell);
  const keys = guessKeys(sources, context.map);
  const { typeField, stored } = typeBinding(sources, context.tell);
  const pages = [...new Set(sources.map(({ page }) => page))];
  const fields: FormRow[] = [];
  let section = SECTIONS[0];
  for (const [at, source] of sources.entries()) {
    const key = keys[at];
    const control = controlFor(source, key, context.map);
    if (
      control?.path === "creators" ||
      control?.path === "files" ||
      (control && fields.some((row) => row.key === control.path))
    )
      continue;
    const row: FormRow = control
      ? { key: control.path, required: control.required }
      : rowOf(source, key, sources, context);
    const isAccess = termOf(key) === terms.access || key?.startsWith("embargo");
    if (source.binds.length > 0 && !isAccess && (row.list || row.qualifiers || !key || slotOf(key)))
      row.types = [...new Set(source.binds.map(stored))];
    const hasSibling = keys.some((other, index) => other === key && sources[index]?.field !== source.field);
    if (key && hasSibling && !row.language && isEnglish(source.label)) row.language = "eng";
    const own = SECTIONS[Math.min(pages.indexOf(source.page), SECTIONS.length - 1)];
    if (own !== section && rowOfKey(key ?? "")?.path.match(/^(?:access|license|rights)/) == null)
      row.section = section = own;
    fields.push(Object.fromEntries(Object.entries(row).filter(([, value]) => value)));
  }
  return { replace: true, typeField, fields };
}
