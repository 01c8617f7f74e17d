import { use } from "react";
import { hasContent } from "../core/record/access";
import type { RowPath } from "../core/record/paths";
import { useWords } from "../ui/words";
import { ExtensionsContext, useEditorState, useText } from "../works/context";
import { TextField } from "../works/fields";
import { AccessOutcome } from "./access-outcome";
import { EmbargoFields } from "./embargo-fields";
import { LanguageField } from "./language-field";
import { LicensePicker } from "./license-picker";
import { Repeated } from "./repeated";

export function Embargo() {
  const { Embargo: More } = use(ExtensionsContext);
  return (
    <>
      <EmbargoFields path="access" />
      {More && <More />}
      <AccessOutcome />
    </>
  );
}

export function License() {
  const isOffered = useEditorState(
    ({ record: { access, license }, active }) =>
      hasContent(access.right) ||
      !!(license.name || license.url || license.startDate) ||
      !!active?.startsWith("license"),
  );
  return isOffered && <LicensePicker />;
}

export function AccessNote() {
  const { t } = useWords();
  const hasNote = useEditorState(({ record }) => !!record.access.note.value);
  if (use(ExtensionsContext).Embargo) return null;
  return (
    <div className="row-fields">
      <TextField path="access.note.value" hint={t("fields.access.note.help")} className="main" />
      {hasNote && <LanguageField path="access.note.lang" label={t("form.noteLanguage")} />}
    </div>
  );
}

function StatementAddress({ path }: { path: RowPath<"rightsStatements"> }) {
  const uri = useText(`${path}.uri`);
  return uri && <p className="hint whole">{uri}</p>;
}

export function Statements() {
  const { t } = useWords();
  // A statement with an address cannot be emptied by typing, so even a sole one needs its button to remove it.
  const hasAddress = !!useText("rightsStatements.0.uri");
  return (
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
  );
}
