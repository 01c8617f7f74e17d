import { useState } from "react";
import type { Severity } from "../core/rules/finding";
import { Button } from "../ui/button";
import { onDemand } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { useEditorState } from "../works/context";

const StatusDialog = onDemand("status", () => import("./findings/status-dialog"));

const useCount = (severity: Severity) =>
  useEditorState(({ findings }) => findings.filter((finding) => finding.severity === severity).length);

/** What is still missing, at a glance; it opens the whole list. */
export function Status() {
  const { t } = useWords();
  const [isOpen, setOpen] = useState(false);
  const [errors, warnings] = [useCount("error"), useCount("warning")];
  return (
    <div className="status" role="status">
      <Button
        look="quiet"
        icon={errors > 0 ? "note" : "success"}
        className={errors > 0 ? "" : "ready"}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {errors > 0 ? t("form.status.errors", { count: errors }) : t("form.status.ready")}
        {warnings > 0 && <span className="hint">{t("form.status.warnings", { count: warnings })}</span>}
      </Button>
      {isOpen && <StatusDialog onClose={() => setOpen(false)} />}
    </div>
  );
}
