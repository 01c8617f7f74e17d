import type { Path, RowPath } from "../core/record/paths";
import { useWords } from "../ui/words";
import { useText } from "../works/context";
import type { Row } from "./control";
import { Fold } from "./fold";
import { ForStaff } from "./for-staff";
import { LanguageField } from "./language-field";
import { OecdField, SubjectDetails } from "./lazy-parts";
import { NameField } from "./name-field";
import { AddRow, Repeated } from "./repeated";

function SubjectRow(row: Row<RowPath<"subjects">>) {
  const { t } = useWords();
  const { path, index, label } = row;
  const isOecd = useText(`${path}.type`) === "fos";
  const followsOecd = useText(`subjects.${index - 1}.type`) === "fos";
  // Keywords and OECD fields share the list, so the labels return wherever it changes from one to the other.
  const hideLabel = row.hideLabel && isOecd === followsOecd;
  const details: Path[] = [`${path}.type`, `${path}.uri`];
  return (
    <>
      {isOecd ? <OecdField {...row} hideLabel={hideLabel} /> : <NameField {...row} hideLabel={hideLabel} />}
      <LanguageField path={`${path}.lang`} label={t("form.language")} hideLabel={hideLabel} />
      <ForStaff paths={details}>
        <Fold title={t("form.details")} row={label} paths={details}>
          <SubjectDetails path={path} />
        </Fold>
      </ForStaff>
    </>
  );
}

export function Subjects() {
  const { t } = useWords();
  const addOecdField = (
    <ForStaff>
      <AddRow path="subjects" blank={{ value: "", type: "fos" }}>
        {t("form.add.oecd")}
      </AddRow>
    </ForStaff>
  );
  return (
    <Repeated path="subjects" alwaysOne add={t("form.add.subjects")} also={addOecdField}>
      {(row) => <SubjectRow {...row} />}
    </Repeated>
  );
}
