import { useEffect } from "react";
import { type Problem, problemMessage } from "../core/rules/problem";
import { tell } from "../embed/frame/parent";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";

export function Problems({ problems }: { problems: Problem[] }) {
  const { t } = useWords();
  return problems.map((problem) => (
    <Message key={problem.key + problem.values.key} tone="warning" boxed role="alert">
      {problemMessage(t, problem)}
    </Message>
  ));
}

/** What a frame shows instead of the form. The host is told once, and never heard. */
export function Refused({ why, problems }: { why: Problem; problems: Problem[] }) {
  const { host } = useEditor().settings;
  const { t } = useWords();
  // Hosts are shut out while the configuration cannot be read, which says nothing against this one.
  const isUnread = problems.some(({ key }) => key === "errors.config-unreachable");
  const all = isUnread ? problems : [why, ...problems];
  const message = all.map((problem) => problemMessage(t, problem)).join(" ");
  const code = isUnread ? "unavailable" : "refused";
  useEffect(() => {
    if (host) tell(host, { type: "error", code, message });
  }, [host, code, message]);
  return (
    <main className="card stack">
      <Problems problems={all} />
    </main>
  );
}
