import { use } from "react";
import type { RowPath } from "../../core/record/paths";
import { useWords } from "../../ui/words";
import { ExtensionsContext } from "../../works/context";
import type { Row } from "../control";
import { Fold } from "../fold";
import { IdentifierFields } from "./identifier-fields";
import { PartField } from "./part-field";
import { optionsIn, SearchField } from "./term-fields";

const FOLDED = ["awardUri", "researchArea", "researchCost"] as const;

export function FundingRow({ path, label }: Row<RowPath<"funding">>) {
  const { t } = useWords();
  const { Organisation } = use(ExtensionsContext);
  return (
    <fieldset className="stack tight whole" aria-label={label}>
      <div className="row-fields">
        <PartField path={`${path}.funder`} required className="main" />
        {Organisation && <Organisation path={path} kind="funder" />}
      </div>
      <div className="row-fields">
        <IdentifierFields
          path={`${path}.funderIdentifier`}
          label={t("more.labels.funderIdentifier")}
          placeholder="https://ror.org/…"
          optional
          types="funderIdentifierTypes"
        />
      </div>
      <SearchField
        path={`${path}.stream.value`}
        label={t("more.labels.stream")}
        free
        options={optionsIn(t, "fundingProgrammes")}
      />
      <div className="row-fields">
        <PartField path={`${path}.awardTitle`} className="main" />
        <PartField path={`${path}.awardNumber`} />
      </div>
      <Fold title={t("form.details")} row={label} paths={FOLDED.map((part) => `${path}.${part}` as const)}>
        <div className="row-fields">
          {FOLDED.map((part) => (
            <PartField key={part} path={`${path}.${part}`} />
          ))}
        </div>
      </Fold>
    </fieldset>
  );
}
