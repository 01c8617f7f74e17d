import { leaf, root, type XmlNode } from "../../formats/xml/build";
import type { Translate } from "../../rules/finding";
import type { Input } from "./inputs";
import type { Step } from "./steps";
import type { Pair } from "./value-lists";

/** Of the process; the value lists begin with it. */
const NAME = "radica";
const LANGUAGES = `${NAME}_text_languages`;

/** A field may have a list for each type. */
const listName = ({ field, type, pairs }: Input, inputs: Input[]) => {
  const place = inputs
    .filter((input) => input.field === field && input.type === type)
    .findIndex((input) => input.pairs === pairs);
  const detail = type === "qualdrop_value" ? [pairs?.[0]?.[1], "etc"] : place > 0 ? [place + 1] : [];
  return [NAME, field, ...detail].join("_").replace(/\W/g, "_");
};

function box(t: Translate, input: Input, inputs: Input[]): XmlNode {
  const [schema, element, qualifier] = input.field.split(".");
  return root("field", [
    leaf("dc-schema", schema),
    leaf("dc-element", element),
    leaf("dc-qualifier", qualifier),
    input.hasLanguage && leaf("language", "true", undefined, { "value-pairs-name": LANGUAGES }),
    leaf("repeatable", String(!!input.isRepeatable)),
    leaf("label", input.label),
    leaf("type-bind", input.binds?.join(",")),
    leaf("input-type", input.type, undefined, { "value-pairs-name": input.pairs && listName(input, inputs) }),
    leaf("hint", input.hint || (input.type === "qualdrop_value" ? `${input.field}.*` : input.field)),
    input.isRequired && leaf("required", t("cli.dspaceConfig.required", { label: input.label })),
    input.isForReviewers && leaf("visibility", "workflow"),
  ]);
}

/** Short boxes that stand side by side in Radica's form share a row, three at most. */
function rowsOf(inputs: Input[]): Input[][] {
  const rows: Input[][] = [];
  for (const input of inputs) {
    const [last = [], { columns, path } = { path: "" }] = [rows.at(-1), input.row];
    const isAlike = (other: Input) =>
      (columns ? other.row?.columns === columns : other.row?.path === path && input.type === "date") &&
      `${other.binds}` === `${input.binds}`;
    if (last.length > 0 && last.length < (columns === "narrow" ? 3 : 2) && last.every(isAlike)) last.push(input);
    else rows.push([input]);
  }
  return rows;
}

const valuePairs = (name: string, term: string, pairs: Pair[]) =>
  root(
    "value-pairs",
    pairs.map(([shown, stored]) => root("pair", [leaf("displayed-value", shown), leaf("stored-value", stored)])),
    { "value-pairs-name": name, "dc-term": term },
  );

export function submissionForms(t: Translate, steps: Step[], languages: Pair[]): XmlNode {
  const inputs = steps.flatMap((step) => step.inputs);
  const form = (name: string, boxes: Input[]) =>
    root(
      "form",
      rowsOf(boxes).map((row) =>
        root(
          "row",
          row.map((input) => box(t, input, inputs)),
        ),
      ),
      { name },
    );
  const lists = inputs.map(
    (input) =>
      input.pairs && valuePairs(listName(input, inputs), input.field.split(".").slice(1).join("_"), input.pairs),
  );
  // DSpace's upload step asks for this form by name.
  const aboutFile: Input[] = [
    { field: "dc.title", label: t("cli.dspaceConfig.fileName"), type: "onebox", isRequired: true },
    { field: "dc.description", label: t("cli.dspaceConfig.fileDescription"), type: "textarea" },
  ];
  return root("input-forms", [
    root("form-definitions", [
      form("bitstream-metadata", aboutFile),
      steps.map((step) => form(step.name, step.inputs)),
    ]),
    root("form-value-pairs", [lists, valuePairs(LANGUAGES, "language_iso", languages)]),
  ]);
}

/** A form is used only through a step of a submission process. */
export function itemSubmission(forms: Step[]): XmlNode {
  const all = [
    ["collection", "", "CollectionStep", "collection"],
    ...forms.map(({ name, heading, isOptional }) => [
      name,
      heading,
      "DescribeStep",
      "submission-form",
      String(!isOptional),
    ]),
    ["upload", "submit.progressbar.upload", "UploadStep", "upload"],
    ["license", "submit.progressbar.license", "LicenseStep", "license"],
  ];
  const definitions = all.map(([id, heading, javaClass, type, mandatory]) =>
    root(
      "step-definition",
      [
        heading ? leaf("heading", heading) : root("heading", []),
        leaf("processing-class", `org.dspace.app.rest.submit.step.${javaClass}`),
        leaf("type", type),
        id === "license" && leaf("scope", "submission", undefined, { visibilityOutside: "read-only" }),
      ],
      { id, mandatory },
    ),
  );
  const steps = all.map(([id]) => root("step", [], { id }));
  return root("item-submission", [
    root("submission-map", [root("name-map", [], { "collection-handle": "default", "submission-name": NAME })]),
    root("step-definitions", definitions),
    root("submission-definitions", [root("submission-process", steps, { name: NAME })]),
  ]);
}
