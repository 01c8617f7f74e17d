// Controls bound to a Record path. Each takes its label from `locales/` unless given one.
import type { ComponentProps } from "react";
import { dateInWords, dateOf } from "../core/record/dates";
import { DateInput } from "../ui/date-input";
import { Field, type FieldProps } from "../ui/field";
import { Select } from "../ui/select";
import { useWords } from "../ui/words";
import { useField } from "./use-field";

export interface BoundProps extends Partial<FieldProps> {
  path: string;
}

interface TextProps extends BoundProps {
  multiline?: boolean;
  input?: Pick<ComponentProps<"input">, "placeholder" | "inputMode" | "list" | "spellCheck">;
}

export function TextField({ path, multiline, input, ...rest }: TextProps) {
  const { value, set, field } = useField(path);
  const Control = multiline ? "textarea" : "input";
  return (
    <Field {...field} {...rest}>
      {(control) => (
        <Control
          {...control}
          {...input}
          value={value}
          autoComplete="off"
          onChange={({ target }) => set(target.value)}
        />
      )}
    </Field>
  );
}

export function SelectField({
  path,
  choices,
  blank,
  ...rest
}: BoundProps & Pick<ComponentProps<typeof Select>, "choices" | "blank">) {
  const { value, set, field } = useField(path);
  return (
    <Field {...field} {...rest}>
      {(control) => <Select {...control} value={value} choices={choices} blank={blank} onChange={set} />}
    </Field>
  );
}

/** Echoes the date in words, so that a day and a month cannot be swapped unseen. */
export function DateField({ path, hint, ...rest }: BoundProps) {
  const { value, set, field } = useField(path);
  const { language } = useWords();
  const echo = (dateOf(value)?.length ?? 0) > 4 ? dateInWords(value, language) : hint;
  return (
    <Field {...field} hint={echo} {...rest}>
      {(control) => <DateInput {...control} value={value} onChange={set} />}
    </Field>
  );
}
