// Controls bound to a Record path. Each takes its label from `locales/` unless given one.
import { type ClipboardEvent, type ComponentProps, type KeyboardEvent, useRef } from "react";
import { flushSync } from "react-dom";
import { asPasted, mended } from "../core/edits/pasting";
import { typedDate } from "../core/record/date-spellings";
import { dateInWords, dateOf } from "../core/record/dates";
import type { TextPath } from "../core/record/paths";
import { DateInput } from "../ui/date-input";
import { Field, type FieldProps } from "../ui/field";
import { notify } from "../ui/notices";
import { Select } from "../ui/select";
import { useWords } from "../ui/words";
import { useFixes } from "./fixes";
import { useField } from "./use-field";

export interface BoundProps extends Partial<FieldProps> {
  path: TextPath;
}

type TextControl = HTMLInputElement | HTMLTextAreaElement;

export interface TextProps extends BoundProps {
  /** `wrapping` is one line that wraps, so that all of it can be proofread. */
  shape?: "wrapping" | "prose";
  input?: Pick<ComponentProps<"input">, "placeholder" | "inputMode" | "spellCheck">;
  /** Takes a paste in place of the field, or gives the text to paste. */
  takePaste?: (text: string, replacesAll: boolean) => string | undefined;
  /** Otherwise Enter parts two words. */
  onEnter?: () => void;
  /** The field is left after an edit. Passing through it is not that. */
  onEdited?: (text: string) => void;
}

const WRAPS = CSS.supports("field-sizing", "content");

export function TextField({ path, shape, input, takePaste, onEnter, onEdited, ...rest }: TextProps) {
  const { value, set, type, field } = useField(path);
  const atFocus = useRef(value);
  const isProse = shape === "prose";
  const Control = isProse || (shape && WRAPS) ? "textarea" : "input";

  /** Writes each text in turn over the selection. */
  function insert(control: TextControl, write: typeof set, texts: string[]) {
    const [before, after] = [
      control.value.slice(0, control.selectionStart ?? 0),
      control.value.slice(control.selectionEnd ?? 0),
    ];
    for (const text of texts) {
      flushSync(() => write(before + text + after));
      control.setSelectionRange(before.length + text.length, before.length + text.length);
    }
  }

  function paste(event: ClipboardEvent<TextControl>) {
    const [control, given] = [event.currentTarget, event.clipboardData.getData("text")];
    if (!given) return;
    event.preventDefault();
    const text = takePaste
      ? takePaste(given, control.selectionEnd === control.value.length && !control.selectionStart)
      : given;
    if (text === undefined) return;
    // Two steps, so that one undo gives the text as it was pasted.
    const steps = [...new Set([asPasted(text, isProse), mended(text, isProse)])];
    insert(control, set, steps);
    if (steps.length > 1) notify("edits.pasteMended");
  }

  function press(event: KeyboardEvent<TextControl>) {
    if (event.key !== "Enter" || isProse || event.nativeEvent.isComposing) return;
    event.preventDefault();
    const { value: text, selectionStart: start, selectionEnd: end } = event.currentTarget;
    if (onEnter) onEnter();
    else if (start === end && /\S/.test(text.charAt((start ?? 0) - 1))) insert(event.currentTarget, type, [" "]);
  }

  return (
    <Field {...field} actions={useFixes(path)} {...rest}>
      {(control) => (
        <Control
          {...control}
          {...input}
          className={shape === "wrapping" ? "control growing" : "control"}
          // A single line would glue together the words either side of a break.
          value={isProse ? value : asPasted(value, false)}
          autoComplete="off"
          onChange={({ target }) => type(isProse ? target.value : asPasted(target.value, false))}
          onPaste={paste}
          onKeyDown={press}
          onFocus={() => (atFocus.current = value)}
          onBlur={() => value !== atFocus.current && onEdited?.(value)}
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
export function DateField({ path, hint, actions, ...rest }: BoundProps) {
  const { value, type, field } = useField(path);
  const { language } = useWords();
  const echo = (dateOf(value)?.length ?? 0) > 4 ? dateInWords(value, language) : hint;
  return (
    <Field {...field} hint={echo} actions={useFixes(path) ?? actions} {...rest}>
      {(control) => (
        <DateInput {...control} value={value} understand={(text) => typedDate(text, language)} onChange={type} />
      )}
    </Field>
  );
}
