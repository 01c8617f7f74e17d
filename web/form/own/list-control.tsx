import type { Option } from "../../core/catalogue/own-form";
import { say } from "../../core/form/words";
import { Combobox } from "../../ui/combobox";
import type { ControlProps } from "../../ui/field";
import type { Option as Choice } from "../../ui/search-options";
import { Select } from "../../ui/select";
import { useWords } from "../../ui/words";

/** A longer list is searched. */
const LONGEST_SELECT = 50;

/** A term of a hierarchy shows its own name, and under it those above it. */
export const choicesIn = (options: Option[], language: string): Choice[] =>
  options.map(({ value, label }) => {
    const above = value.split("::").filter((name) => /[\p{L}\p{N}]/u.test(name));
    const own = above.pop() ?? value;
    return { value, label: say(label, language) || own, detail: above.join(" › ") || undefined };
  });

interface Props extends ControlProps {
  value: string;
  /** Absent while they are on their way. */
  choices?: Choice[];
  /** The list only suggests. */
  isOpen?: boolean;
  /** Takes no typed text, however long the list. */
  isShort?: boolean;
  onChange: (value: string, isTyped: boolean) => void;
}

const NONE: Choice[] = [];

export function ListControl({ choices, isOpen, isShort, onChange, ...control }: Props) {
  const { t } = useWords();
  const isFlat = choices && choices.length <= LONGEST_SELECT && !choices.some(({ detail }) => detail);
  if (choices && !isOpen && (isFlat || isShort))
    return (
      <Select {...control} choices={choices} blank={t("form.choose")} onChange={(value) => onChange(value, false)} />
    );
  return (
    <Combobox
      {...control}
      options={choices ?? NONE}
      free={isOpen}
      isLoading={!choices}
      onChange={(value, option) => onChange(value, !option)}
    />
  );
}
