import { useWords } from "../ui/words";
import { useText } from "../works/context";
import { TextField } from "../works/fields";
import { Fold } from "./fold";
import { LanguageField } from "./language-field";
import { Later } from "./later";
import type { Row } from "./repeated";

export function SubjectRow({ path, index, ...row }: Row) {
  const { t } = useWords();
  const isOecd = useText(`${path}.type`) === "fos";
  const followsOecd = useText(`${path.replace(/\d+$/, String(index - 1))}.type`) === "fos";
  // Keywords and OECD fields share the list, so the labels return wherever it changes from one to the other.
  const hideLabel = row.hideLabel && isOecd === followsOecd;
  return (
    <>
      {isOecd ? (
        <Later part="OecdField" path={path} hideLabel={hideLabel} />
      ) : (
        <TextField path={`${path}.value`} {...row} hideLabel={hideLabel} className="main" />
      )}
      <LanguageField path={`${path}.lang`} label={t("form.language")} hideLabel={hideLabel} />
      <Fold title={t("form.details")} row={row.label} paths={[`${path}.type`, `${path}.uri`]}>
        <Later part="SubjectDetails" path={path} />
      </Fold>
    </>
  );
}
