import { useRef } from "react";
import { tidyIdentifier } from "../../core/interpret/tidy-identifier";
import type { TypedEntry } from "../../core/record/record";
import { valueAt } from "../../core/record/values";
import { useWords } from "../../ui/words";
import { useEditor, useEditorState } from "../../works/context";
import { type BoundProps, TextField } from "../../works/fields";
import { TermSelect } from "./term-fields";

/** A text field that calls `tidy` when it is left after an edit. Passing through it changes nothing. */
export function TidiedField({ tidy, placeholder, ...rest }: BoundProps & { tidy: () => void; placeholder?: string }) {
  const isEdited = useRef(false);
  function leave() {
    if (isEdited.current) tidy();
    isEdited.current = false;
  }
  return (
    <TextField
      {...rest}
      input={{ placeholder, spellCheck: false }}
      onChange={() => (isEdited.current = true)}
      onBlurCapture={leave}
    />
  );
}

interface Props extends BoundProps {
  types: string[];
  list?: string;
  placeholder?: string;
  /** The entry may be missing from the record, and then has no type to choose. */
  optional?: boolean;
}

/** The identifier at `path` and its type, which is recognised where the text shows it. */
export function IdentifierFields({ path, types, list = "identifierTypes", optional, ...rest }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const hasType = useEditorState(({ record }) => !optional || !!valueAt(record, path));
  function tidy() {
    const entry = valueAt(editor.store.get().record, path) as TypedEntry | undefined;
    if (entry) editor.set({ [path]: { ...entry, ...tidyIdentifier(entry, types) } });
  }
  return (
    <>
      <TidiedField path={`${path}.value`} {...rest} className="main" tidy={tidy} />
      {hasType && (
        <TermSelect
          path={`${path}.type`}
          label={t("more.labels.identifierType")}
          hideLabel={rest.hideLabel}
          list={list}
          terms={types}
        />
      )}
    </>
  );
}
