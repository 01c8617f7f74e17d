import { restyle } from "../core/edits/restyle";
import type { Path } from "../core/record/paths";
import type { Finding } from "../core/rules/finding";
import { useRecord } from "./context";
import { FixButton } from "./fix-button";

export default function RestyleButton({ finding, path }: { finding: Finding; path: Path }) {
  const fix = restyle(finding, useRecord());
  return fix && <FixButton fix={fix} path={path} />;
}
