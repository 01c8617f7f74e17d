import { Dialog } from "../../ui/dialog";
import { useWords } from "../../ui/words";
import { useEditorState } from "../../works/context";
import { FindingLinks } from "./finding-links";

export default function StatusDialog({ onClose }: { onClose: () => void }) {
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
