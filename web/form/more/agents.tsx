import { use } from "react";
import { rorOf } from "../../core/record/identifiers";
import type { Agent } from "../../core/record/record";
import { valueAt } from "../../core/record/values";
import { contributorRoles, nameIdentifierSchemes, nameTypes } from "../../core/vocab/terms";
import { useWords } from "../../ui/words";
import { ExtensionsContext, useEditor, useText } from "../../works/context";
import { TextField } from "../../works/fields";
import { AgentRow } from "../agent-row";
import { Repeated, type Row } from "../repeated";
import { IdentifierFields, TidiedField } from "./identifier-fields";
import { SearchField, TermSelect, termOptions } from "./term-fields";

export function ContributorRow(row: Row) {
  const { t, language } = useWords();
  const roles = termOptions(t, "contributorRoles", contributorRoles);
  return (
    <AgentRow {...row}>
      <SearchField
        path={`${row.path}.role`}
        label={t("more.labels.role")}
        hideLabel={row.hideLabel}
        className="role"
        options={roles.sort((a, b) => a.label.localeCompare(b.label, language))}
      />
    </AgentRow>
  );
}

function AffiliationRow({ path, label, hideLabel }: Row) {
  const editor = useEditor();
  const { t } = useWords();
  const { Organisation } = use(ExtensionsContext);
  const ror = rorOf(useText(`${path}.ror`));
  return (
    <>
      <TextField path={`${path}.value`} label={label} hideLabel={hideLabel} className="main" />
      <TidiedField
        path={`${path}.ror`}
        label={t("more.labels.ror")}
        hideLabel={hideLabel}
        placeholder="https://ror.org/…"
        className="wide"
        tidy={() => ror && editor.set({ [`${path}.ror`]: ror })}
      />
      {Organisation && <Organisation path={path} kind="affiliation" />}
    </>
  );
}

const joined = (...parts: string[]) =>
  parts
    .map((part) => part.trim())
    .filter(Boolean)
    .join(", ");

function NameParts({ path }: { path: string }) {
  const editor = useEditor();
  const { t } = useWords();
  const [name, type] = [useText(`${path}.value`), useText(`${path}.nameType`)];
  const [family, given] = [useText(`${path}.familyName`), useText(`${path}.givenName`)];

  /** A name that was just its parts follows them; one that says more is left alone. */
  function updateName() {
    const { familyName = "", givenName = "" } = valueAt(editor.store.get().record, path) as Agent;
    if (!name || name === joined(family, given)) editor.set({ [`${path}.value`]: joined(familyName, givenName) });
  }

  return (
    <div className="row-fields">
      <TermSelect path={`${path}.nameType`} label={t("more.labels.nameType")} list="nameTypes" terms={nameTypes} />
      {(!type || type === "Personal" || family || given) &&
        ["familyName", "givenName"].map((part) => (
          <TextField
            key={part}
            path={`${path}.${part}`}
            label={t(`fields.creators.${part}.label`)}
            onChange={updateName}
          />
        ))}
    </div>
  );
}

export function AgentDetails({ path }: { path: string }) {
  const { t } = useWords();
  return (
    <>
      <Repeated
        path={`${path}.identifiers`}
        alwaysOne
        add={t("more.add.identifiers")}
        blank={{ value: "", type: "ORCID" }}
      >
        {({ path, label, hideLabel }) => (
          <IdentifierFields {...{ path, label, hideLabel }} types={Object.keys(nameIdentifierSchemes)} />
        )}
      </Repeated>
      <Repeated path={`${path}.affiliations`} alwaysOne add={t("more.add.affiliations")}>
        {(row) => <AffiliationRow {...row} />}
      </Repeated>
      <NameParts path={path} />
    </>
  );
}
