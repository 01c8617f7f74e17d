import { allRows } from "../core/catalogue/profiles";
import { valueAt } from "../core/record/paths";
import type { MetadataRecord } from "../core/record/record";
import { isBlank } from "../core/record/values";
import type { Translate } from "../core/rules/finding";
import { fieldLabel } from "../core/rules/wording";
import { notify } from "../ui/notices";
import type { Editor } from "../works/editor";
import { focusField } from "../works/focus";
import { type Facts, newWork } from "../works/work";

/** Starts a work from what others share, and lists what it starts with: most of that is out of sight. */
export function startFrom(editor: Editor, record: MetadataRecord, source: Facts["source"]) {
  const kept = allRows.map(({ path }) => path).filter((path) => !isBlank(valueAt(record, path)));
  const names = (t: Translate) =>
    kept.map((path) => (path === "access.right" ? t(`vocab.access.${record.access.right}`) : fieldLabel(t, path)));
  if (!editor.open(newWork(record, kept.length > 0 ? { source } : {}))) return;
  if (kept.length > 0) notify((t) => t("autosave.kept", { fields: names(t).join(", ") }));
  focusField(editor, "titles.0");
}
