import { useMemo } from "react";
import { setValue } from "../../core/edits/couplings";
import type { RowPath } from "../../core/record/paths";
import { useWords } from "../../ui/words";
import { TextField } from "../../works/fields";
import type { Row } from "../control";
import { SearchField, TermSelect } from "./term-fields";

/** A record holds the Spanish label. Under each subarea, 0 is its own name and the rest are its disciplines. */
const [oecdFields = {}] = Object.values(
  import.meta.glob<{ lists: { oecd: Record<string, Record<string, string>> } }>("../../../locales/es.json", {
    eager: true,
    query: "?part=lists.json",
    import: "default",
  }),
).map(({ lists }) => lists.oecd);

export function OecdField({ path, hideLabel }: Row<RowPath<"subjects">>) {
  const { t } = useWords();
  const options = useMemo(
    () =>
      Object.entries(oecdFields).flatMap(([subarea, terms]) =>
        Object.values(terms)
          .slice(1)
          .map((value, index) => ({
            value,
            label: t(`lists.oecd.${subarea}.${index + 1}`),
            detail: `${subarea.replace("-", ".")} ${t(`lists.oecd.${subarea}.0`)}`,
          })),
      ),
    [t],
  );
  return (
    <SearchField
      path={`${path}.value`}
      label={t("more.labels.oecd")}
      hideLabel={hideLabel}
      className="main"
      free
      options={options}
      withPick={() => setValue(`${path}.lang`, "spa")}
    />
  );
}

export function SubjectDetails({ path }: { path: RowPath<"subjects"> }) {
  const { t } = useWords();
  return (
    <div className="row-fields">
      <TermSelect path={`${path}.type`} label={t("more.labels.scheme")} list="subjectSchemes" />
      <TextField path={`${path}.uri.value`} label={t("more.labels.termUri")} input={{ inputMode: "url" }} />
    </div>
  );
}
