import { type Fix, fixesFor } from "../core/edits/fixes";
import { restyle } from "../core/edits/restyle";
import type { Path } from "../core/record/paths";
import type { MetadataRecord } from "../core/record/record";
import type { Finding } from "../core/rules/finding";
import { Button } from "../ui/button";
import { useWords } from "../ui/words";
import { useEditor, useRecord } from "./context";
import { focusField } from "./focus";

function FixButton({ fix: { key, values, edit, next }, path }: { fix: Fix; path: Path }) {
  const editor = useEditor();
  const { t } = useWords();
  function apply() {
    editor.apply(edit);
    focusField(editor, next ?? path);
  }
  return (
    <Button look="link" onClick={apply}>
      {t(`fixes.${key}`, values)}
    </Button>
  );
}

function RestyleButton({ finding, path }: { finding: Finding; path: Path }) {
  const fix = restyle(finding, useRecord());
  return fix && <FixButton fix={fix} path={path} />;
}

export const fixButtons = (findings: Finding[], record: MetadataRecord, path: Path) =>
  findings.flatMap((finding) =>
    /^(?:name-|title-capitals)/.test(finding.rule)
      ? [<RestyleButton key={finding.rule} finding={finding} path={path} />]
      : fixesFor(finding, record, path).map((fix, index) => (
          <FixButton key={finding.rule + index} fix={fix} path={path} />
        )),
  );
