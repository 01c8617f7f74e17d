import { useText } from "../editor/context";
import { type BoundProps, SelectField } from "../editor/fields";
import { languageTag } from "../record/languages";
import { useWords } from "../ui/words";
import { commonLanguages } from "../vocab/languages";

function languageName(code: string, language: string): string {
  try {
    const name = new Intl.DisplayNames(language, { type: "language" }).of(languageTag(code) ?? code) ?? code;
    return name.charAt(0).toUpperCase() + name.slice(1);
  } catch {
    return code;
  }
}

export function LanguageField(props: BoundProps) {
  const { t, language } = useWords();
  const codes = [...new Set([...commonLanguages, useText(props.path)])].filter(Boolean);
  const choices = codes.map((value) => ({ value, label: languageName(value, language) }));
  return <SelectField choices={choices} blank={t("form.unspecified")} {...props} />;
}
