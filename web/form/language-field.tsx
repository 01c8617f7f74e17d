import { useState } from "react";
import { languageTag } from "../core/record/languages";
import { commonLanguages } from "../core/vocab/languages";
import { Field } from "../ui/field";
import { Select } from "../ui/select";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import type { BoundProps } from "../works/fields";
import { fieldPath, focusField } from "../works/focus";
import { useField } from "../works/use-field";
import { Later } from "./later";

const OTHER = "…";

/** ISO's own names for the languages that the browser cannot name, once the whole list has been fetched. */
export const isoNames = new Map<string, string>();

const namers: Record<string, Intl.DisplayNames> = {};

export function languageName(code: string, language: string): string {
  try {
    namers[language] ??= new Intl.DisplayNames(language, { type: "language", fallback: "none" });
    const name = namers[language].of(languageTag(code) ?? code) ?? isoNames.get(code);
    return name ? name.charAt(0).toUpperCase() + name.slice(1) : code;
  } catch {
    return code;
  }
}

/** The common languages, and a way to search all the others. */
export function LanguageField({ path, ...rest }: BoundProps) {
  const editor = useEditor();
  const { t, language } = useWords();
  const { value, set, field } = useField(path);
  const [isSearching, setSearching] = useState(false);

  function stopSearching(hasLeft: boolean) {
    setSearching(false);
    if (!hasLeft) focusField(editor, fieldPath(path));
  }

  if (isSearching) return <Later {...rest} part="LanguageSearch" path={path} onDone={stopSearching} />;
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
