import { useState } from "react";
import { commonLanguages } from "../core/vocab/languages";
import { Field } from "../ui/field";
import { languageName } from "../ui/language-names";
import { Select } from "../ui/select";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import type { BoundProps } from "../works/fields";
import { focusField } from "../works/focus";
import { useField } from "../works/use-field";
import { LanguageSearch } from "./lazy-parts";

const OTHER = "…";

/** The common languages, and a way to search all the others. */
export function LanguageField({ path, ...rest }: BoundProps) {
  const editor = useEditor();
  const { t, language } = useWords();
  const { value, set, field } = useField(path);
  const [isSearching, setSearching] = useState(false);

  function stopSearching(hasLeft: boolean) {
    setSearching(false);
    if (!hasLeft) setTimeout(() => focusField(editor, path));
  }

  if (isSearching) return <LanguageSearch {...rest} path={path} onDone={stopSearching} />;
  const codes = [...new Set([...commonLanguages, value])].filter(Boolean);
  const choices = codes.map((code) => ({ value: code, label: languageName(code, language) }));
  return (
    <Field {...field} {...rest}>
      {(control) => (
        <Select
          {...control}
          value={value}
          choices={[...choices, { value: OTHER, label: t("form.otherLanguage") }]}
          blank={t("form.unspecified")}
          onChange={(code) => (code === OTHER ? setSearching(true) : set(code))}
        />
      )}
    </Field>
  );
}
