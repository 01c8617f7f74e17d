import { useState } from "react";
import { useEditorState } from "../editor/context";
import type { Severity } from "../rules/finding";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { useWords } from "../ui/words";
import { FindingLinks } from "./finding-links";

const useCount = (severity: Severity) =>
  useEditorState(({ findings }) => findings.filter((finding) => finding.severity === severity).length);

function StatusDialog({ onClose }: { onClose: () => void }) {
  const { t } = useWords();
  const findings = useEditorState((state) => state.findings);
  return (
    <Dialog title={t("form.status.title")} onClose={onClose}>
      {findings.length === 0 && <p>{t("form.status.nothing")}</p>}
      {(["error", "warning", "note"] as const).map((severity) => {
        const some = findings.filter((finding) => finding.severity === severity);
        return (
          some.length > 0 && (
            <div key={severity} className="stack tight">
              <h3>{t(`form.status.headings.${severity}`)}</h3>
              <FindingLinks findings={some} onFollow={onClose} />
            </div>
          )
        );
      })}
    </Dialog>
  );
}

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
