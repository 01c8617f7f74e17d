import { termsIn, type VocabularyName } from "../../core/catalogue/vocabularies";
import { tidyIdentifier } from "../../core/interpret/tidy-identifier";
import { type AgentPath, getAt, type RowPath, setAt } from "../../core/record/paths";
import type { TypedEntry } from "../../core/record/record";
import { useWords } from "../../ui/words";
import { useEditor, useEditorState } from "../../works/context";
import { TextField } from "../../works/fields";
import { TermSelect } from "./term-fields";

interface Props {
  path:
    | RowPath<"alternateIdentifiers" | "relatedIdentifiers" | `${AgentPath}.identifiers`>
    | `funding.${number}.funderIdentifier`;
  types: VocabularyName;
  label?: string;
  hideLabel?: boolean;
  placeholder?: string;
  /** The entry may be missing from the record, and then has no type to choose. */
  optional?: boolean;
}

/** The identifier at `path` and its type, which is recognised where the text shows it. */
export function IdentifierFields({ path, types, optional, placeholder, ...rest }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const hasType = useEditorState(({ record }) => !optional || !!getAt(record, path));
  const tidy = () =>
    editor.apply((record) => {
      const entry = getAt(record, path) as TypedEntry;
      const { value, type } = tidyIdentifier(entry, termsIn(types));
      return setAt(setAt(record, `${path}.value`, value), `${path}.type`, type);
    });
  return (
    <>
      <TextField
        path={`${path}.value`}
        {...rest}
        className="main"
        input={{ placeholder, spellCheck: false }}
        onEdited={tidy}
      />
      {hasType && (
        <TermSelect
          path={`${path}.type`}
          label={t("more.labels.identifierType")}
          hideLabel={rest.hideLabel}
          list={types}
        />
      )}
    </>
  );
}
