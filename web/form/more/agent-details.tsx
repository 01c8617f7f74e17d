import { use } from "react";
import { rorOf } from "../../core/record/identifiers";
import type { AgentPath, RowPath } from "../../core/record/paths";
import { useWords } from "../../ui/words";
import { ExtensionsContext, useEditor, useText } from "../../works/context";
import { TextField } from "../../works/fields";
import type { Row } from "../control";
import { Repeated } from "../repeated";
import { IdentifierFields } from "./identifier-fields";
import { TermSelect } from "./term-fields";

function AffiliationRow({ path, label, hideLabel }: Row<RowPath<`${AgentPath}.affiliations`>>) {
  const editor = useEditor();
  const { t } = useWords();
  const { Organisation } = use(ExtensionsContext);
  return (
    <>
      <TextField path={`${path}.value`} label={label} hideLabel={hideLabel} className="main" />
      <TextField
        path={`${path}.ror`}
        label={t("more.labels.ror")}
        hideLabel={hideLabel}
        input={{ placeholder: "https://ror.org/…", spellCheck: false }}
        className="wide"
        onEdited={(text) => editor.set(`${path}.ror`, rorOf(text) ?? text)}
      />
      {Organisation && <Organisation path={path} kind="affiliation" />}
    </>
  );
}

function NameParts({ path }: { path: AgentPath }) {
  const { t } = useWords();
  const [type, family, given] = [
    useText(`${path}.nameType`),
    useText(`${path}.familyName`),
    useText(`${path}.givenName`),
  ];
  return (
    <div className="row-fields">
      <TermSelect path={`${path}.nameType`} label={t("more.labels.nameType")} list="nameTypes" />
      {(!type || type === "Personal" || family || given) &&
        (["familyName", "givenName"] as const).map((part) => (
          <TextField key={part} path={`${path}.${part}`} label={t(`fields.creators.${part}.label`)} />
        ))}
    </div>
  );
}

const ORCID = { value: "", type: "ORCID" };

export function AgentDetails({ path }: { path: AgentPath }) {
  const { t } = useWords();
  return (
    <>
      <Repeated path={`${path}.identifiers`} alwaysOne add={t("more.add.identifiers")} blank={ORCID}>
        {({ index: _, ...row }) => <IdentifierFields {...row} types="nameIdentifierSchemes" />}
      </Repeated>
      <Repeated path={`${path}.affiliations`} alwaysOne add={t("more.add.affiliations")}>
        {(row) => <AffiliationRow {...row} />}
      </Repeated>
      <NameParts path={path} />
    </>
  );
}
