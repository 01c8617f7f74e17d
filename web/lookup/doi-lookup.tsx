import { findWork } from "../core/lookup/find-work";
import { pastedDoi } from "../core/lookup/pasted-doi";
import type { Values } from "../core/lookup/work";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { Filling } from "./filling";
import { Unanswered, useLookup } from "./lookup-query";

export default function DoiLookup({ text, earlier }: { text: string; earlier: Values }) {
  const { t } = useWords();
  const { contactEmail } = useEditor().settings.config;
  const doi = pastedDoi(text) ?? "";
  const query = useLookup(["doi", doi.toLowerCase()], (signal) => findWork(doi, signal, contactEmail), doi !== "");
  if (!doi) return <Message tone="warning">{t("lookup.notDoi")}</Message>;
  if (!query.isSuccess) return <Unanswered query={query} />;
  if (!query.data) return <Message tone="note">{t("lookup.notFound")}</Message>;
  return <Filling work={query.data} earlier={earlier} />;
}
