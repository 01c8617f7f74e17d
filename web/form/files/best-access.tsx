import { bestInstance, graphInstances } from "../../core/record/graph-access";
import { quoting } from "../../core/rules/wording";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditorState } from "../../works/context";

/** Names the file that gives the record its bestAccessRight in the OpenAIRE Graph. */
export function BestAccess() {
  const { t } = useWords();
  const sentence = useEditorState(({ record }) => {
    const { file = -1, right } = bestInstance(record);
    if (!right || graphInstances(record).length < 2) return "";
    const { name, url } = record.files[file] ?? {};
    const label = name || url || `${t("fields.files.label")} ${file + 1}`;
    return quoting(t, "more.files.best", { name: label, right: t(`vocab.access.${right}`) });
  });
  return sentence && <Message tone="note">{sentence}</Message>;
}
