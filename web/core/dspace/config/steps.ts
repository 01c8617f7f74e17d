// The submission form's steps, and the types that each box shows for.
import type { FieldMap } from "../../catalogue/field-map";
import { depositCards } from "../../catalogue/fields";
import { mapFields } from "../../catalogue/map-fields";
import { type OwnInput, say } from "../../catalogue/own-form";
import { toDspaceValues } from "../../formats/dspace/to-values";
import { emptyRecord } from "../../record/record";
import type { Translate } from "../../rules/finding";
import { resourceTypes } from "../../vocab/resource-types";
import { formInputs, type Input } from "./inputs";
import { valueLists } from "./value-lists";

export interface Step {
  /** Of the step and of its form. */
  name: string;
  /** A key among DSpace's own words. */
  heading: string;
  /** DSpace shows it only on request. */
  isOptional?: boolean;
  inputs: Input[];
}

const DESCRIBE = "submit.progressbar.describe.stepone";

/** The boxes that depend on the type share its step, since DSpace's pages bind them only there. */
const STEPS = [
  { name: "radica", heading: DESCRIBE, cards: ["essentials", "thesis", "citation"] },
  { name: "radica_rights", heading: "submit.progressbar.accessCondition", cards: ["rights"] },
  { name: "radica_description", heading: DESCRIBE, cards: ["description"] },
  { name: "radica_more", heading: DESCRIBE, cards: [], isOptional: true },
];

/** Few works need these, though their rows are among the first. */
const RARE =
  /^(?:dc\.title\.(?:abbreviated|former|other)|dc\.contributor\.conferencename|dc\.identifier\.uri|dc\.subject\.\w+uri|oaire\.licenseCondition\.startDate)$/;

/** The field that DSpace must bind on: `submit.type-bind.field`. */
export const typeFieldOf = ({ form, fields }: FieldMap) =>
  form?.inputs.some(({ field }) => field === form.typeField) ? form.typeField : fields.resourceType;

/** What the map stores for each of these COAR codes or families. Any other name is a stored value already. */
function storedTypes(names: string[], map: FieldMap): string[] {
  const stored = names.flatMap((name) => {
    const codes = Object.keys(resourceTypes).filter((code) => [code, resourceTypes[code]?.family].includes(name));
    const values = codes.flatMap((resourceType) => toDspaceValues({ ...emptyRecord(), resourceType }, map).values);
    return codes.length > 0 ? values.flatMap(({ field, value }) => (field === typeFieldOf(map) ? value : [])) : name;
  });
  return [...new Set(stored)];
}

const cardOf = ({ row }: Input) => depositCards.find(({ rows }) => row && rows.includes(row));

/** DSpace deletes what is bound to another type, so a citation shows for all that may have one, as a chapter does. */
function typesOf(input: Input): string[] {
  const { name } = cardOf(input) ?? {};
  if (name === "thesis") return ["thesis"];
  const without = name === "citation" ? ["thesis", ...(input.row?.notFor ?? [])] : undefined;
  return Object.keys(resourceTypes).filter((code) => without && !without.includes(resourceTypes[code]?.family ?? ""));
}

function fromOwn(
  { field, label, qualifier, row, options }: OwnInput,
  usual: Input | undefined,
  language: string,
): Input {
  const isListed = options && !row.open;
  const name = [label, qualifier]
    .map((words) => say(words, language))
    .filter(Boolean)
    .join(": ");
  return {
    ...usual,
    field,
    label: name || (usual?.label ?? field),
    type: isListed ? "dropdown" : row.input === "date" || row.input === "textarea" ? row.input : "onebox",
    pairs: isListed ? options.map(({ value, label }) => [say(label, language) || value, value]) : undefined,
    isRepeatable: row.repeatable ?? usual?.isRepeatable,
    // Any one of a list of qualifiers would do.
    isRequired: row.required && !row.reviewers && !qualifier,
    hint: say(row.help, language),
    isForReviewers: row.reviewers,
  };
}

export function formSteps(t: Translate, language: string, map: FieldMap): Step[] {
  const own = map.form?.inputs ?? [];
  const isOwn = (field: string) => own.some((input) => input.field === field);
  const [fields, lists] = [mapFields(map), valueLists(t, language, map)];
  const usual = (field: string) =>
    formInputs(
      t,
      fields.filter((one) => one.field === field && one.keys[0] !== "otherFields"),
      lists,
    )[0];
  const inputs = [
    ...formInputs(
      t,
      fields.filter(({ field }) => !isOwn(field)),
      lists,
    ).map((input) => ({ input, types: typesOf(input), isOwn: false })),
    ...own.map((one) => {
      const input = fromOwn(one, usual(one.field), language);
      return { input, types: one.row.types ?? (map.form?.replaces ? [] : typesOf(input)), isOwn: true };
    }),
  ];
  function stepOf({ input, types, isOwn }: (typeof inputs)[number]) {
    const card = input.field === "dc.contributor.advisor" ? "thesis" : cardOf(input)?.name;
    const step = STEPS.find(({ cards }) => cards.some((name) => name === card));
    if (types.length > 0) return STEPS[0];
    if (isOwn || input.isRequired) return step ?? STEPS[2];
    const isSpare =
      RARE.test(input.field) ||
      input.type === "qualdrop_value" ||
      (map.form?.replaces && card !== "rights" && input.row?.obligation !== "M");
    return (!isSpare && step) || STEPS.at(-1);
  }
  return STEPS.map((step) => ({
    ...step,
    inputs: inputs
      .filter((one) => stepOf(one) === step)
      .map(({ input, types }) => ({ ...input, binds: typeFieldOf(map) ? storedTypes(types, map) : [] })),
  })).filter((step) => step.inputs.length > 0);
}

/** The lines that `local.cfg` needs for this form. */
export function settingsFor(maps: [FieldMap, ...FieldMap[]]): string[] {
  const typeField = typeFieldOf(maps[0]);
  const hidden = maps.flatMap(({ form }) => (form?.inputs ?? []).filter(({ field }) => form?.isPrivate(field)));
  return [
    ...(typeField && typeField !== "dc.type" ? [`submit.type-bind.field = ${typeField}`] : []),
    ...new Set(hidden.map(({ field }) => `metadata.hide.${field} = true`)),
  ];
}
