import { type ReactNode, use } from "react";
import type { Agent } from "../core/record/record";
import { valueAt } from "../core/record/values";
import { useWords } from "../ui/words";
import { ExtensionsContext, useEditor } from "../works/context";
import { TextField } from "../works/fields";
import { Fold } from "./fold";
import { Later } from "./later";
import type { Row } from "./repeated";

const DETAILS = ["identifiers", "affiliations", "givenName", "familyName"];

/** A creator or a contributor. `children` go after the name. */
export function AgentRow({ path, index: _, children, ...row }: Row & { required?: boolean; children?: ReactNode }) {
  const editor = useEditor();
  const { t } = useWords();
  const { Person } = use(ExtensionsContext);

  /** The parts of a name follow it, or go where it no longer shows them. */
  function updateParts() {
    const { value, givenName, familyName } = valueAt(editor.store.get().record, path) as Agent;
    if (givenName === undefined && familyName === undefined) return;
    const [, family = "", given = ""] = /^([^,]*),([^,]*)$/.exec(value) ?? [];
    editor.set({ [`${path}.familyName`]: family.trim(), [`${path}.givenName`]: given.trim() });
  }

  return (
    <>
      <TextField
        path={`${path}.value`}
        {...row}
        className="main"
        input={{ placeholder: t("form.namePattern") }}
        onChange={updateParts}
      />
      {children}
      {Person && <Person path={path} />}
      <Fold title={t("form.details")} row={row.label} paths={DETAILS.map((part) => `${path}.${part}`)}>
        <Later part="AgentDetails" path={path} />
      </Fold>
    </>
  );
}
