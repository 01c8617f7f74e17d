import { fixesFor } from "../core/edits/fixes";
import type { Path } from "../core/record/paths";
import { onDemand } from "../ui/on-demand";
import { useEditor } from "./context";
import { FixButton } from "./fix-button";
import { fieldPath } from "./focus";
import { useFindings } from "./use-field";

const RestyleButton = onDemand("restyle", () => import("./restyle-button"));

/** A button for each way to settle the findings at a path; nothing if there is none. */
export function useFixes(path: Path) {
  const { record } = useEditor().store.get();
  const buttons = useFindings(fieldPath(path)).flatMap((finding) =>
    /^(?:name-|title-capitals)/.test(finding.rule)
      ? [<RestyleButton key={finding.rule} finding={finding} path={path} />]
      : fixesFor(finding, record, path).map((fix, index) => (
          <FixButton key={finding.rule + index} fix={fix} path={path} />
        )),
  );
  return buttons.length > 0 ? buttons : undefined;
}
