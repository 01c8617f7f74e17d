import { closesLonger, embargoUntil } from "../core/edits/rights";
import { currentDay } from "../core/record/dates";
import { Button } from "../ui/button";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "../works/context";
import { focusField } from "../works/focus";

/** Suggests an embargo until an open licence starts. Only the user's press sets it. */
export function EmbargoOffer({ end }: { end: string }) {
  const editor = useEditor();
  const { t } = useWords();
  const isOfUse = useEditorState(({ record }) => closesLonger(record, end));
  if (end <= currentDay() || !isOfUse) return null;

  function accept() {
    editor.apply(embargoUntil(end));
    focusField(editor, "access.embargo.end");
  }

  return (
    <Message tone="warning" boxed>
      <p>{t("lookup.opensLater", { end })}</p>
      <Button look="link" icon="embargoed" onClick={accept}>
        {t("lookup.embargo")}
      </Button>
    </Message>
  );
}
