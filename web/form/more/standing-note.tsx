import { quoting } from "../../core/rules/wording";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditorState } from "../../works/context";

/** What the work came from and whether it is deposited, where that bears on what to do next. */
export default function StandingNote() {
  const { t } = useWords();
  const { source, deposit } = useEditorState(({ facts }) => facts);
  const isOpen = useEditorState(
    ({ work, record }) => work.first.access.right === "open" && record.access.right === "open",
  );
  const { handle, archived } = deposit ?? {};
  const [tone, text] = deposit
    ? ([
        "success",
        quoting(t, "form.source.deposited", { handle, context: handle ? "handle" : archived ? undefined : "review" }),
      ] as const)
    : source?.kind === "template" && isOpen
      ? (["warning", quoting(t, "form.source.openTemplate", { name: source.name })] as const)
      : (["note", source?.kind === "copy" && t("form.source.copy")] as const);
  return (
    text && (
      <div className="whole">
        <Message tone={tone} boxed>
          {text}
        </Message>
      </div>
    )
  );
}
