// Edits that an institution's form adds, and what follows from a change of type in it.

import type { Option } from "../catalogue/own-form";
import { setValue } from "../edits/couplings";
import { type Edit, inTurn } from "../edits/edit";
import { insertRows, removeRow } from "../edits/lists";
import { chooseLicense } from "../edits/rights";
import { licenseShortName, licenseWithId } from "../record/licenses";
import { getAt, type ListPath, type Path, setAt, valueAt } from "../record/paths";
import type { MetadataRecord } from "../record/record";
import { clean } from "../record/text";
import type { Form } from "./form";
import { type Input, isClosed } from "./inputs";
import { forType } from "./rules";
import { terms } from "./terms";
import { typeStored } from "./types";
import { storedValue } from "./view";

/** A typed value has no place among those that were read, so it follows them. */
const originIn = ({ field }: Input, value = "") => ({ field, position: 2 ** 30 - 1, value });

/** Where an input's next value goes, and as what. A second one for a single slot goes in `otherFields`, as when read. */
export function nextEntry(form: Form, input: Input): { list: ListPath; blank: object } {
  const { key, slot, term, field, row } = input;
  const lang = typeof row.language === "string" && { lang: row.language };
  if (!key || !slot?.isList) return { list: "otherFields", blank: { field, value: "", ...lang } };
  const isShared = term || form.inputs.some((other) => other.key === key && other.field !== field);
  const person = /^(?:creators|contributors)/.test(key) && !row.list && { nameType: "Personal" };
  return {
    list: slot.path as ListPath,
    blank: { value: "", ...person, ...slot.kind, ...lang, ...(isShared && { origin: originIn(input) }) },
  };
}

export const addValue =
  (form: Form, input: Input, value = ""): Edit =>
  (record, context) => {
    const { slot, key } = input;
    const single = key && slot && !slot.isList && (`${slot.path}.value` as "issued.value");
    if (single && value && !getAt(record, single)) return setValue(single, value)(record, context);
    const { list, blank } = nextEntry(form, input);
    return insertRows(list, getAt(record, list)?.length ?? 0, [{ ...blank, value }])(record, context);
  };

/** From the last to the first, so that the paths stay true. */
export const removeValues = (paths: string[]): Edit =>
  inTurn(
    ...paths
      .toSorted((a, b) => b.localeCompare(a, "en", { numeric: true }))
      .map((path) => {
        const [, list, index] = /^(.*)\.(\d+)$/.exec(path) ?? [];
        return list ? removeRow(list as ListPath, Number(index)) : setValue(path as "issued", { value: "" });
      }),
  );

const typeInputs = (form: Form) => form.inputs.filter(({ term }) => term === terms.type);

function chosenType(form: Form, record: MetadataRecord) {
  const view = form.view(record);
  return typeStored(
    typeInputs(form).flatMap((input) => {
      const first = view.applies(input) && view.heldBy(input).find(({ entry }) => clean(entry.value));
      return first ? [[input, clean(first.entry.value)] as [Input, string]] : [];
    }),
  );
}

/** After a choice in a list of types. `before` is the record without it. */
export const retype =
  (form: Form, input: Input, before: MetadataRecord): Edit =>
  (record, context) => {
    // A subtype is chosen under the type on show, which must then stay.
    const parent = typeInputs(form).find(({ field }) => field === form.typeField && input.row.types);
    const implied = parent && form.view(before).implied(parent);
    const fixed = implied ? addValue(form, parent, implied.value)(record, context) : record;
    return setValue("resourceType", chosenType(form, fixed))(fixed, context);
  };

export const chooseTerm =
  (input: Input, option: Option | undefined): Edit =>
  (record, context) => {
    const chosen = input.term?.choose(option)(record, context) ?? record;
    const { [input.field]: old, ...origins } = chosen.origins;
    const origin = option && { [input.field]: { ...originIn(input), ...old, value: option.value } };
    return { ...chosen, origins: { ...origins, ...origin } };
  };

/** What a type fills in by itself in Radica's own form. */
const FILLED_BY_TYPE = ["productType", "thesis.level", "thesis.grantor"] as const;

interface Setting {
  /** Whether one of Radica's own controls shows the path. */
  shows: (path: Path) => boolean;
  defaultLicense?: string;
}

function defaultLicense(form: Form, before: MetadataRecord, setting: Setting): Edit {
  return (record, context) => {
    const [was, now] = [before, record].map((one) => forType(form, one, "defaultLicense") ?? setting.defaultLicense);
    const held = terms.license.of(record);
    if (was === now || held === (now ?? "") || (held && held !== was)) return record;
    const license = licenseWithId(now);
    context.tell("typeLicense", { name: license && licenseShortName(license), context: license ? undefined : "none" });
    return chooseLicense(license, false)(record, context);
  };
}

/** Makes an edit, whatever its source, and keeps the form's lists in step with the type that it leaves. */
export const settling =
  (form: Form, setting: Setting) =>
  (edit: Edit): Edit =>
  (before, context) => {
    const edited = edit(before, context);
    if (
      edited.resourceType === before.resourceType &&
      edited.localTypes === before.localTypes &&
      form.typeField === "dc.type"
    )
      return edited;
    const [was, view] = [form.view(before), form.view(edited)];
    const isRetyped = edited.resourceType !== before.resourceType && chosenType(form, edited) !== edited.resourceType;
    const hasLeft = (input: Input) => isClosed(input) && was.applies(input) && !view.applies(input);
    const stale = form.inputs.flatMap((input) => {
      if (input.term === terms.type && isRetyped) return view.heldBy(input);
      // Another list for the same field may have taken the value over.
      const left = hasLeft(input) ? was.heldBy(input).filter(({ path, entry }) => valueAt(edited, path) === entry) : [];
      return left.filter(
        ({ path, entry }) =>
          !view.applies(view.inputAt(path) ?? input) || !view.inputAt(path)?.list?.storing(entry.value),
      );
    });
    const dropped = stale.map(({ entry }) => entry.value).filter(Boolean);
    if (dropped.length > 0) context.tell("otherType", { values: dropped.join(", ") });
    let record = removeValues(stale.map(({ path }) => path))(edited, context);
    for (const path of edited.resourceType === before.resourceType ? [] : FILLED_BY_TYPE) {
      const [input, value] = [form.view(record).inputAt(path), valueAt(record, path) as { value: string }];
      const isListed = input?.list ? input.list.storing(storedValue(input, value)) : input;
      const isAsked = input ? isListed : setting.shows(path) || form.inputs.some(({ term }) => term?.path === path);
      if (!isAsked && value !== valueAt(before, path))
        record = setAt(record, path, (path === "productType" ? "" : { value: "" }) as never);
    }
    return defaultLicense(form, before, setting)(record, context);
  };
