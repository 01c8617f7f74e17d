// The controls of the first screen, by the names that the catalogue gives them.
import type { ControlName } from "../core/catalogue/fields";
import type { PathTo, RowPath } from "../core/record/paths";
import type { Entry } from "../core/record/record";
import { resourceTypes, usualTypes } from "../core/vocab/resource-types";
import { descriptionTypes, titleTypes } from "../core/vocab/terms";
import { useWords } from "../ui/words";
import { useText } from "../works/context";
import { DateField, SelectField, TextField } from "../works/fields";
import { AccessCards } from "./access-cards";
import { AgentRow } from "./agent-row";
import type { ControlProps, Controls } from "./control";
import { Files } from "./files/files";
import { LanguageField } from "./language-field";
import { ProductType } from "./product-type";
import { AccessNote, Embargo, License, Statements } from "./rights";
import { Subjects } from "./subjects";
import { WorkStanding } from "./work-standing";

export type EntryProps = ControlProps<PathTo<Entry>>;

/** How a row's main field looks, in a list or alone. */
export function useLook({ field: { list, path, obligation, assigned }, index, label, hideLabel }: ControlProps) {
  const { t } = useWords();
  const required = obligation === "M" && !assigned && index === 0;
  return list
    ? { label, hideLabel, required, className: "main" }
    : { required, hint: t(`fields.${path}.help`, { defaultValue: "" }) };
}

function ResourceType() {
  const { t, language } = useWords();
  const choice = (group: string) => (value: string) => ({
    value,
    label: t(`vocab.resourceTypes.${value}`),
    group: t(`form.families.${group}`),
  });
  const rest = ["article", "conference", "other"].flatMap((group) =>
    Object.entries(resourceTypes)
      .filter(([code, { family = "other" }]) => family === group && !usualTypes.includes(code))
      .map(([code]) => choice(group)(code))
      .sort((a, b) => a.label.localeCompare(b.label, language)),
  );
  const choices = [...usualTypes.map(choice("usual")), ...rest];
  return <SelectField path="resourceType" required choices={choices} blank={t("form.choose")} />;
}

function Title({ path, index, label }: ControlProps<RowPath<"titles">>) {
  const { t } = useWords();
  const hasKind = !!useText(`${path}.type`) || index > 0;
  const kinds = titleTypes.map((value) => ({ value, label: t(`vocab.titleTypes.${value}`) }));
  return (
    <>
      <TextField
        path={`${path}.value`}
        shape="wrapping"
        label={label}
        required={index === 0}
        className={hasKind ? "whole" : "main"}
      />
      {hasKind && (
        <SelectField path={`${path}.type`} label={t("form.kind")} choices={kinds} blank={t("form.mainTitle")} />
      )}
      <LanguageField path={`${path}.lang`} label={t("form.language")} />
      {index === 0 && <WorkStanding />}
    </>
  );
}

function Description({ path, label, hideLabel }: ControlProps<RowPath<"descriptions">>) {
  const { t } = useWords();
  const kinds = descriptionTypes.map((value) => ({ value, label: t(`vocab.descriptionTypes.${value}`) }));
  return (
    <>
      <TextField path={`${path}.value`} label={label} shape="prose" className="whole" />
      <SelectField
        path={`${path}.type`}
        label={t("form.kind")}
        hideLabel={hideLabel}
        choices={kinds}
        blank={t("form.generalDescription")}
      />
      <LanguageField path={`${path}.lang`} label={t("form.language")} hideLabel={hideLabel} />
    </>
  );
}

const PlainText = (props: EntryProps) => <TextField path={`${props.path}.value`} {...useLook(props)} />;
const PlainDate = (props: EntryProps) => (
  <DateField path={`${props.path}.value`} {...useLook(props)} className="short" />
);
const Language = (props: EntryProps) => <LanguageField path={`${props.path}.value`} {...useLook(props)} />;

export const firstControls = {
  text: PlainText,
  date: PlainDate,
  language: Language,
  resourceType: ResourceType,
  productType: ProductType,
  title: Title,
  creator: ({ field: _, ...row }: ControlProps<RowPath<"creators">>) => (
    <AgentRow {...row} required={row.index === 0} />
  ),
  accessRight: () => <AccessCards />,
  embargo: Embargo,
  license: License,
  accessNote: AccessNote,
  statements: Statements,
  files: Files,
  description: Description,
  subjects: Subjects,
} satisfies Partial<Controls<ControlName>>;
