import { allRows } from "../core/catalogue/profiles";
import { valueAt } from "../core/record/paths";
import type { MetadataRecord } from "../core/record/record";
import { isBlank } from "../core/record/values";
import { fieldLabel } from "../core/rules/wording";
import { notify } from "../ui/notices";
import { t } from "../ui/words";
import type { Editor } from "../works/editor";
import { focusField } from "../works/focus";
import { type Facts, newWork } from "../works/work";

/** Starts a work from what others share, and lists what it starts with: most of that is out of sight. */
export function startFrom(editor: Editor, record: MetadataRecord, source: Facts["source"]) {
  const kept = allRows
    .filter(({ path }) => !isBlank(valueAt(record, path)))
    .map(({ path }) => (path === "access.right" ? t(`vocab.access.${record.access.right}`) : fieldLabel(t, path)));
  if (!editor.open(newWork(record, kept.length > 0 ? { source } : {}))) return;
  if (kept.length > 0) notify(t("autosave.kept", { fields: kept.join(", ") }));
  focusField(editor, "titles.0");
}
