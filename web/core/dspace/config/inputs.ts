import type { FieldRow } from "../../catalogue/fields";
import type { MapField } from "../../catalogue/map-fields";
import { allRows } from "../../catalogue/profiles";
import { valueAt } from "../../record/paths";
import { emptyRecord } from "../../record/record";
import type { Translate } from "../../rules/finding";
import { keyLabel, kindLabel, rowOfKey, slotLabel, splitKey } from "./labels";
import type { Pair } from "./value-lists";

/** One box of DSpace's submission form. */
export interface Input {
  /** With `qualdrop_value`, only schema and element: the qualifier is picked from `pairs`. */
  field: string;
  label: string;
  type: "onebox" | "textarea" | "date" | "dropdown" | "qualdrop_value";
  pairs?: Pair[];
  isRepeatable?: boolean;
  isRequired?: boolean;
  hasLanguage?: boolean;
  hint?: string;
  isForReviewers?: boolean;
  /** The stored types that it shows for; without any, all. */
  binds?: string[];
  /** The row of Radica's form that it stands for, which decides its step and its neighbours. */
  row?: FieldRow;
}

/** Radica asks for these too, so requiring them turns no deposit away. Creators are spread over several fields. */
function isRequired(key: string): boolean {
  const row = rowOfKey(key);
  return (
    row?.obligation === "M" &&
    !row.assigned &&
    row.path !== "creators" &&
    !splitKey(key).kind &&
    !key.endsWith("Legacy")
  );
}

/** A second licence, or a note that shares its field, still needs a place. */
const repeats = (key: string) =>
  /^(?:license(?:Name|Url)|access\.note)$/.test(key) ||
  Array.isArray(valueAt(emptyRecord(), rowOfKey(key)?.path ?? "otherFields"));

const DATES = /^(?:issued|embargo\w+|licenseStart)$/;
const PROSE = /^(?:descriptions|access\.note)/;
const WORDED = /^(?:titles|descriptions|subjects|access\.note)/;

/** Kinds that are used too often to hide in a list of qualifiers. */
const PROMINENT = /^(?:titles\.|creators\.|contributors\.Advisor|descriptions\.abstract)/;

const rank = ({ keys }: MapField) => Math.min(...keys.map((key) => allRows.indexOf(rowOfKey(key) as FieldRow)));

function ownInput(t: Translate, { field, keys }: MapField, pairs?: Pair[]): Input {
  const key = keys.find((name) => !splitKey(name).kind && name !== "access.note") ?? keys[0];
  // A copyright statement is free text, even where it shares its field with the licence.
  const isListed = pairs && !keys.includes("rightsStatements");
  const type = isListed ? "dropdown" : DATES.test(key) ? "date" : PROSE.test(key) ? "textarea" : "onebox";
  return {
    field,
    label: key === "descriptions" ? t("form.generalDescription") : keyLabel(t, key),
    type,
    pairs: isListed ? pairs : undefined,
    isRepeatable: keys.some(repeats) && type !== "date",
    isRequired: keys.some(isRequired),
    hasLanguage: !isListed && WORDED.test(key),
    row: rowOfKey(key),
    // Help that names a control of Radica's would mislead here.
    hint: [t(`more.help.${key}`, { defaultValue: "" })].find((help) => !/[«“]/.test(help)),
  };
}

/** A box for each field, except that the many kinds of contributor, date and so on share one. */
export function formInputs(t: Translate, fields: MapField[], lists: Map<string, Pair[]>): Input[] {
  const inputs = new Map<string, Input>();
  for (const mapField of fields.toSorted((a, b) => rank(a) - rank(b))) {
    const { field, keys } = mapField;
    const [schema, element, qualifier] = field.split(".");
    if (!qualifier || keys.some((key) => !splitKey(key).kind || PROMINENT.test(key))) {
      inputs.set(field, ownInput(t, mapField, lists.get(field)));
      continue;
    }
    const { slot } = splitKey(keys[0]);
    const id = `${schema}.${element} ${slot}`;
    const pairs: Pair[] = [...(inputs.get(id)?.pairs ?? []), [kindLabel(t, keys[0]), qualifier]];
    const label = t("cli.dspaceConfig.byKind", { label: slotLabel(t, slot) });
    inputs.set(id, {
      field: `${schema}.${element}`,
      label,
      type: "qualdrop_value",
      pairs,
      isRepeatable: true,
      row: rowOfKey(keys[0]),
    });
  }
  const all = [...inputs.values()];
  const isAmbiguous = (input: Input) => all.some((other) => other !== input && other.label === input.label);
  return all.map((input) => (isAmbiguous(input) ? { ...input, label: `${input.label} (${input.field})` } : input));
}
