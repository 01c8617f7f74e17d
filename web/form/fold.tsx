import { type ReactNode, useEffect, useState } from "react";
import { useEditorState } from "../editor/context";
import { Button } from "../ui/button";
import { Icon } from "../ui/icon";
import { useWords } from "../ui/words";

type Holds = (path: string) => boolean;

/** The state of something folded, which opens when a field that it `holds` is sought. */
export function useFold(holds: Holds) {
  const [isOpen, setOpen] = useState(false);
  const sought = useEditorState(({ sought }) => (sought && holds(sought.path) ? sought : undefined));
  useEffect(() => {
    if (sought) setOpen(true);
  }, [sought]);
  return [isOpen, setOpen] as const;
}

/** Tells of the errors, else the warnings, that a closed fold hides. */
export function HiddenFindings({ holds }: { holds: Holds }) {
  const { t } = useWords();
  const useCount = (severity: string) =>
    useEditorState(
      ({ findings, reached }) =>
        findings.filter(
          (found) => found.severity === severity && (reached === "all" || reached.has(found.path)) && holds(found.path),
        ).length,
    );
  const [errors, warnings] = [useCount("error"), useCount("warning")];
  const [tone, count] = errors > 0 ? (["error", errors] as const) : (["warning", warnings] as const);
  return (
    count > 0 && (
      <span className={`message ${tone}`}>
        <Icon name={tone} />
        {t(`form.status.${tone}s`, { count })}
      </span>
    )
  );
}

interface Props {
  title: string;
  /** What is inside, in a few words. */
  note?: string;
  small?: boolean;
  holds: Holds;
  /** Rendered, and so loaded, only while open. */
  children: ReactNode;
}

export function Fold({ title, note, small, holds, children }: Props) {
  const [isOpen, setOpen] = useFold(holds);
  return (
    <div className={small ? "stack tight" : "stack fold"}>
      <Button
        look={small ? "link" : "quiet"}
        icon={isOpen ? "down" : "right"}
        className="fold-summary"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {title} <span className="hint">{note}</span>
        {!isOpen && <HiddenFindings holds={holds} />}
      </Button>
      {isOpen && children}
    </div>
  );
}
