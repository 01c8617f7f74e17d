// Fields whose values come from a vocabulary. `list` names its labels in `locales/`.

import type { Translate } from "../../core/rules/wording";
import { Combobox, type ComboboxProps } from "../../ui/combobox";
import { Field } from "../../ui/field";
import type { Option } from "../../ui/search-options";
import { useWords } from "../../ui/words";
import { type BoundProps, SelectField } from "../../works/fields";
import { useField } from "../../works/use-field";

/** A term with no label, such as ISBN, goes by its code. */
export const termOptions = (t: Translate, list: string, terms: string[]): Option[] =>
  terms.map((value) => ({ value, label: t(`lists.${list}.${value}`, { defaultValue: value }) }));

/** For a list without codes. The record gets the Spanish term, so another language shows that too. */
export const suggestions = (t: Translate, list: string, terms: Record<string, string>): Option[] =>
  Object.entries(terms).map(([key, value]) => {
    const label = t(`lists.${list}.${key}`);
    return { value, label, detail: label === value ? undefined : value };
  });

export function TermSelect({ list, terms, ...rest }: BoundProps & { list: string; terms: string[] }) {
  const { t } = useWords();
  return <SelectField choices={termOptions(t, list, terms)} blank={t("form.unspecified")} {...rest} />;
}

interface SearchProps extends BoundProps, Omit<ComboboxProps, "value" | "onChange"> {
  /** Runs once the picked option is in the record. */
  onPick?: (option: Option) => void;
}

export function SearchField({ path, options, free, isLoading, startWith, onDone, onPick, ...rest }: SearchProps) {
  const { value, set, field } = useField(path);
  function change(next: string, option?: Option) {
    set(next);
    if (option) onPick?.(option);
  }
  return (
    <Field {...field} {...rest}>
      {(control) => (
        <Combobox {...control} {...{ value, options, free, isLoading, startWith, onDone }} onChange={change} />
      )}
    </Field>
  );
}
