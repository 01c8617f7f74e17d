import { anotherLike } from "../core/edits/starts";
import type { Editor } from "../works/editor";
import { newRecord } from "../works/new-record";
import { startFrom } from "./start-from";

export const startAnother = (editor: Editor) =>
  startFrom(editor, anotherLike(editor.store.get().record, newRecord(editor.settings), editor.settings.fieldMap.form), {
    kind: "another",
  });
