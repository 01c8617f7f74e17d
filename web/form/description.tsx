import { descriptionTypes } from "../core/vocab/terms";
import { useWords } from "../ui/words";
import { SelectField, TextField } from "../works/fields";
import { LanguageField } from "./language-field";
import { AddRow, Repeated } from "./repeated";
import { Section } from "./section";
import { SubjectRow } from "./subject-row";

export function Description() {
  const { t } = useWords();
  const kinds = descriptionTypes.map((value) => ({ value, label: t(`vocab.descriptionTypes.${value}`) }));
  const addOecdField = (
    <AddRow path="subjects" blank={{ value: "", type: "fos" }}>
      {t("form.add.oecd")}
    </AddRow>
  );
  return (
    <Section title={t("form.sections.description")} help="description">
      <Repeated path="descriptions" alwaysOne add={t("form.add.descriptions")} blank={{ value: "", type: "abstract" }}>
        {({ path, label, hideLabel }) => (
          <>
            <TextField path={`${path}.value`} label={label} multiline className="whole" />
            <SelectField
              path={`${path}.type`}
              label={t("form.kind")}
              hideLabel={hideLabel}
              choices={kinds}
              blank={t("form.generalDescription")}
            />
            <LanguageField path={`${path}.lang`} label={t("form.language")} hideLabel={hideLabel} />
          </>
        )}
      </Repeated>
      <Repeated path="subjects" alwaysOne add={t("form.add.subjects")} also={addOecdField}>
        {(row) => <SubjectRow {...row} />}
      </Repeated>
      <div className="columns">
        <Repeated path="languages" alwaysOne add={t("form.add.languages")}>
          {({ path, label, hideLabel }) => (
            <LanguageField path={`${path}.value`} label={label} hideLabel={hideLabel} className="main" />
          )}
        </Repeated>
        <Repeated path="publishers" alwaysOne add={t("form.add.publishers")}>
          {({ path, label, hideLabel }) => (
            <TextField path={`${path}.value`} label={label} hideLabel={hideLabel} className="main" />
          )}
        </Repeated>
      </div>
      <TextField path="identifier.value" hint={t("fields.identifier.help")} />
    </Section>
  );
}
