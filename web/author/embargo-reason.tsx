import { isEmbargoed } from "../core/rules/for-author";
import { Button } from "../ui/button";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "../works/context";
import { TextField } from "../works/fields";

const REASONS = ["publication", "patent", "agreement"];

/** The access note, as a question. It stays in sight for as long as it holds words, since they are published. */
export function EmbargoReason() {
  const editor = useEditor();
  const { t } = useWords();
  const isAsked = useEditorState(({ record }) => isEmbargoed(record));
  const isInUse = useEditorState(
    ({ record: { access }, active, findings }) =>
      access.right === "restricted" ||
      !!access.note.value ||
      active === "access.note" ||
      findings.some(({ path }) => path === "access.note"),
  );
  if (!isAsked && !isInUse) return null;
  const reasons = REASONS.map((reason) => (
    <Button
      key={reason}
      look="chip"
      onClick={() => editor.set("access.note.value", t(`author.reasons.${reason}.text`))}
    >
      {t(`author.reasons.${reason}.label`)}
    </Button>
  ));
  return (
    <TextField
      path="access.note.value"
      shape="wrapping"
      required={isAsked}
      label={t(isAsked ? "author.reasons.question" : "fields.access.note.label")}
      hint={t("author.reasons.hint")}
      actions={isAsked && reasons}
    />
  );
}
