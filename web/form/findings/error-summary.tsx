import { useEffect, useRef } from "react";
import { useWords } from "../../ui/words";
import { useEditorState } from "../../works/context";
import { FindingLinks } from "./finding-links";

export default function ErrorSummary({ refusals }: { refusals: number }) {
  const { t } = useWords();
  const ref = useRef<HTMLDivElement>(null);
  const errors = useEditorState((state) => state.findings).filter((finding) => finding.severity === "error");
  useEffect(() => {
    if (refusals > 0) ref.current?.focus();
  }, [refusals]);
  // The alert is a child of what takes the focus: on one element, screen readers drop one of the two.
  return (
    <div ref={ref} tabIndex={-1} className="card error-summary">
      <div role="alert" className="stack tight">
        <h2>{t("form.summary", { count: errors.length })}</h2>
        <FindingLinks findings={errors} />
      </div>
    </div>
  );
}
