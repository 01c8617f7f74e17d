import { useMemo } from "react";
import { majorLanguages } from "../../core/vocab/languages";
import { isoNames, languageName } from "../../ui/language-names";
import { Pending, usePart } from "../../ui/on-demand";
import { useWords } from "../../ui/words";
import { SearchField, type SearchProps } from "./term-fields";

async function loadLanguages() {
  const { iso6393 } = await import("iso-639-3/iso6393.js");
  for (const { iso6393: code, name } of iso6393) isoNames.set(code, name);
  return [...new Set([...majorLanguages, ...isoNames.keys()])];
}

/** Searches all of ISO 639-3, by the name in the interface's language, by ISO's own, or by code. */
export function LanguageSearch(props: Omit<SearchProps, "options">) {
  const { language } = useWords();
  const query = usePart("languages", loadLanguages);
  const options = useMemo(
    () =>
      (query.data ?? []).map((value) => {
        const [label, isoName] = [languageName(value, language), isoNames.get(value)];
        return { value, label, detail: label === isoName ? value : `${value} · ${isoName}` };
      }),
    [query.data, language],
  );
  if (query.isError) return <Pending query={query} />;
  return (
    <SearchField {...props} className="main" options={options} isLoading={!query.data && !query.isError} startWith="" />
  );
}
