import { findingMessage } from "../core/rules/wording";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { useEditorState } from "../works/context";
import { RISKS } from "../works/standing";

/** A warning that a file may be more open than was meant is easily passed in the form, so it is said again at the end. */
export function Risks() {
  const { t } = useWords();
  const risks = useEditorState(({ findings }) => findings).filter(({ rule }) => RISKS.test(rule));
  return risks.map((risk) => (
    <Message key={risk.rule + risk.path} tone="warning" boxed>
      {findingMessage(t, risk)}
    </Message>
  ));
}
