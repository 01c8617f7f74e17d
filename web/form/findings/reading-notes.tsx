import { useEditorState } from "../../editor/context";
import { findingMessage } from "../../rules/wording";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import "./findings.css";

export default function ReadingNotes() {
  const { t } = useWords();
  const messages = [...new Set(useEditorState((state) => state.notes).map((note) => findingMessage(t, note)))];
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
