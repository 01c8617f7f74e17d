import { hasContent } from "../core/record/access";
import { useWords } from "../ui/words";
import { useEditor, useEditorState, useText } from "../works/context";
import { TextField } from "../works/fields";
import { isRightsOnly } from "../works/sections";
import { AccessCards } from "./access-cards";
import { AccessOutcome } from "./access-outcome";
import { EmbargoFields } from "./embargo-fields";
import { LanguageField } from "./language-field";
import { LicensePicker } from "./license-picker";
import { Repeated } from "./repeated";
import { Section } from "./section";

function StatementAddress({ path }: { path: string }) {
  const uri = useText(`${path}.uri`);
  return uri && <p className="hint whole">{uri}</p>;
}

export function Rights() {
  const { t } = useWords();
  const { sections } = useEditor().settings;
  const offersLicense = useEditorState(
    ({ record: { access, license } }) =>
      hasContent(access.right) || !!(license.name || license.url || license.startDate),
  );
  const hasNote = useEditorState(({ record }) => !!record.access.note.value);
  // A statement with an address cannot be emptied by typing, so even a sole one needs its button to remove it.
  const hasAddress = !!useText("rightsStatements.0.uri");
  return (
    // A widget is a part of its host's form, not a landmark of the page.
    <Section title={t("form.sections.rights")} help="rights" role={isRightsOnly(sections) ? "group" : undefined}>
      <AccessCards />
      <EmbargoFields path="access" />
      <AccessOutcome />
      {offersLicense && <LicensePicker />}
      <div className="row-fields">
        <TextField path="access.note.value" hint={t("fields.access.note.help")} className="main" />
        {hasNote && <LanguageField path="access.note.lang" label={t("form.noteLanguage")} />}
      </div>
      <Repeated path="rightsStatements" alwaysOne={!hasAddress} add={t("form.add.rightsStatements")}>
        {({ path, label, hideLabel }) => (
          <>
            <TextField
              path={`${path}.value`}
              label={label}
              hideLabel={hideLabel}
              className="main"
              input={{ placeholder: t("fields.rightsStatements.help") }}
            />
            <StatementAddress path={path} />
          </>
        )}
      </Repeated>
    </Section>
  );
}
