import { Field } from "../ui/field";
import type { BoundProps } from "../works/fields";
import { useField } from "../works/use-field";

const Control = CSS.supports("field-sizing", "content") ? "textarea" : "input";

/** One line of text that wraps, so that all of it can be proofread. Line breaks, as pasted from a PDF, become spaces. */
export function GrowingField({ path, ...rest }: BoundProps) {
  const { value, set, field } = useField(path);
  return (
    <Field {...field} {...rest}>
      {(control) => (
        <Control
          {...control}
          className="control growing"
          value={value}
          autoComplete="off"
          onKeyDown={(event) => event.key === "Enter" && !event.nativeEvent.isComposing && event.preventDefault()}
          onChange={({ target }) => set(target.value.replace(/ *\n\s*/g, " "))}
        />
      )}
    </Field>
  );
}
