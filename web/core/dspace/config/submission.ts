import { leaf, root, type XmlNode } from "../../formats/xml/build";
import type { Translate } from "../../rules/finding";
import type { Input } from "./inputs";
import type { Pair } from "./value-lists";

/** Of the form, its step and its process; the value lists begin with it. */
const NAME = "radica";
const LANGUAGES = `${NAME}_text_languages`;

const listName = ({ field, type, pairs }: Input) =>
  [NAME, field, ...(type === "qualdrop_value" ? [pairs?.[0]?.[1], "etc"] : [])].join("_").replace(/\W/g, "_");

function row(t: Translate, input: Input): XmlNode {
  const [schema, element, qualifier] = input.field.split(".");
  const field = root("field", [
    leaf("dc-schema", schema),
    leaf("dc-element", element),
    leaf("dc-qualifier", qualifier),
    input.hasLanguage && leaf("language", "true", undefined, { "value-pairs-name": LANGUAGES }),
    leaf("repeatable", String(!!input.isRepeatable)),
    leaf("label", input.label),
    leaf("input-type", input.type, undefined, { "value-pairs-name": input.pairs && listName(input) }),
    leaf("hint", input.type === "qualdrop_value" ? `${input.field}.*` : input.field),
    input.isRequired && leaf("required", t("cli.dspaceConfig.required", { label: input.label })),
  ]);
  return root("row", [field]);
}

const valuePairs = (name: string, term: string, pairs: Pair[]) =>
  root(
    "value-pairs",
    pairs.map(([shown, stored]) => root("pair", [leaf("displayed-value", shown), leaf("stored-value", stored)])),
    { "value-pairs-name": name, "dc-term": term },
  );

export function submissionForms(t: Translate, inputs: Input[], languages: Pair[]): XmlNode {
  const form = (name: string, boxes: Input[]) =>
    root(
      "form",
      boxes.map((input) => row(t, input)),
      { name },
    );
  const lists = inputs.map(
    (input) => input.pairs && valuePairs(listName(input), input.field.split(".").slice(1).join("_"), input.pairs),
  );
  // DSpace's upload step asks for this form by name.
  const aboutFile: Input[] = [
    { field: "dc.title", label: t("cli.dspaceConfig.fileName"), type: "onebox", isRequired: true },
    { field: "dc.description", label: t("cli.dspaceConfig.fileDescription"), type: "textarea" },
  ];
  return root("input-forms", [
    root("form-definitions", [form("bitstream-metadata", aboutFile), form(NAME, inputs)]),
    root("form-value-pairs", [lists, valuePairs(LANGUAGES, "language_iso", languages)]),
  ]);
}

const STEPS = [
  ["collection", "", "CollectionStep", "collection"],
  [NAME, "submit.progressbar.describe.stepone", "DescribeStep", "submission-form"],
  ["upload", "submit.progressbar.upload", "UploadStep", "upload"],
  ["license", "submit.progressbar.license", "LicenseStep", "license"],
] as const;

/** A form is used only through a step of a submission process. */
export function itemSubmission(): XmlNode {
  const definitions = STEPS.map(([id, heading, javaClass, type]) =>
    root(
      "step-definition",
      [
        heading ? leaf("heading", heading) : root("heading", []),
        leaf("processing-class", `org.dspace.app.rest.submit.step.${javaClass}`),
        leaf("type", type),
        id === "license" && leaf("scope", "submission", undefined, { visibilityOutside: "read-only" }),
      ],
      { id, mandatory: id === NAME ? "true" : undefined },
    ),
  );
  const steps = STEPS.map(([id]) => root("step", [], { id }));
  return root("item-submission", [
    root("submission-map", [root("name-map", [], { "collection-handle": "default", "submission-name": NAME })]),
    root("step-definitions", definitions),
    root("submission-definitions", [root("submission-process", steps, { name: NAME })]),
  ]);
}
