import { useMemo } from "react";
import { subjectSchemes } from "../../core/vocab/terms";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { type BoundProps, TextField } from "../../works/fields";
import { SearchField, TermSelect } from "./term-fields";

/** A record holds the Spanish label. Under each subarea, 0 is its own name and the rest are its disciplines. */
const [oecdFields = {}] = Object.values(
  import.meta.glob<{ lists: { oecd: Record<string, Record<string, string>> } }>("../../../locales/es.json", {
    eager: true,
    query: "?part=lists.json",
    import: "default",
  }),
).map(({ lists }) => lists.oecd);

export function OecdField({ path, hideLabel }: BoundProps) {
  const editor = useEditor();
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
      onPick={() => editor.set({ [`${path}.lang`]: "spa" })}
    />
  );
}

export function SubjectDetails({ path }: BoundProps) {
  const { t } = useWords();
  const schemes = Object.keys(subjectSchemes);
  return (
    <div className="row-fields">
      <TermSelect path={`${path}.type`} label={t("more.labels.scheme")} list="subjectSchemes" terms={schemes} />
      <TextField path={`${path}.uri.value`} label={t("more.labels.termUri")} input={{ inputMode: "url" }} />
    </div>
  );
}
