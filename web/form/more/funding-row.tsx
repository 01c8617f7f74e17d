import { use } from "react";
import { fundingProgrammes } from "../../core/vocab/suggested-terms";
import { funderIdentifierTypes } from "../../core/vocab/terms";
import { useWords } from "../../ui/words";
import { ExtensionsContext } from "../../works/context";
import { Fold } from "../fold";
import type { Row } from "../repeated";
import { IdentifierFields } from "./identifier-fields";
import { PartField } from "./part-field";
import { SearchField, suggestions } from "./term-fields";

const FOLDED = ["awardUri", "researchArea", "researchCost"];

export function FundingRow({ path, label }: Row) {
  const { t } = useWords();
  const { Organisation } = use(ExtensionsContext);
  return (
    <fieldset className="stack tight whole" aria-label={label}>
      <div className="row-fields">
        <PartField path={path} part="funder" required className="main" />
        {Organisation && <Organisation path={path} kind="funder" />}
      </div>
      <div className="row-fields">
        <IdentifierFields
          path={`${path}.funderIdentifier`}
          label={t("more.labels.funderIdentifier")}
          placeholder="https://ror.org/…"
          optional
          list="funderIdentifierTypes"
          types={funderIdentifierTypes}
        />
      </div>
      <SearchField
        path={`${path}.stream.value`}
        label={t("more.labels.stream")}
        free
        options={suggestions(t, "fundingProgrammes", fundingProgrammes)}
      />
      <div className="row-fields">
        <PartField path={path} part="awardTitle" className="main" />
        <PartField path={path} part="awardNumber" />
      </div>
      <Fold title={t("form.details")} row={label} paths={FOLDED.map((part) => `${path}.${part}`)}>
        <div className="row-fields">
          {FOLDED.map((part) => (
            <PartField key={part} path={path} part={part} />
          ))}
        </div>
      </Fold>
    </fieldset>
  );
}
