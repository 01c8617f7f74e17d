import { currentDay, isDay } from "../core/record/dates";
import { Button } from "../ui/button";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { useEditor, useText } from "../works/context";
import { focusField } from "../works/focus";

/** Suggests an embargo until an open licence starts. Only the user's press sets it. */
export function EmbargoOffer({ end }: { end: string }) {
  const editor = useEditor();
  const { t } = useWords();
  const [right, chosenEnd] = [useText("access.right"), useText("access.embargo.end")];
  if (end <= currentDay() || (right === "embargoed" && chosenEnd === end)) return null;

  function accept() {
    const { access, issued } = editor.store.get().record;
    const start = [access.embargo.start, issued.value].find((day) => isDay(day) && day < end) ?? currentDay();
    editor.set({ "access.right": "embargoed", "access.doubts": [], "access.embargo": { start, end } });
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
