import type { MapField } from "../../catalogue/map-fields";
import type { Translate } from "../../rules/wording";
import { keyLabel, kindLabel, slotLabel, splitKey } from "./labels";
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
}

/** The form's order, by how a key begins; the rest follow in the field map's. */
const FIRST = [
  "resourceType",
  "productType",
  "titles",
  "creators",
  "contributors",
  "orcid",
  "affiliation",
  "issued",
  "access",
  "embargo",
];

/** Radica asks for these too, so requiring them turns no deposit away. */
const REQUIRED = ["resourceType", "titles", "issued", "access"];

const SINGLE = /^(?:access|resourceType|version|productType)(?:Legacy)?$|^(?:issued|embargo\w+|licenseStart)$/;
const DATES = /^(?:issued|embargo\w+|licenseStart)$/;
const PROSE = /^(?:descriptions|access\.note)/;
const WORDED = /^(?:titles|descriptions|subjects|access\.note)/;

/** Kinds that are used too often to hide in a list of qualifiers. */
const PROMINENT = /^(?:titles\.|creators\.|contributors\.Advisor|descriptions\.abstract)/;

function rank({ keys }: MapField): number {
  const ranks = keys.map((key) => FIRST.findIndex((start) => key.startsWith(start)));
  return Math.min(FIRST.length, ...ranks.filter((at) => at >= 0));
}

function ownInput(t: Translate, { field, keys }: MapField, pairs?: Pair[]): Input {
  const key = keys.find((name) => !splitKey(name).kind && name !== "access.note") ?? keys[0];
  // A copyright statement is free text, even where it shares its field with the licence.
  const isListed = pairs && !keys.includes("rightsStatements");
  const type = isListed ? "dropdown" : DATES.test(key) ? "date" : PROSE.test(key) ? "textarea" : "onebox";
  return {
    field,
    label: keyLabel(t, key),
    type,
    pairs: isListed ? pairs : undefined,
    isRepeatable: !keys.every((name) => SINGLE.test(name)) && type !== "date",
    isRequired: keys.some((name) => REQUIRED.includes(name)),
    hasLanguage: !isListed && WORDED.test(key),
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
    inputs.set(id, { field: `${schema}.${element}`, label, type: "qualdrop_value", pairs, isRepeatable: true });
  }
  const all = [...inputs.values()];
  const isAmbiguous = (input: Input) => all.some((other) => other !== input && other.label === input.label);
  return all.map((input) => (isAmbiguous(input) ? { ...input, label: `${input.label} (${input.field})` } : input));
}
