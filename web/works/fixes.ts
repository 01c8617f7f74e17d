import type { Path } from "../core/record/paths";
import { useCode } from "../ui/on-demand";
import { useEditor } from "./context";
import { fieldPath } from "./focus";
import { useFindings } from "./use-field";

export const loadFixes = () => import("./fix-buttons");

/** A button for each way to settle the findings at a path; nothing if there is none. */
export function useFixes(path: Path) {
  const { record } = useEditor().store.get();
  const findings = useFindings(fieldPath(path));
  const buttons = useCode("fixes", loadFixes, findings.length > 0).data?.fixButtons(findings, record, path);
  return buttons?.length ? buttons : undefined;
}
