// Fields whose values come from a vocabulary.
import { type VocabularyName, vocabularies } from "../../core/catalogue/vocabularies";
import { setValue } from "../../core/edits/couplings";
import { type Edit, inTurn } from "../../core/edits/edit";
import type { Translate } from "../../core/rules/finding";
import { termLabel } from "../../core/rules/wording";
import { Combobox, type ComboboxProps } from "../../ui/combobox";
import { Field } from "../../ui/field";
import type { Option } from "../../ui/search-options";
import { useWords } from "../../ui/words";
import { type BoundProps, SelectField } from "../../works/fields";
import { useApply, useField } from "../../works/use-field";

/** A list without codes gives the record its Spanish term, so another language shows that too. */
export const optionsIn = (t: Translate, name: VocabularyName): Option[] =>
  Object.entries(vocabularies[name]).map(([key, value]) => {
    const hasCodes = Array.isArray(vocabularies[name]);
    const label = termLabel(t, name, hasCodes ? value : key);
    return { value, label, detail: hasCodes || label === value ? undefined : value };
  });

export function TermSelect({ list, ...rest }: BoundProps & { list: VocabularyName }) {
  const { t } = useWords();
  return <SelectField choices={optionsIn(t, list)} blank={t("form.unspecified")} {...rest} />;
}

export interface SearchProps extends BoundProps, Omit<ComboboxProps, "value" | "onChange"> {
  /** What else picking an option sets. */
  withPick?: (option: Option) => Edit;
}

export function SearchField({ path, options, free, isLoading, startWith, onDone, withPick, ...rest }: SearchProps) {
  const { value, type, field } = useField(path);
  const apply = useApply();
  const change = (next: string, option?: Option) =>
    option ? apply(inTurn(setValue(path, next), ...(withPick ? [withPick(option)] : []))) : type(next);
  return (
    <Field {...field} {...rest}>
      {(control) => (
        <Combobox {...control} {...{ value, options, free, isLoading, startWith, onDone }} onChange={change} />
      )}
    </Field>
  );
}
