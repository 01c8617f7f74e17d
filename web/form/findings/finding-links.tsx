import type { Finding } from "../../core/rules/finding";
import { fieldLabel, findingMessage } from "../../core/rules/wording";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { focusField, shownPath } from "../../works/focus";
import "./findings.css";

const MOST = 50;

/** A date, or its pattern, must not break at a hyphen. */
const DATE = /(\b\w{4}(?:-\w\w){1,2}\b)/;

/** Findings in the words shown at their fields, each a link to its field. */
export function FindingLinks({ findings, onFollow }: { findings: Finding[]; onFollow?: () => void }) {
  const editor = useEditor();
  const { t } = useWords();
  return (
    <ul className="stack tight plain-list finding-links">
      {findings.slice(0, MOST).map((finding) => (
        <li key={finding.rule + finding.path}>
          <Message tone={finding.severity}>
            <span className="label">
              {editor.settings.own?.labelAt(editor.store.get().record, finding.path) || fieldLabel(t, finding.path)}:{" "}
            </span>
            <a
              href={`#/${finding.path}`}
              onClick={(event) => {
                event.preventDefault();
                onFollow?.();
                editor.reach(finding.path);
                focusField(editor, shownPath(finding.path));
              }}
            >
              {findingMessage(t, finding)
                .split(DATE)
                .map((part, at) => (at % 2 ? <span key={at}>{part}</span> : part))}
            </a>
          </Message>
        </li>
      ))}
      {findings.length > MOST && <li className="hint">{t("ui.andMore", { total: findings.length - MOST })}</li>}
    </ul>
  );
}
