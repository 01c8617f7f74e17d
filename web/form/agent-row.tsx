import { type ReactNode, use } from "react";
import type { AgentPath } from "../core/record/paths";
import { useWords } from "../ui/words";
import { ExtensionsContext } from "../works/context";
import type { Row } from "./control";
import { Fold } from "./fold";
import { AgentDetails } from "./lazy-parts";
import { NameField } from "./name-field";

const DETAILS = ["identifiers", "affiliations", "givenName", "familyName"] as const;

/** A creator or a contributor. `children` go after the name. */
export function AgentRow({ children, ...row }: Row<AgentPath> & { required?: boolean; children?: ReactNode }) {
  const { t } = useWords();
  const { Person } = use(ExtensionsContext);
  const { path, label } = row;
  return (
    <>
      <NameField {...row} input={{ placeholder: t("form.namePattern") }} />
      {children}
      {Person && <Person path={path} />}
      <Fold title={t("form.details")} row={label} paths={DETAILS.map((part) => `${path}.${part}` as const)}>
        <AgentDetails path={path} />
      </Fold>
    </>
  );
}
