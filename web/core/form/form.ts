// Makes the field map of a configuration that has a `form`.

import { SUBJECT_URI_FIELD } from "../catalogue/dspace-fields";
import { createFieldMap, type FieldMap, type FieldMapName, type FieldOverrides } from "../catalogue/field-map";
import { depositCards } from "../catalogue/fields";
import type { OwnForm } from "../catalogue/own-form";
import type { Config } from "../config/config";
import type { ByType, FormBody, FormConfig, FormRow } from "../config/form-schema";
import type { MetadataRecord } from "../record/record";
import { type Input, isClosed, type Resolved, resolve } from "./inputs";
import { createColumns, createReader } from "./read";
import { judge, missingFiles } from "./rules";
import { spell } from "./spell";
import { withShared } from "./template";
import { terms } from "./terms";
import { type View, viewOf } from "./view";

export interface Form extends OwnForm {
  inputs: Input[];
  rows: Resolved[];
  byType: ByType[];
  view: (record: MetadataRecord) => View;
  fits: (pattern: string, value: string) => boolean;
}

export interface Choice {
  /** Overrides the configuration's. */
  fieldMap?: FieldMapName;
  /** A handle or a UUID. */
  collection?: string;
}

const bodyFor = (form: FormConfig, collection = ""): FormBody => {
  const own = form.collections?.find(({ ids }) => ids.some((id) => id.toLowerCase() === collection.toLowerCase()));
  return own ? { byType: form.byType, ...own } : form;
};

/** Of every collection's form, since a record may be opened under another's. */
function privateFields(form: FormConfig, base: FieldMap): Set<string> {
  const rows = [form, ...(form.collections ?? [])].flatMap(({ fields = [] }) => fields.filter((row) => row.private));
  const fields = rows.flatMap((row) => resolve(row, form, base).inputs.map(({ field }) => field));
  return new Set(fields.map((field) => field.toLowerCase()));
}

/** A row on the thesis's card is for theses, and so is not required of an article. */
function typesOfCard({ section, before }: FormRow, { adjusts, inputs: [input] }: Resolved) {
  const path = before ?? adjusts?.path ?? input?.key;
  return depositCards.find(({ name, rows }) => (section ? name === section : rows.some((row) => row.path === path)))
    ?.types;
}

/** The first field for each key. A list stands for all the spellings of its term. */
function overridesOf(rows: Resolved[], replaces: boolean, base: FieldMap): FieldOverrides {
  const pairs = rows.flatMap(({ inputs, writes }) =>
    writes ? [writes] : inputs.flatMap(({ key, field }) => (key ? [[key, field] as const] : [])),
  );
  const inputs = rows.flatMap((row) => row.inputs);
  const hasBox = (key: string) => inputs.some((input) => input.field === base.fields[key] && !input.row.list);
  const unspelt = inputs
    .toReversed()
    .flatMap(({ term, field }) =>
      (replaces ? (term?.keys ?? []) : []).flatMap((key, at) =>
        hasBox(key) ? [] : [[key, at === 0 ? field : null] as const],
      ),
    );
  // An author of any kind goes to the form's field for authors.
  const authors = pairs.filter(([key]) => key.startsWith("creators.")).sort(([a], [b]) => b.localeCompare(a))[0];
  return {
    ...(replaces && authors && { creators: authors[1] }),
    ...Object.fromEntries(unspelt),
    ...Object.fromEntries(pairs.reverse()),
  };
}

export function formFieldMap(config: Config, choice: Choice, fits: Form["fits"]): FieldMap & { form: Form } {
  const [name, whole = {}] = [choice.fieldMap ?? config.fieldMap, config.form];
  const base = createFieldMap(name, config.fields);
  const {
    fields = [],
    replace: replaces = false,
    typeField = "dc.type",
    byType = [],
  } = bodyFor(whole, choice.collection);
  const hidden = privateFields(whole, base);
  const isPrivate = (field: string) => hidden.has(field.toLowerCase());
  const rows = fields.map((given) => {
    const row = isPrivate(given.field ?? "") ? { ...given, private: true, key: undefined } : given;
    const types = row.types ?? (replaces ? undefined : typesOfCard(row, resolve(row, whole, base)));
    return resolve({ ...row, types }, whole, base);
  });
  const inputs = rows.flatMap((row) => row.inputs);
  const overrides = overridesOf(rows, replaces, base);
  const map = createFieldMap(name, { ...config.fields, ...overrides });

  const keys = new Map<string, string | undefined>([
    ...inputs
      .toReversed()
      .map(({ field, key, term }) => [field.toLowerCase(), term === terms.type ? "localTypes" : key] as const),
    ...[...hidden].map((field) => [field, undefined] as const),
  ]);
  const repurposed = new Set([
    ...inputs
      .filter((input) => isClosed(input) || (input.key && input.key !== base.keyOf(input.field)))
      .map(({ field }) => field),
    ...rows.flatMap(({ writes }) => (writes && base.fields[writes[0]] !== writes[1] ? writes[1] : [])),
  ]);
  const repurposes = (field: string) => repurposed.has(field) || isPrivate(field);
  const isDisplaced = ([key, field]: [string, string | null]) =>
    field && repurposes(field) && !Object.hasOwn(overrides, key);

  const views = new WeakMap<MetadataRecord, View>();
  const form: Form = {
    inputs,
    rows,
    byType,
    typeField,
    replaces,
    fits,
    isPrivate,
    keeps: (field) => keys.has(field.toLowerCase()) && !keys.get(field.toLowerCase()),
    repurposes,
    view(record) {
      if (!views.has(record)) views.set(record, viewOf(record, form));
      return views.get(record) as View;
    },
    spell: (record, values, isNewItem) => spell(record, values, { view: form.view(record), inputs, base, isNewItem }),
    read: createReader(inputs),
    column: createColumns([
      ...inputs,
      ...rows.flatMap(({ row, writes }) => (writes ? { row, field: writes[1], label: row.label ?? "" } : [])),
    ]),
    template: (record, usual) => withShared(form, record, usual),
    judge: (record, profile, context) => judge(form, record, profile, context),
    missingFiles: (record) => [...missingFiles(form, record)],
  };
  return {
    ...map,
    fields: {
      ...map.fields,
      ...Object.fromEntries(
        Object.entries(map.fields)
          .filter(isDisplaced)
          .map(([key]) => [key, null]),
      ),
    },
    keyOf: (field) => (keys.has(field.toLowerCase()) ? keys.get(field.toLowerCase()) : map.keyOf(field)),
    // A repository with a form of its own has a registry of its own, though not the fields that Radica would make up.
    accepts: (field) =>
      (replaces && !SUBJECT_URI_FIELD.test(field)) || map.accepts(field) || keys.has(field.toLowerCase()),
    form,
  };
}
