// Values that the form has no control of their own for.

import { type RowPath, valueAt } from "../../core/record/paths";
import type { Element } from "../../core/record/record";
import { Field } from "../../ui/field";
import { useWords } from "../../ui/words";
import { useEditorState } from "../../works/context";
import { TextField } from "../../works/fields";
import { useAnchor, useMessages } from "../../works/use-field";
import type { Row } from "../control";

export function OtherFieldRow({ path, index, hideLabel }: Row<RowPath<"otherFields">>) {
  const { t } = useWords();
  const cell = (key: string) => ({ label: index > 0 ? `${t(key)} ${index + 1}` : t(key), hideLabel });
  return (
    <>
      <TextField
        path={`${path}.field`}
        {...cell("more.labels.field")}
        className="wide field-name"
        input={{ placeholder: "dc.description.notes", spellCheck: false }}
      />
      <TextField path={`${path}.value`} {...cell("more.labels.value")} shape="prose" className="main cell" />
      <TextField path={`${path}.lang`} {...cell("form.language")} className="tag" input={{ spellCheck: false }} />
    </>
  );
}

const textsOf = ({ text, children }: Element): string[] => [text, ...children.flatMap(textsOf)].filter(Boolean);

export function ElementRow({ path }: Row<RowPath<"otherElements" | `geoLocations.${number}.shapes`>>) {
  const element = useEditorState(({ record }) => valueAt(record, path) as Element | undefined);
  const field = { messages: useMessages(path), ...useAnchor(path) };
  if (!element) return null;
  const texts = textsOf(element);
  const summary = (texts.length > 0 ? texts : Object.values(element.attributes)).join(" · ");
  return (
    <Field label={`<${element.name}>`} className="main cell" {...field}>
      {(control) => <textarea {...control} readOnly value={summary} />}
    </Field>
  );
}
