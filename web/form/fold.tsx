import { type ReactNode, useState } from "react";
import { isWithin, type Path } from "../core/record/paths";
import { Button } from "../ui/button";
import { Icon } from "../ui/icon";
import { useWords } from "../ui/words";
import { useEditorState } from "../works/context";
import { useHeld } from "./held";
import { type Holds, useSought } from "./use-sought";

/** Tells of the errors, else the warnings, that a closed fold hides. */
function HiddenFindings({ holds }: { holds: Holds }) {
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
  /** The Record paths of the fields inside. It opens when one of them is sought. */
  paths: Path[];
  /** Replaces the count of values. */
  note?: string;
  /** The label of the row that it belongs to, beside whose fields it then sits. */
  row?: string;
  look?: "link" | "quiet";
  /** Rendered, and so loaded, only while open. */
  children: ReactNode;
}

export function Fold({ title, paths, note, row, look = "link", children }: Props) {
  const { t } = useWords();
  const [isOpen, setOpen] = useState(false);
  const count = useHeld(paths);
  const holds = (path: string) => paths.some((own) => isWithin(path, own));
  useSought(holds, () => setOpen(true));

  return (
    <>
      <Button
        look={look}
        icon={isOpen ? "down" : "right"}
        className={row ? "fold beside" : "fold"}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {title}
        {row && <span className="visually-hidden">: {row}</span>}{" "}
        {(note || count > 0) && <span className="hint">{note ?? (row ? count : t("form.values", { count }))}</span>}
        {!isOpen && <HiddenFindings holds={holds} />}
      </Button>
      {isOpen && <div className={row ? "stack whole row-details appear" : "stack folded appear"}>{children}</div>}
    </>
  );
}
