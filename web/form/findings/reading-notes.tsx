import { findingMessage } from "../../core/rules/wording";
import { useWords } from "../../ui/words";
import { useEditorState } from "../../works/context";
import "./findings.css";

export default function ReadingNotes() {
  const { t } = useWords();
  const messages = [
    ...new Set((useEditorState(({ facts }) => facts.notes) ?? []).map((note) => findingMessage(t, note))),
  ];
  return (
    <details className="card reading-notes" open>
      <summary className="label">{t("form.readingNotes", { count: messages.length })}</summary>
      <ul className="hint">
        {messages.map((message) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
    </details>
  );
}
