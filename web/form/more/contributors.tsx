import { PERSON } from "../../core/catalogue/fields";
import type { RowPath } from "../../core/record/paths";
import { afterPointer } from "../../ui/after-pointer";
import { Messages } from "../../ui/field";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { useMessages } from "../../works/use-field";
import { AgentRow } from "../agent-row";
import type { Row } from "../control";
import { useFamily } from "../held";
import { Repeated } from "../repeated";
import { optionsIn, SearchField } from "./term-fields";

function ContributorRow(row: Row<RowPath<"contributors">>) {
  const { t, language } = useWords();
  const roles = optionsIn(t, "contributorRoles").sort((a, b) => a.label.localeCompare(b.label, language));
  return (
    <AgentRow {...row}>
      <SearchField
        path={`${row.path}.role`}
        label={t("more.labels.role")}
        hideLabel={row.hideLabel}
        className="role"
        options={roles}
      />
    </AgentRow>
  );
}

const ADVISOR = { ...PERSON, role: "Advisor" };

/** A thesis's first contributor is its advisor. */
export function Contributors() {
  const editor = useEditor();
  const { t } = useWords();
  const messages = useMessages("contributors");
  const shape =
    useFamily() === "thesis"
      ? { label: t("more.labels.advisor"), add: t("more.add.advisors"), blank: ADVISOR }
      : { add: t("more.add.contributors"), blank: PERSON };
  return (
    <div className="stack tight" onBlurCapture={() => afterPointer(() => editor.reach("contributors"))}>
      <Repeated path="contributors" alwaysOne reorder {...shape}>
        {(row) => <ContributorRow {...row} />}
      </Repeated>
      <Messages messages={messages} />
    </div>
  );
}
