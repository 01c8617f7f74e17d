import { useText } from "../editor/context";
import { TextField } from "../editor/fields";
import { useWords } from "../ui/words";
import { Fold } from "./fold";
import { LanguageField } from "./language-field";
import { Later } from "./later";
import type { Row } from "./repeated";

export function SubjectRow({ path, index: _, ...row }: Row) {
  const { t } = useWords();
  const isOecd = useText(`${path}.type`) === "fos";
  return (
    <>
      {isOecd ? (
        <Later part="OecdField" path={path} hideLabel={row.hideLabel} />
      ) : (
        <TextField path={`${path}.value`} {...row} className="main" />
      )}
      <LanguageField path={`${path}.lang`} label={t("form.language")} hideLabel={row.hideLabel} />
      <Fold title={t("form.details")} row={row.label} paths={[`${path}.type`, `${path}.uri`]}>
        <Later part="SubjectDetails" path={path} />
      </Fold>
    </>
  );
}
