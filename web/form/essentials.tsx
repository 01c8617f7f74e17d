import { resourceTypes } from "../core/vocab/resource-types";
import { titleTypes } from "../core/vocab/terms";
import { useWords } from "../ui/words";
import { useEditor, useText } from "../works/context";
import { DateField, SelectField } from "../works/fields";
import { AgentRow } from "./agent-row";
import { GrowingField } from "./growing-field";
import { useInUse } from "./held";
import { LanguageField } from "./language-field";
import { ProductType } from "./product-type";
import { Repeated, type Row } from "./repeated";
import { Section } from "./section";

function ResourceTypeField() {
  const { t, language } = useWords();
  const groups = ["thesis", "article", "conference", undefined].map((family) =>
    Object.keys(resourceTypes)
      .filter((code) => resourceTypes[code]?.family === family)
      .map((value) => ({
        value,
        label: t(`vocab.resourceTypes.${value}`),
        group: t(`form.families.${family ?? "other"}`),
      }))
      .sort((a, b) => a.label.localeCompare(b.label, language)),
  );
  return <SelectField path="resourceType" required choices={groups.flat()} blank={t("form.choose")} />;
}

function TitleRow({ path, index, label }: Row) {
  const { t } = useWords();
  const hasKind = !!useText(`${path}.type`) || index > 0;
  const kinds = titleTypes.map((value) => ({ value, label: t(`vocab.titleTypes.${value}`) }));
  return (
    <>
      <GrowingField
        path={`${path}.value`}
        label={label}
        required={index === 0}
        className={hasKind ? "whole" : "main"}
      />
      {hasKind && (
        <SelectField path={`${path}.type`} label={t("form.kind")} choices={kinds} blank={t("form.mainTitle")} />
      )}
      <LanguageField path={`${path}.lang`} label={t("form.language")} />
    </>
  );
}

export function Essentials() {
  const { t } = useWords();
  const isRedcol = useEditor().settings.profile === "redcol";
  const hasProductType = useInUse(["productType"]);
  return (
    <Section title={t("form.sections.essentials")} help="essentials">
      <div className="columns">
        <ResourceTypeField />
        {(isRedcol || hasProductType) && <ProductType />}
      </div>
      <Repeated path="titles" alwaysOne add={t("form.add.titles")}>
        {(row) => <TitleRow {...row} />}
      </Repeated>
      <Repeated
        path="creators"
        alwaysOne
        reorder
        add={t("form.add.creators")}
        blank={{ value: "", nameType: "Personal" }}
      >
        {(row) => <AgentRow {...row} required={row.index === 0} />}
      </Repeated>
      <DateField path="issued.value" required hint={t("fields.issued.help")} className="short" />
    </Section>
  );
}
