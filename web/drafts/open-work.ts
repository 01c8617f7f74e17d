import type { Editor } from "../works/editor";
import { focusField } from "../works/focus";
import type { Work } from "../works/work";

/** Puts a listed work in the form, as it is stored by now. */
export async function openWork(editor: Editor, work: Work) {
  if (work.id !== editor.store.get().work.id && !editor.open(work)) return;
  focusField(editor, "titles.0");
  await editor.keeper?.refresh();
}
