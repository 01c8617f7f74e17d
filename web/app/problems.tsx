import { useEffect } from "react";
import { useEditor } from "../editor/context";
import { tell } from "../embed/frame/tell";
import { type Problem, problemMessage } from "../rules/problem";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";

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
  const all = [why, ...problems];
  const message = all.map((problem) => problemMessage(t, problem)).join(" ");
  const code = why.key.startsWith("embed.") ? "refused" : "unavailable";
  useEffect(() => {
    if (host) tell(host, { type: "error", code, message });
  }, [host, code, message]);
  return (
    <main className="card stack">
      <Problems problems={all} />
    </main>
  );
}
