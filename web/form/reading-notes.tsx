import { useEditorState } from "../editor/context";
import { findingMessage } from "../rules/wording";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";

export function ReadingNotes() {
  const { t } = useWords();
  const messages = [...new Set(useEditorState((state) => state.notes).map((note) => findingMessage(t, note)))];
  if (messages.length === 0) return null;
  return (
    <div className="card reading-notes">
      <Message tone="note">
        <details open>
          <summary className="label">{t("form.readingNotes", { count: messages.length })}</summary>
          <ul>
            {messages.map((message) => (
              <li key={message}>{message}</li>
            ))}
          </ul>
        </details>
      </Message>
    </div>
  );
}
