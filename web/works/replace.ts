import type { MetadataRecord } from "../core/record/record";
import { notify } from "../ui/notices";
import { t } from "../ui/words";
import type { Editor, LoadOptions } from "./editor";

/** Loads another record, or a new one, and offers the way back to typed work. */
export function replaceRecord(editor: Editor, record?: MetadataRecord, options?: LoadOptions): void {
  const { record: previous, edited } = editor.store.get();
  editor.load(record, options);
  if (edited)
    notify(t("form.replaced"), { label: t("ui.undo"), run: () => replaceRecord(editor, previous, { fresh: true }) });
}
